import { describe, expect, it } from 'vitest';
import { keptOffcuts } from '../../src/model/totals.js';
import { mm } from '../support/jobs.js';
import { sizesOf } from '../support/plans.js';
import { planned, platesUsed } from './planned.js';

const plate = { length: 1000, width: 1000 };
const half = { length: 1000, width: 500 };

describe('stock', () => {
  it('goes by cost where given: two halves at 4 beat a whole plate at 9', async () => {
    const plan = await planned({
      parts: [{ ...half, quantity: 2 }],
      stock: [
        { ...plate, cost: 9 },
        { ...half, cost: 4 },
      ],
    });
    expect(plan.summary).toMatchObject({ plates: 2, cost: 8, costUnit: 'price', optimal: true });
  });

  it('goes by area otherwise', async () => {
    const plan = await planned({ parts: [half], stock: [plate, { length: 1200, width: 500 }] });
    expect(plan.summary).toMatchObject({ cost: 0.6, costUnit: 'm2' });
  });

  it('takes no more cheap plates than there are', async () => {
    const plan = await planned({
      parts: [{ ...plate, quantity: 5 }],
      stock: [
        { ...plate, cost: 9 },
        { ...plate, cost: 1, quantity: 2 },
      ],
    });
    expect(platesUsed(plan)).toEqual([3, 2]);
  });

  it('Scarce stock: leaves the one large plate to the part that needs it', async () => {
    const [sheet, large] = [
      { length: 96, width: 48 },
      { length: 192, width: 64 },
    ];
    const plan = await planned({
      unit: 'in',
      parts: [sheet, large],
      stock: [
        { ...sheet, quantity: 2 },
        { ...large, quantity: 1 },
      ],
    });
    expect([platesUsed(plan), plan.unplaced]).toEqual([[1, 1], []]);
  });

  it('trims each edge by its own amount', async () => {
    const trim = { left: 10, right: 20, bottom: 30, top: 40 };
    const plan = await planned({
      parts: [
        { length: 970, width: 930 },
        { length: 971, width: 930 },
      ],
      stock: [plate],
      rules: { trim },
    });
    expect(plan.patterns[0].placements).toEqual([{ part: 0, x: mm(10), y: mm(30), rotated: false }]);
    expect(plan.unplaced).toMatchObject([
      { part: 1, cause: 'trim', reason: expect.stringContaining('trim of 10, 20, 30, 40 mm') },
    ]);
  });

  it("lets a row's trim replace the job's", async () => {
    const plan = await planned({ parts: [plate], stock: [plate, { ...plate, trim: 0 }], rules: { trim: 10 } });
    expect(platesUsed(plan)).toEqual([0, 1]);
  });

  it.each(['length', 'width'] as const)('makes the first cut along the %s', async (firstCut) => {
    const plan = await planned({
      parts: [{ length: 300, width: 300, quantity: 5 }],
      stock: [plate],
      rules: { firstCut, stages: 2 },
    });
    expect(plan.patterns).toMatchObject([{ count: 1, tree: { along: firstCut } }]);
  });

  it('gives a sound, empty plan when nothing fits', async () => {
    const plan = await planned({ parts: [{ length: 1001, width: 10, quantity: 3 }], stock: [plate] });
    expect(plan).toMatchObject({
      patterns: [],
      unplaced: [{ quantity: 3, cause: 'size' }],
      summary: { cost: 0, yield: 0 },
      shares: [0],
    });
  });
});

describe('offcuts', () => {
  const offcut = { length: 600, width: 400, offcut: true, quantity: 1 };

  it('uses one in stock before a new plate, untrimmed', async () => {
    const plan = await planned({ parts: [{ length: 600, width: 400 }], stock: [plate, offcut], rules: { trim: 10 } });
    expect(platesUsed(plan)).toEqual([0, 1]);
  });

  it('trims one whose row says so', async () => {
    const plan = await planned({ parts: [{ length: 600, width: 400 }], stock: [plate, { ...offcut, trim: 1 }] });
    expect(platesUsed(plan)).toEqual([1, 0]);
  });

  it('Empty plate: leaves one in the rack that holds nothing, or saves nothing', async () => {
    const plan = await planned({
      parts: [half, { length: 500, width: 300 }],
      stock: [{ ...offcut, length: 90 }, offcut, plate],
    });
    expect(plan.patterns.map(({ stock }) => stock)).toEqual([2]);
  });

  it('cuts one large leftover free, and not the small one', async () => {
    const rules = { kerf: 4, rotate: false, minOffcut: { length: 300, width: 200 } };
    const plan = await planned({ parts: [{ length: 900, width: 300, quantity: 2 }], stock: [plate], rules });
    expect(sizesOf(plan.patterns[0], 'offcut')).toEqual(['1000x392']);
  });

  it('numbers them through the plan', async () => {
    const parts = [
      { length: 1000, width: 700, quantity: 2 },
      { length: 1000, width: 600 },
    ];
    const plan = await planned({
      parts,
      stock: [plate],
      rules: { rotate: false, minOffcut: { length: 300, width: 1000 } },
    });
    expect(keptOffcuts(plan)).toMatchObject([
      { number: 1, width: mm(300), quantity: 2 },
      { number: 2, width: mm(400), quantity: 1 },
    ]);
  });
});

describe('shortage', () => {
  const one = [{ ...plate, quantity: 1 }];

  it('cuts by priority first, and lists what is left and what to buy', async () => {
    const plan = await planned({
      parts: [
        { ...plate, quantity: 2 },
        { length: 100, width: 100, priority: 1 },
      ],
      stock: one,
    });
    expect(plan.unplaced).toMatchObject([{ part: 0, quantity: 2, cause: 'shortage' }]);
    expect(plan.purchases).toMatchObject([{ stock: 0, quantity: 2 }]);
  });

  it('then cuts as much area as possible: two halves before one part of 60%', async () => {
    const plan = await planned({
      parts: [
        { length: 1000, width: 600 },
        { ...half, quantity: 2 },
      ],
      stock: one,
    });
    expect(plan.unplaced).toMatchObject([{ part: 0, quantity: 1 }]);
  });

  it('counts a part that fits only a sold-out row as short', async () => {
    const plan = await planned({ parts: [plate], stock: [half, { ...plate, quantity: 0 }] });
    expect(plan.unplaced).toMatchObject([{ cause: 'shortage', reason: expect.stringContaining('none are in stock') }]);
    expect(plan.purchases).toMatchObject([{ stock: 1, quantity: 1 }]);
  });
});
