import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import writeWorkbook from 'write-excel-file/node';
import { LIMITS } from '../../src/model/limits.js';
import { encoded, order, sizes, stock } from './files.js';

const HEADER = ['name', 'length', 'width', 'quantity'];

async function editedWorkbook(edit: (xml: string) => string, path = 'xl/worksheets/sheet1.xml') {
  const sheets = [
    { sheet: 'First', data: [HEADER, ['side', 720, 560, 2]] },
    { sheet: 'Second', data: [HEADER, ['door', 716, 396, 1]] },
  ];
  const files = unzipSync(await writeWorkbook(sheets).toBuffer());
  return zipSync({ ...files, [path]: strToU8(edit(strFromU8(files[path]))) });
}

describe('code pages', () => {
  it.each([
    ['windows-1250', 'Nazwa;Długość;Szerokość', 'Półka'],
    ['windows-1251', 'Деталь;Длина;Ширина', 'Полка'],
    ['windows-1252', 'Teil;Länge;Breite', 'Œil €'],
  ])('%s is known by its headings', async (encoding, header, name) => {
    const reading = await order(encoded(`${header}\n${name};720;560`, encoding));
    expect(reading).toMatchObject({ encoding, parts: [{ name }], warnings: [] });
  });

  it.each([
    ['windows-1250', 'Półka stała'],
    ['windows-1251', 'Боковина'],
    ['windows-1252', 'Étagère côté'],
  ])('%s is guessed from a name, with a warning', async (encoding, name) => {
    const { parts, warnings } = await order(encoded(`name,length,width\n${name},720,560`, encoding));
    expect(parts[0].name).toBe(name);
    expect(warnings).toEqual([expect.stringContaining('--encoding')]);
  });

  it('is still UTF-8 with one stray byte, and East Asian where no code page makes words', async () => {
    const header = Buffer.from('length,width,name\n720,560,');
    const stray = await order(Buffer.concat([header, Buffer.from('Étagère côté'), Buffer.of(0xff)]));
    expect(stray.parts[0].name).toBe('Étagère côté\ufffd');
    const japanese = await order(Buffer.concat([header, Buffer.from('91a494c28345838b8367', 'hex')]));
    expect(japanese.parts[0].name).toBe('側板ウルト');
  });

  it.each([0, 1, 2, 3])('knows a long Shift-JIS file wherever its sample ends (%i)', async (shift) => {
    const row = Buffer.concat([Buffer.from('720,560,'), Buffer.from(`${'91a494c28345838b8367'.repeat(20)}0a`, 'hex')]);
    const bytes = Buffer.concat([Buffer.from(`length,width,name${' '.repeat(shift)}\n`), ...new Array(100).fill(row)]);
    expect((await order(bytes)).encoding).toBe('shift_jis');
  });

  it('obeys --encoding, and refuses one that is unknown or wrong', async () => {
    const bytes = encoded('name,length,width\nDvířka,720,560', 'windows-1250');
    expect((await order(bytes, { encoding: 'cp1250' })).parts[0].name).toBe('Dvířka');
    await expect(order(bytes, { encoding: 'klingon' })).rejects.toThrow(/--encoding "klingon" is not known/);
    await expect(order(bytes, { encoding: 'utf-8' })).rejects.toThrow(/not utf-8 text/);
  });
});

describe('delimited text', () => {
  it('tells a saved plan from a list', async () => {
    await expect(order('{\n  "format": "platecut-plan",\n  "length": 720, "width": 560\n}')).rejects.toThrow(
      /JSON file/,
    );
  });

  it('finds semicolons although commas outnumber them', async () => {
    expect(await sizes('name;length;width\nside, left, top, oak;720,5;560,5')).toEqual(['720.5x560.5x1']);
    expect(await sizes('720,5;560,5;2\n100,5;200,5;3')).toEqual(['720.5x560.5x2', '100.5x200.5x3']);
  });

  it('keeps hostile names as they are, and counts the lines within them', async () => {
    const { parts, lines } = await order('name,length,width\r\n=1+1,1,2\r\n"a\r\n""b""",3,4\r\n__proto__,5,6');
    expect(parts.map(({ name }) => name)).toEqual(['=1+1', 'a\n"b"', '__proto__']);
    expect(lines).toEqual([2, 3, 5]);
  });

  it('takes inch marks outside quotes as text', async () => {
    expect(await sizes('name,length,width\n12" shelf,10",2\' 6"')).toEqual(['254x762x1']);
  });

  it('strips an apostrophe only where it guards a formula', async () => {
    const { stock: rows } = await stock("name,length,width\n'=A1,1,2\n'-x,1,2\n'tis,1,2");
    expect(rows.map(({ name }) => name)).toEqual(['=A1', '-x', "'tis"]);
  });

  it('refuses a quotation mark that would swallow rows', async () => {
    await expect(order('name,length,width\na,1,2\n"b,3,4\nc,5,6')).rejects.toThrow(/line 3: A quotation mark/);
    await expect(order('name,length,width\n"b,3,4\nc",5,6')).rejects.toThrow(/line 2: .*other rows/);
  });

  it('refuses a decimal comma that shifts the cells of a row', async () => {
    await expect(order('name,length,width,quantity\nside,720,5,560,2')).rejects.toThrow(/line 2: .*more cells/);
    await expect(order('length,width,quantity,material\n720,5,560,2,Oak')).rejects.toThrow(/more cells/);
  });

  it.each([
    ['', /is empty/],
    ['%PDF-1.7', /PDF/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /password/],
    [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13), /not a text file/],
    ['PK\x03\x04 cut short', /damaged workbook/],
    [zipSync({ 'content.xml': strToU8('<a/>') }), /no \.xlsx or \.ods workbook/],
  ])('says what an unreadable file is (%#)', async (content, cause) => {
    await expect(order(content)).rejects.toThrow(cause);
  });
});

describe('workbooks', () => {
  const sheets = [
    { sheet: 'Notes', data: [['For the mill']] },
    { sheet: 'Stock', data: [HEADER, ['board', 2800, 2070, 5]] },
    { sheet: 'Kitchen', data: [HEADER, [], ['side', 0.1 + 0.2, 2.125, 2]] },
    { sheet: 'Hall', data: [HEADER, ['door', 716, 396, 1]] },
  ];

  it('chooses the sheet by its table and name, and names the others that could be meant', async () => {
    const bytes = await writeWorkbook(sheets).toBuffer();
    const reading = await order(bytes);
    expect(reading).toMatchObject({ sheet: 'Kitchen', lines: [3], parts: [{ length: 0.3e6, width: 2.125e6 }] });
    expect(reading.warnings).toEqual([expect.stringMatching(/not "Hall".*--sheet/)]);
    expect((await stock(bytes)).sheet).toBe('Stock');
  });

  it('obeys --sheet by name or number', async () => {
    const bytes = await writeWorkbook(sheets).toBuffer();
    expect(await sizes(bytes, { sheet: 'hall' })).toEqual(['716x396x1']);
    expect(await sizes(bytes, { sheet: '4' })).toEqual(['716x396x1']);
    await expect(order(bytes, { sheet: 'Attic' })).rejects.toThrow(/The sheets are "Notes", "Stock"/);
  });

  it('passes over a hidden sheet', async () => {
    const hide = (xml: string) => xml.replace('name="First"', 'name="First" state="hidden"');
    expect((await order(await editedWorkbook(hide, 'xl/workbook.xml'))).sheet).toBe('Second');
  });

  it('reports a formula error instead of reading an empty cell', async () => {
    const bytes = await editedWorkbook((xml) => xml.replace(/<c r="D2".*?<\/c>/, '<c r="D2" t="e"><v>#REF!</v></c>'));
    await expect(order(bytes)).rejects.toThrow(/line 2, column "quantity": "#REF!"/);
  });
});

describe('limits', () => {
  it('names the limit on bytes, rows and columns', async () => {
    await expect(order(new Uint8Array(LIMITS.fileBytes + 1))).rejects.toThrow(/limit of 32 MB/);
    await expect(order(`l,w\n${'1,2\n'.repeat(2 * LIMITS.rows)}`)).rejects.toThrow(/limit of 200,000 rows/);
    await expect(stock(`l,w\n${'1,2\n'.repeat(LIMITS.stockRows + 1)}`)).rejects.toThrow(/limit of 2,000 rows/);
    await expect(order(`l,w${',x'.repeat(5000)}`)).rejects.toThrow(/limit of 1,000 columns/);
  });

  it('names the limits on filled and on empty cells', async () => {
    const wide = (cell: string, cells: number) => `1,2${`,${cell}`.repeat(998)}\n`.repeat(cells / 1000 + 1);
    await expect(order(wide('x', LIMITS.filledCells))).rejects.toThrow(/limit of 2,000,000 filled cells/);
    await expect(order(wide('', LIMITS.cells))).rejects.toThrow(/limit of 15,000,000 cells/);
  });

  it('names the limit on a quantity and on a side', async () => {
    await expect(order('l,w,qty\n1,2,100000001')).rejects.toThrow(/limit of 100,000,000 copies/);
    await expect(order('l,w\n100001,2')).rejects.toThrow(/limit of 100 m/);
  });

  it('refuses a workbook by its declared size, before unpacking it', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/workbook.xml': new Uint8Array(1) }, { level: 0 }));
    const sizeInDirectory = bytes.indexOf('PK\x01\x02') + 24;
    bytes.writeUInt32LE(LIMITS.workbookBytes + 1, sizeInDirectory);
    await expect(order(bytes)).rejects.toThrow(/limit of 64 MB/);
  });

  it('refuses a sheet whose one far cell would fill the memory', async () => {
    const far = '<row r="1000000"><c r="ZZ1000000"><v>1</v></c></row></sheetData>';
    await expect(order(await editedWorkbook((xml) => xml.replace('</sheetData>', far)))).rejects.toThrow(/stray cells/);
  });
});
