import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { order, sizes, stock } from './files.js';

type Cell = string | number | null;
const HEADER = ['name', 'length', 'width', 'quantity'];
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const zipped = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

/** Text that starts with `=` is a formula without a value, and text that starts with `<` or a space is the cell's own XML. */
function cellXml(cell: Cell, address: string) {
  if (cell === null) return '';
  if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
  if (cell.startsWith('=')) return `<c r="${address}"><f>${cell.slice(1)}</f></c>`;
  if (/^[< ]/.test(cell)) return `<c r="${address}"${cell[0] === '<' ? '>' : ''}${cell}</c>`;
  return `<c r="${address}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

const rowsXml = (rows: Cell[][]) =>
  rows
    .map(
      (row, at) =>
        `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, `${'ABCDEFG'[column]}${at + 1}`)).join('')}</row>`,
    )
    .join('');

/** Style 1 has the number format. */
function xlsx(
  sheets: Record<string, Cell[][] | string>,
  { merges = [] as string[], format = 'General', book = '' } = {},
) {
  const names = Object.keys(sheets);
  const link = (id: string, type: string, target: string) =>
    `<Relationship Id="${id}" Type="${RELATIONS}/${type}" Target="${target}"/>`;
  const merged = `<mergeCells>${merges.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells>`;
  const sheetXml = (rows: Cell[][] | string) =>
    `<worksheet><sheetData>${typeof rows === 'string' ? rows : rowsXml(rows)}</sheetData>${merged}</worksheet>`;
  return zipped({
    '[Content_Types].xml': '<Types/>',
    '_rels/.rels': `<Relationships>${link('b', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/workbook.xml': `<workbook><sheets><sheet name="Chart" r:id="c"/>${names.map((name, at) => `<sheet name="${name}" r:id="s${at}"/>`).join('')}</sheets>${book}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${link('c', 'chartsheet', 'chartsheets/1.xml')}${link('f', 'styles', 'styles.xml')}${names.map((_, at) => link(`s${at}`, 'worksheet', `worksheets/${at}.xml`)).join('')}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${format}"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, at) => [`xl/worksheets/${at}.xml`, sheetXml(sheets[name])])),
  });
}

const styled = (value: number) => ` s="1"><v>${value}</v>`;

describe('merged cells', () => {
  it('count in each of their rows', async () => {
    const rows = [
      [...HEADER, 'grain'],
      ['left', 720, 560, 2, 'yes'],
      ['right', null, null, 3],
    ];
    const { parts } = await order(xlsx({ A: rows }, { merges: ['B2:B3', 'C2:C3', 'E2:E3'] }));
    expect(parts[1]).toEqual({ name: 'right', length: 720e6, width: 560e6, quantity: 3, rotate: false });
  });

  it('make no second part of one that takes two rows', async () => {
    const merges = ['B2:B3', 'C2:C3', 'D2:D3'];
    expect(await sizes(xlsx({ A: [HEADER, ['side', 720, 560, 2], [], ['top', 600, 400, 1]] }, { merges }))).toEqual([
      '720x560x2',
      '600x400x1',
    ]);
    expect(await order(xlsx({ A: [HEADER, ['side', 720, 560, 2], ['sand it']] }, { merges }))).toMatchObject({
      lines: [2],
      warnings: [expect.stringContaining('Line 3')],
    });
  });
});

describe('formulas without a stored value', () => {
  const withLength = (formula: string) =>
    xlsx(
      { Parts: [HEADER, ['side', formula, 560, 2]], 'Cabinet 1': [[800, 18, '=A1-B1']] },
      { book: `<definedNames><definedName name="board">'Cabinet 1'!$B$1</definedName></definedNames>` },
    );

  it.each([
    ['=(2440-8)/3', 810.666666],
    ['=-2^2+C2*150%', 844],
    ["='Cabinet 1'!C1-board", 764],
    ['=SUM(C2:D2,1)+MAX(C:C)', 1123],
    ['=IF(A2="SIDE",ROUNDDOWN(C2/3,1),1/0)', 186.6],
  ])('%s is worked out', async (formula, length) => {
    expect(await sizes(withLength(formula))).toEqual([`${length}x560x2`]);
  });

  it.each(['=VLOOKUP(A2,A5:B9,2)', '=B2+1', '=A2*2', '=1/0', '=[1]Other!A1', '=(('])(
    '%s is refused by its cell',
    async (formula) => {
      await expect(order(withLength(formula))).rejects.toThrow(/Cell B2 has a formula/);
    },
  );

  it('are filled down, and replace the zeros that stand in for them', async () => {
    const rows = [
      HEADER,
      ['a', 720, 560, '<f t="shared" si="0" ref="D2:D3">B2/$C$3</f><v>0</v>'],
      ['b', 600, 120, '<f t="shared" si="0"/><v>0</v>'],
    ];
    expect(await sizes(xlsx({ A: rows }, { book: '<calcPr fullCalcOnLoad="1"/>' }))).toEqual([
      '720x560x6',
      '600x120x5',
    ]);
  });

  it('are no matter in a column that is not used, but never leave stock unlimited', async () => {
    expect(
      await sizes(
        xlsx({
          A: [
            [...HEADER, 'area'],
            ['a', 720, 560, 2, '=AREAS(A1)'],
          ],
        }),
      ),
    ).toEqual(['720x560x2']);
    await expect(stock(xlsx({ A: [HEADER, ['a', 2800, 2070, '=COUNTIF(A:A,1)']] }))).rejects.toThrow(/Cell D2/);
  });
});

describe('number formats', () => {
  it.each([
    ['0.0 &quot;cm&quot;', '225x100x1'],
    ['0\\ \\c\\m', '225x100x1'],
    ['# ?/?', '571.5x254x1'],
    ['0.00\\&quot;', '571.5x254x1'],
    ['#,##0.00', '22.5x10x1'],
  ])('%s gives the unit', async (format, size) => {
    expect(await sizes(xlsx({ A: [HEADER, ['a', styled(22.5), styled(10), 1]] }, { format }))).toEqual([size]);
  });

  it('a fraction that became a date is refused, in text too', async () => {
    const bytes = xlsx(
      {
        A: [
          [...HEADER, 'band_w1'],
          ['a', 30, 10, 1, styled(46_000)],
        ],
      },
      { format: 'd-mmm' },
    );
    await expect(order(bytes)).rejects.toThrow(/column "band_w1": .* is a date/);
    await expect(order('L,W,thickness\n30,10,4-Mar')).rejects.toThrow(/is a date/);
  });
});

describe('sheets', () => {
  it('may have cells without addresses, and text in CDATA', async () => {
    const rows = rowsXml([HEADER, ['x', 720, 560, 2]])
      .replace(/ r="\w+"/g, '')
      .replace('>x<', '><![CDATA[a <b>]]><');
    expect((await order(xlsx({ A: rows }))).parts).toEqual([
      { name: 'a <b>', length: 720e6, width: 560e6, quantity: 2 },
    ]);
  });

  it('may be ruled to their very end', async () => {
    const rows = `${rowsXml([HEADER, ['a', 720, 560, 2]])}<row r="1048576"><c r="XFD1048576" s="1"/></row>`;
    expect(await sizes(xlsx({ A: rows }))).toEqual(['720x560x2']);
  });

  it('a blank form is refused, and its catalogue is no order', async () => {
    const bytes = xlsx({ Form: [HEADER, [1], [2]], Range: [HEADER.slice(0, 3), ['Oak', 2800, 2070]] });
    await expect(order(bytes)).rejects.toThrow(/Sheet "Form" lists no parts.*--sheet/);
    expect((await stock(bytes)).sheet).toBe('Range');
  });
});

it('reads .xls', async () => {
  expect(await order(readFileSync(new URL('merged.xls', import.meta.url)))).toMatchObject({
    encoding: 'xls',
    parts: [{ name: 'Tür', width: 396.5e6 }, { name: 'Półka', material: 'Eiche' }, { material: 'HDF' }],
    warnings: [],
  });
});

describe('.ods', () => {
  const text = (value: string) =>
    `<table:table-cell office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  const number = (value: number, shown = '', more = '') =>
    `<table:table-cell office:value-type="float" office:value="${value}"${more}><text:p>${shown || value}</text:p></table:table-cell>`;
  const row = (cells: string, repeat = 1) =>
    `<table:table-row table:number-rows-repeated="${repeat}">${cells}</table:table-row>`;
  const header = row(HEADER.map(text).join(''));
  const ods = (rows: string) =>
    zipped({
      mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
      'content.xml': `<office:document-content><office:automatic-styles><style:style style:name="off"><style:table-properties table:display="false"/></style:style></office:automatic-styles><office:body><office:spreadsheet>
        <table:table table:name="Old" table:style-name="off">${header}${row(text('old') + number(1) + number(2) + number(3))}</table:table>
        <table:table table:name="New">${rows}</table:table></office:spreadsheet></office:body></office:document-content>`,
    });

  it('is read with its grouped, repeated and ruled rows, and the units that it shows', async () => {
    const rows = [
      `<table:table-header-rows>${header}</table:table-header-rows>`,
      `<table:table-row-group>${row(text('a') + number(72.125, '72,1 cm') + number(56, '56 cm') + number(2))}</table:table-row-group>`,
      row(text('b') + number(40, '40 cm', ' table:number-columns-repeated="2"') + number(1), 2),
      row('<table:table-cell table:style-name="ruled" table:number-columns-repeated="1024"/>', 1_048_000),
    ];
    expect(await sizes(ods(rows.join('')))).toEqual(['721.25x560x2', '400x400x1', '400x400x1']);
  });

  it('is refused when its repeats are past the limits', async () => {
    await expect(order(ods(header + row(number(1), 900_000)))).rejects.toThrow(/limit of 200,000 rows/);
  });
});
