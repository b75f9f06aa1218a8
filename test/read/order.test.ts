import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readingDocument, readingLine, readingText } from '../../src/read/describe.js';
import { orderFromTable } from '../../src/read/order.js';
import { tableFromText } from '../../src/read/read-table.js';
import { order, sizes } from './files.js';

const part = async (text: string) => (await order(text)).parts[0];

describe('the columns of an order', () => {
  it('reads every one', async () => {
    const header =
      'name,length,width,quantity,material,thickness,rotate,priority,extra,order,band_l1,band_l2,band_w1,band_w2';
    expect(await part(`${header}\ndoor,716,396,2,Oak,19,no,-1,3,A-7,0.8,ABS (2 mm x 23 mm),x,PVC 1`)).toEqual({
      ...{ name: 'door', length: 716e6, width: 396e6, quantity: 2, material: 'Oak', thickness: 19e6 },
      ...{ rotate: false, priority: -1, extra: 3, order: 'A-7' },
      bands: {
        l1: { thickness: 0.8e6 },
        l2: { name: 'ABS (2 mm x 23 mm)', thickness: 2e6 },
        w1: {},
        w2: { name: 'PVC 1' },
      },
    });
  });

  it('does not take a tick in an inch list for a band of an inch', async () => {
    expect((await part('L (in),W,band_l1,band_l2,band_w1\n30,12,1,1/32,0')).bands).toEqual({
      l1: {},
      l2: { thickness: 793_750 },
    });
  });

  it.each([
    ['Can Rotate (0 = No / 1 = Yes)', '1', true],
    ['Can Rotate', 'NoRotation', false],
    ['Can Rotate', '2', false],
    ['ORIENTED', '1', false],
    ['Grain', 'yes', false],
    ['Grain direction', 'v', false],
    ['Maserung', 'nein', undefined],
    ['Grain', '', undefined],
  ])('%s of "%s" gives rotate %s', async (heading, value, rotate) => {
    expect(await part(`length,width,${heading}\n720,560,${value}`)).toMatchObject({ length: 720e6 });
    expect((await part(`length,width,${heading}\n720,560,${value}`)).rotate).toBe(rotate);
  });

  it('lays the length along the grain where that runs along the width, and says so', async () => {
    const reading = await order('length,width,grain,band_w1\n120,864,h,2');
    expect(reading.parts).toMatchObject([
      { length: 864e6, width: 120e6, rotate: false, bands: { l1: { thickness: 2e6 } } },
    ]);
    expect(reading.warnings).toEqual([expect.stringMatching(/line 2: .*swapped/)]);
    expect(readingDocument(reading).parts).toMatchObject([
      { length: 120, width: 864, grain: 'width', bands: { w1: { thickness: 2 } } },
    ]);
    expect(await sizes('width,height,grain\n400,700,vertical\n400,700,horizontal')).toEqual(['700x400x1', '400x700x1']);
  });

  it.each([
    'Size\n720x560x18',
    'Size\n18 x 720 x 560',
    'T x W x L\n18*560*720',
    'Size (cm)\n72x56x1.8',
    'length,width,height\n720,18,560',
  ])('finds the thickness in %j', async (text) => {
    expect(await part(text)).toMatchObject({ length: 720e6, width: 560e6, thickness: 18e6 });
  });

  it('takes a grain of T for across only beside an L', async () => {
    expect(await sizes('L,W,grain\n700,400,L\n700,400,T')).toEqual(['700x400x1', '400x700x1']);
    expect(await sizes('L,W,grain\n700,400,N\n700,400,T')).toEqual(['700x400x1', '700x400x1']);
  });

  it('keeps a gauge with the material', async () => {
    expect(await part('L,W,material,thickness\n720,560,Steel,16 ga')).toMatchObject({ material: 'Steel 16 ga' });
  });

  it('takes the material from a section that names one, and warns of one that only seems to', async () => {
    const { parts } = await order('Material: Oak\nname,L,W\na,1,2\nMaterial:,Ash\nb,3,4');
    expect(parts.map(({ material }) => material)).toEqual(['Oak', 'Ash']);
    const boards = await order('name,L,W\nCarcass - 18 mm plywood\na,1,2\nBacks (HDF)\nb,3,4');
    expect(boards.parts.map(({ material }) => material)).toEqual(['18 mm plywood', 'HDF']);
    expect(boards.warnings).toEqual([expect.stringMatching(/lines 2, 4: .*material/)]);
  });
});

describe('units', () => {
  it.each([
    ['L,W\n72,56', undefined, 'mm', '72x56x1'],
    ['L,W\n72,56', 'cm', 'cm', '720x560x1'],
    ['L (cm),W\n72,56', undefined, 'cm', '720x560x1'],
    ['L (cm),W (cm)\n72,560 mm', 'in', 'in', '720x560x1'],
    ['L,W\n10",20', undefined, 'in', '254x508x1'],
    ['L,W\n720,56 cm', undefined, 'mm', '720x560x1'],
    ['L,W\n10 1/2,20', undefined, 'in', '266.7x508x1'],
    ['L,W,unit\n72,56,cm', undefined, 'cm', '720x560x1'],
    ['All sizes in cm\nL,W\n72,56', undefined, 'cm', '720x560x1'],
    ['Wardrobe 120 cm\nL,W\n720,560', undefined, 'mm', '720x560x1'],
  ] as const)('%j with --unit %s is a job in %s', async (text, given, unit, size) => {
    expect((await order(text, { unit: given })).unit).toBe(unit);
    expect(await sizes(text, { unit: given })).toEqual([size]);
  });

  it('reads a thickness of 18 beside centimetres as millimetres, with a warning', async () => {
    const { parts, warnings } = await order('L (cm),W (cm),thickness\n72,56,18');
    expect([parts[0].thickness, warnings.length]).toEqual([18e6, 1]);
  });
});

describe('a mark before three digits', () => {
  it('is refused, with the flag, when nothing settles it', async () => {
    await expect(order('L;W\n2.100;560')).rejects.toThrow(
      /line 2, column "L": "2.100" could be 2.1 .* or 2100 \(--decimal ,\)/,
    );
    await expect(order('L,W\n2.100,560')).rejects.toThrow(/--decimal/);
    await expect(order('L;W;thickness\n2.100;560;0.8')).rejects.toThrow(/--decimal/);
    await expect(order('L;W;qty\n720;560;1.000')).rejects.toThrow(/--decimal/);
  });

  it('is settled by --decimal, its column, the other columns, or its size', async () => {
    expect(await sizes('L;W\n2.100;560', { decimal: ',' })).toEqual(['2100x560x1']);
    expect(await sizes('L;W\n2.100;560\n563,5;560')).toEqual(['2100x560x1', '563.5x560x1']);
    expect(await sizes('L;W\n2.100;560,5')).toEqual(['2100x560.5x1']);
    expect(await sizes('L;W;qty\n720.000;80.000;2.000')).toEqual(['720x80x2']);
    expect(await sizes('L;W\n1.125;2.5', { unit: 'in' })).toEqual(['28.575x63.5x1']);
  });

  it('sets the style of the files that are written', async () => {
    expect((await order('L;W\n720,5;560')).csvStyle).toEqual({ delimiter: ';', decimalMark: ',' });
    expect((await order('L\tW\n720.5\t560')).csvStyle).toEqual({ delimiter: ',', decimalMark: '.' });
  });
});

describe('rows', () => {
  it('lists each skipped row with its reason', async () => {
    const rows = [
      'Job 7',
      'name,L,W,qty,type,enabled',
      '# old,1,2,3',
      '#12,720,560,1,Panel',
      'tape,720,22,1,Edge Banding',
      'spare,720,560,0',
      'off,720,560,1,,no',
      'Fronts',
      'Total,,,3',
    ];
    const { parts, skipped } = await order(rows.join('\n'));
    expect(parts.map(({ name }) => name)).toEqual(['#12']);
    expect(skipped.map(({ line, reason }) => `${line} ${reason.split(':')[0]}`)).toEqual([
      ...['1 above the header', '3 a comment', '5 not sheet goods, but "Edge Banding"', '6 quantity 0'],
      ...['7 disabled', '8 no size', '9 a total'],
    ]);
  });

  it('warns of a type that it does not know among sheet goods', async () => {
    const { parts, warnings } = await order('L,W,type\n720,560,Sheet Goods\n720,22,Élzáró');
    expect([parts.length, warnings]).toEqual([2, [expect.stringMatching(/line 3: .*"Élzáró"/)]]);
  });

  it('finds the parts below a table of stock', async () => {
    const { parts, warnings } = await order('Stock\nL,W,qty\n2800,2070,5\n\nParts\nL,W,qty\n720,560,2');
    expect(parts).toMatchObject([{ length: 720e6 }]);
    expect(warnings).toEqual([expect.stringContaining('table at line 2 was left out')]);
  });

  it('reads on below a row of words that starts no table', async () => {
    expect(await sizes('name,L,W\na,1,2\n\nCabinet,Tall unit\nb,3,4')).toEqual(['1x2x1', '3x4x1']);
  });

  it.each([
    '\nHardware\nHinge,4',
    '\nBanding\nBand,Metres\nOak,12.5',
    'Band,Total length,Rolls\nOak,12500,2',
    'Kerf:,3\nPrinted by,the office',
  ])('leaves out %j below the parts', async (below) => {
    expect(await sizes(`name,length,width,qty\nside,720,560,2\n${below}`)).toEqual(['720x560x2']);
  });

  it('does not take a part without sizes for the header of another table', async () => {
    await expect(order('name,L,W\na,1,2\n\nBack,tbd,tbd\nb,3,4')).rejects.toThrow(/line 4, column "L"/);
  });

  it('warns of an empty quantity, and of a quantity without a size', async () => {
    expect((await order('name,L,W,qty\nunit,,,2\nside,720,560,')).warnings).toEqual([
      expect.stringMatching(/line 2: .*no size/),
      expect.stringMatching(/line 3: .*one part/),
    ]);
  });

  it('reports all faults in one go, with line and column', async () => {
    const text = 'name,Länge,Breite,qty,rotate\na,56O,0,1\nb,720,,1.5\nc,-720,560,2,maybe\nd,tbd,tbd,1\ne;720;560;2';
    const { faults } = await order(text).catch((error) => error);
    expect(faults.map(({ line, column }) => `${line} ${column}`)).toEqual([
      ...['2 Länge', '2 Breite', '3 Breite', '3 qty', '4 Länge', '4 rotate'],
      ...['5 Länge', '5 Breite', '6 Länge', '6 Breite'],
    ]);
  });

  it('refuses an order without parts', async () => {
    await expect(order('name,length,width')).rejects.toThrow(/no parts/);
    await expect(order('L,W,type\n720,90,Solid Wood')).rejects.toThrow(/every row was skipped.*--map type=""/);
  });
});

describe('in two steps', () => {
  it('marks a fault in its cell, and reads the table once that is corrected', () => {
    const table = tableFromText('L\tW\n720\t56O\n300\t200', 'order', { file: 'Pasted' });
    expect(orderFromTable(table)).toMatchObject({ faults: [{ row: 0, cell: 1 }], parts: [{ length: 300e6 }] });
    const rows = table.rows.with(0, { line: 2, cells: ['720', '560'] });
    expect(orderFromTable({ ...table, rows })).toMatchObject({ faults: [], lines: [2, 3] });
  });
});

describe('describing a reading', () => {
  const text = 'Part;Qty;Length;Width;Room\n"Si\x1bde";2;22 1/16";11,25";Hall\nTotal;2';

  it('in one line', async () => {
    expect(readingLine(await order(text))).toBe(
      'order.csv: 2 parts in 1 row, sizes in inches (utf-8, semicolons, decimal comma); skipped line 3 (a total)',
    );
  });

  it('in full, with fractions and without control codes', async () => {
    const full = readingText(await order(text));
    expect(full).toMatch(/"Qty" +quantity\n.*"Room" +\(kept for labels\)/s);
    expect(full).toMatch(/2 +Si de +22 1\/16 +11 1\/4 +2\n/);
    expect(full).toMatch(/line 3 +a total/);
  });

  it('as JSON', async () => {
    expect(readingDocument(await order(text))).toMatchObject({
      unit: 'in',
      parts: [{ length: 22.0625, width: 11.25, quantity: 2 }],
      skipped: [{ line: 3 }],
      warnings: [],
    });
  });
});

it.each(['kitchen', 'series', 'glazier', 'bookcase-inches'])('the example %s reads without a remark', async (name) => {
  expect(await order(readFileSync(`data/${name}.csv`))).toMatchObject({ warnings: [], skipped: [] });
});
