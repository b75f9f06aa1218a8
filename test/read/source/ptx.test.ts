import { describe, expect, it } from 'vitest';
import { readOrder } from '../../../src/read/order.js';
import { readStock } from '../../../src/read/stock.js';
import { planPtx } from '../../../src/write/ptx/plan-ptx.js';
import { jobOf, mm, randomJob } from '../../support/jobs.js';
import { grid, planOf, randomPlan } from '../../support/plans.js';

const bytesOf = (lines: readonly string[]) => new TextEncoder().encode(lines.join('\r\n'));
const orderIn = (lines: readonly string[], file = 'job.ptx') => readOrder(bytesOf(lines), { file });
const stockIn = async (lines: readonly string[]) => (await readStock(bytesOf(lines), { file: 'job.ptx' })).stock;

const ASH = 'MATERIALS,1,1,ASH,Ash veneer, 19.0,3,4.4,4.8,12,5,10,0';
const WARDROBE = [
  'HEADER,1.13,Wardrobe,0,0,1',
  'JOBS,1,Wardrobe,,,,,0',
  '',
  'PARTS_REQ,1,1, "Door, ""tall""" ,1,1800.0,447.125,2,1,0,1',
  'PARTS_REQ,1,2,Total,1,300,900,4,0,0,2,0',
  'PARTS_REQ,1,3,# shelf,1,560,300,6,0,0,0',
  'PARTS_INF,1,1,Left pair,1,1804,451.125,K-7,ABS 2 mm,,,ABS 2 mm',
  'PARTS_UDI,1,1,"never closed',
  'BOARDS,1,1,ASH/01,1,2500,1000,12,0,20.5,0',
  'BOARDS,1,2,Rest,1,900,700,1,0,9,0,,,0,1,,,,1',
  'BOARDS,1,3,Scrap,1,800,700,1,0,0,0,,,0,2',
  'BOARDS,1,4,New,1,2000,1000,1,0,0.00',
  ASH,
];

describe('a PTX file as an order', () => {
  it('gives its parts, whatever they and the file are called', async () => {
    const { parts, unit, skipped, lines } = await orderIn(WARDROBE, 'standard input');
    const band = { name: 'ABS 2 mm', thickness: mm(2) };
    expect([unit, skipped, lines]).toEqual(['mm', [], [4, 5, 6]]);
    expect(parts).toMatchObject([
      {
        name: 'Door, "tall"',
        length: mm(1800),
        width: mm(447.125),
        quantity: 2,
        extra: 1,
        rotate: false,
        order: 'K-7',
      },
      { name: 'Total', length: mm(900), width: mm(300), quantity: 4, rotate: false },
      { name: '# shelf', material: 'ASH', thickness: mm(19), rotate: true },
    ]);
    expect([parts[0].bands, parts[0].finished?.length]).toEqual([{ l1: band, w2: band }, mm(1804)]);
  });

  it('gives the widest kerf and the trims', async () => {
    const trim = { left: mm(10), right: 0, bottom: mm(12), top: mm(5) };
    expect((await orderIn(WARDROBE)).shop).toEqual({ hasBoards: true, kerf: mm(4.8), trim });
    expect((await orderIn(['PARTS_REQ,1,1,a,1,50,40,1', 'MATERIALS,1,1,ASH'])).shop).toEqual({ hasBoards: false });
  });

  it('reads inches, and tells the jobs of one file apart', async () => {
    const job = (index: number, material: string) => [
      `JOBS,${index},Job ${index}`,
      `PARTS_REQ,${index},1,a,1,24.125,12,1`,
      `BOARDS,${index},1,Sheet,1,96,48,7,0,2`,
      `MATERIALS,${index},1,${material},,0.75`,
    ];
    const lines = ['HEADER,1.14,,1', ...job(1, 'Maple'), ...job(2, 'Birch'), ...job(3, 'Maple')];
    const { unit, parts } = await orderIn(lines);
    expect([unit, parts[0].length]).toEqual(['in', mm(612.775)]);
    expect(parts.map(({ order, material }) => `${order} ${material}`)).toEqual([
      'Job 1 Maple',
      'Job 2 Birch',
      'Job 3 Maple',
    ]);
    expect((await stockIn(lines)).map(({ material, cost }) => `${material} ${cost}`)).toEqual(['Maple 64', 'Birch 64']);
  });

  it.each([
    [['PARTS_REQ,1,1,a,2,50,40,1', ASH], /line 1, column "material": No MATERIALS record/],
    [['PARTS_REQ,1,1,a,1,5O,40,1', ASH], /line 1, column "length": "5O" is not a number/],
    [['PARTS_REQ,1,1,a,1,50', ASH], /line 1, column "width": The width must be more than 0/],
    [['PARTS_REQ,1,1,a,1,50,40,1.5', ASH], /line 1, column "quantity": "1.5" is not a quantity/],
    [['PARTS_REQ,1,1,a,1,50,40,1,0,0,3', ASH], /"3" is not a grain/],
    [[ASH, 'PARTS_REQ,1,1,"a,1,50,40,1'], /line 2: A quotation mark opens a field/],
    [['PARTS_REQ,1,1,a,1,50,40,1', ASH, ASH], /line 3, column "index": Line 2 has the same index/],
    [['HEADER,1.14,,7', 'PARTS_REQ,1,1,a,1,50,40,1', ASH], /7 is not a unit/],
    [['HEADER,1.14,,0', ASH], /without PARTS_REQ records/],
  ])('refuses %j', async (lines, message) => {
    await expect(orderIn(lines)).rejects.toThrow(message);
  });
});

describe('a PTX file as stock', () => {
  it('gives its boards, priced by area or by the board', async () => {
    const stock = await stockIn(WARDROBE);
    expect(stock.map(({ cost }) => cost)).toEqual([51.25, 9, 0, undefined]);
    expect(stock.slice(0, 2)).toMatchObject([
      { name: 'ASH/01', length: mm(2500), width: mm(1000), quantity: 12, material: 'ASH' },
      { name: 'Rest', quantity: 1, offcut: true },
    ]);
  });
});

describe('a written plan', () => {
  it('reads back with its parts and its kerf', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const drawn = randomJob(seed);
      const job = { ...drawn, rules: { ...drawn.rules, stages: 3 } };
      const { parts, shop } = await orderIn([planPtx(randomPlan(job, seed), () => {})]);
      const essence = ({ name, length, width, quantity }: (typeof parts)[number]) => [name, length, width, quantity];
      expect(parts.map(essence)).toEqual(job.parts.filter(({ quantity }) => quantity > 0).map(essence));
      expect(shop?.kerf).toBe(job.rules.kerf);
    }
  });

  it('reads back with no material, price or end of stock where it had none', async () => {
    const job = jobOf({ parts: [{ length: 500, width: 400 }], stock: [{ length: 1000, width: 800 }] });
    const [row] = await stockIn([planPtx(planOf(job, [{ layout: grid(0) }]), () => {})]);
    expect(row).toEqual({ ...job.stock[0], name: 'UNNAMED/1' });
  });
});
