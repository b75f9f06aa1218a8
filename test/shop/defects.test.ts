import { describe, expect, it } from 'vitest';
import { withDefectsFile } from '../../src/read/defects.js';
import { readStock } from '../../src/read/stock.js';
import { drawPattern } from '../../src/write/drawing/draw-pattern.js';
import { patternDxf } from '../../src/write/dxf.js';
import { mm } from '../support/jobs.js';
import { sizesOf } from '../support/plans.js';
import { csvBytes } from '../write/spreadsheets/read-back.js';
import { planned } from './planned.js';

const plate = { name: 'A', length: 1000, width: 500 };
const spot = (x: number, y = 200, length = 10, width = 10) => ({ x, y, length, width });
const bytes = (text: string) => new TextEncoder().encode(text);

describe('a plate with defects', () => {
  it('has its parts reordered and spaced around them', async () => {
    const parts = [600, 390].map((length) => ({ length, width: 500 }));
    const { patterns } = await planned({ parts, stock: [{ ...plate, defects: [spot(600)] }] });
    expect(patterns.map(({ placements }) => placements.map(({ part, x }) => [part, x]))).toEqual([
      [
        [0, 0],
        [1, mm(610)],
      ],
    ]);
  });

  it('lets a cut pass through one', async () => {
    const [parts, defects] = [[{ length: 498, width: 500, quantity: 2 }], [spot(498, 200, 4)]];
    expect((await planned({ parts, stock: [{ ...plate, defects }], rules: { kerf: 4 } })).summary.plates).toBe(1);
  });

  it('gives up one part of a full grid for each', async () => {
    const stock = [{ ...plate, quantity: 1, defects: [spot(120, 20), spot(540, 230), spot(910, 460)] }];
    const { unplaced } = await planned({ parts: [{ length: 100, width: 100, quantity: 50 }], stock });
    expect(unplaced).toMatchObject([{ quantity: 3, cause: 'shortage' }]);
  });

  it('keeps the sound stretch of a leftover', async () => {
    const [parts, rules] = [[{ length: 200, width: 500 }], { minOffcut: { length: 400, width: 400 } }];
    const { patterns } = await planned({ parts, stock: [{ ...plate, defects: [spot(900)] }], rules });
    expect(sizesOf(patterns[0], 'offcut')).toEqual(['700x500']);
  });

  it('names them when they keep a part off', async () => {
    const plan = await planned({ parts: [{ length: 900, width: 450 }], stock: [{ ...plate, defects: [spot(500)] }] });
    expect(plan.unplaced).toMatchObject([{ cause: 'rule', reason: expect.stringContaining('--defects') }]);
  });

  it('is drawn with them and with its zero corner, and keeps them in the rack', async () => {
    const stock = [{ ...plate, quantity: 2, defects: [spot(900), spot(3.125, 0, 0, 1)] }];
    const plan = await planned({ unit: 'in', parts: [{ length: 200, width: 100 }], stock, hasStockFile: true });
    const { shapes } = drawPattern(plan, 0, { width: 500, height: 400 });
    // The legend has one more.
    expect(shapes.filter(({ role }) => role === 'defect')).toHaveLength(3);
    expect(JSON.stringify(shapes)).toContain('zero corner');
    expect(patternDxf(plan, 0)).toContain('DEFECTS');
    const rack = await readStock(csvBytes(plan, 'stock-after.csv'), { file: 'stock-after.csv' });
    expect(rack.stock[0].defects).toEqual(plan.job.stock[0].defects);
  });
});

it('cuts a bar around a knot', async () => {
  const stock = [{ length: 1000, width: 0, bar: true, defects: [spot(300, 0, 50, 0)] }];
  const { patterns } = await planned({ parts: [650, 300].map((length) => ({ length, width: 0 })), stock });
  expect(patterns.map(({ placements }) => placements.map(({ x }) => x))).toEqual([[0, mm(350)]]);
});

describe('a file of defects', () => {
  const RACK = 'name,length,width,quantity,grain\nA,1000,500,1,\nB,1000,500,3,\nC,1000,500,1,width\n';
  const read = async (text: string) =>
    withDefectsFile(await readStock(bytes(RACK), { file: 'rack.csv' }), bytes(text), { file: 'd.csv', unit: 'mm' });

  it('is read by the names of its columns, and warns of a row of several plates', async () => {
    const { stock, warnings } = await read('Y;Stock;x (cm);length;width\n20,5;a;10;3;4\n1;B;1;1;1\n');
    expect(stock[0].defects).toEqual([{ x: mm(100), y: mm(20.5), length: mm(3), width: mm(4) }]);
    expect(warnings).toEqual([expect.stringContaining('Every plate of "B"')]);
  });

  it.each([
    ['D,1,1,1,1', /line 2, column "stock": "D" is the name of no stock row/],
    ['A,1,one,1,1', /line 2, column "y": "one" is no clear length/],
    ['A,1,-4,1,1', /line 2, column "y"/],
    ['A,1200,1,1,1', /line 2: On "A", the defect at \(1200, 1\) lies outside/],
    ['C,1,1,1,1', /line 2: This plate has its grain across/],
  ])('refuses %s', async (row, message) => {
    await expect(read(`stock,x,y,length,width\n${row}\n`)).rejects.toThrow(message);
  });

  it('is refused without a column', async () => {
    await expect(read('stock,x,length,width\nA,1,1,1\n')).rejects.toThrow('No column is headed y');
  });
});

it('keeps a stock column of remarks on defects as text, and refuses a list that is half right', async () => {
  const read = (cell: string) => readStock(bytes(`length,width,defects\n1000,500,${cell}\n`), { file: 'rack.csv' });
  expect((await read('scratched')).stock[0].fields).toEqual([{ name: 'defects', value: 'scratched' }]);
  await expect(read('100 200 50')).rejects.toThrow('lists no defects');
});
