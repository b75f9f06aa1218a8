import { describe, expect, it } from 'vitest';
import { placedBands } from '../../src/model/plan.js';
import { bandTotals, copiesMade, orderCosts } from '../../src/model/totals.js';
import { mm } from '../support/jobs.js';
import { planned } from './planned.js';

const stock = [{ length: 1000, width: 1000 }];

describe('extras', () => {
  // Each plate holds one top, and has room for three cleats beside it.
  const top = { length: 1000, width: 700, quantity: 4 };
  const cleat = { length: 300, width: 300, quantity: 0 };

  it('fill the waste, are marked, and never add a plate', async () => {
    const plan = await planned({ parts: [top, { ...cleat, extra: 100 }], stock });
    expect(plan.patterns).toHaveLength(1);
    expect(copiesMade(plan)).toEqual({ ordered: [4, 0], extra: [0, 12] });
  });

  it('stop at the number wanted, splitting a pattern for it', async () => {
    const plan = await planned({ parts: [top, { ...cleat, extra: 3 }], stock });
    expect(plan.patterns.map(({ count, placements }) => [count, placements.length])).toEqual([
      [3, 2],
      [1, 1],
    ]);
  });

  it('split no pattern when set-ups cost something', async () => {
    const plan = await planned({ parts: [top, { ...cleat, extra: 7 }], stock, rules: { setupCost: 0.1 } });
    expect([plan.patterns.length, copiesMade(plan).extra]).toEqual([1, [0, 4]]);
  });

  it('obey the stage limit and the material', async () => {
    const parts = [
      { ...top, quantity: 1 },
      { ...cleat, extra: 9, material: 'Oak' },
      { ...cleat, extra: 9 },
    ];
    expect(copiesMade(await planned({ parts, stock, rules: { stages: 1 } })).extra).toEqual([0, 0, 1]);
  });

  it('get the leftover cut the way that they fit', async () => {
    const parts = [
      { length: 700, width: 500 },
      { length: 300, width: 1000, quantity: 0, extra: 1 },
    ];
    expect(copiesMade(await planned({ parts, stock, rules: { rotate: false } })).extra).toEqual([0, 1]);
  });
});

describe('edge bands', () => {
  const abs = { name: 'ABS', thickness: 2 };

  it('are totalled in metres, and known by edge on a turned part', async () => {
    const parts = [{ length: 900, width: 400, quantity: 2, bands: { l1: abs, w2: { name: 'Veneer' } } }];
    const plan = await planned({ parts, stock: [{ length: 500, width: 1000 }] });
    expect(bandTotals(plan)).toMatchObject([
      { name: 'ABS', metres: 1.8 },
      { name: 'Veneer', metres: 0.8 },
    ]);
    const edges = placedBands(plan.job.parts[0], plan.patterns[0].placements[0].rotated);
    expect(edges).toEqual({ right: { name: 'ABS', thickness: mm(2) }, top: { name: 'Veneer' } });
  });

  it('are deducted on request, so that two finished parts of 502 fit 1000', async () => {
    const parts = [{ length: 1000, width: 502, quantity: 2, bands: { l1: abs } }];
    const plan = await planned({ parts, stock, rules: { deductBands: true } });
    expect(plan.job.parts[0]).toMatchObject({ width: mm(500), finished: { width: mm(502) } });
    expect([plan.summary.plates, (await planned({ parts, stock })).summary.plates]).toEqual([1, 2]);
  });

  it('draw a warning where there is no thickness to deduct', async () => {
    const parts = [{ name: 'door', length: 500, width: 500, bands: { l1: { name: 'ABS' } } }];
    expect((await planned({ parts, stock, rules: { deductBands: true } })).warnings).toEqual([
      expect.stringMatching(/"door".*no thickness/),
    ]);
  });
});

describe('saw time', () => {
  it('counts cuts, their length and saw cycles: 7 plates in quarters, 3 at once', async () => {
    const plan = await planned({ parts: [{ length: 500, width: 500, quantity: 28 }], stock, rules: { book: 3 } });
    expect(plan.summary).toMatchObject({ plates: 7, cuts: 7 * 3, cutLength: 7 * mm(2000), sawCycles: 3 });
  });

  it('trades a plate for a set-up only when that pays', async () => {
    // Three strips take two plates in two patterns, or three plates in one.
    const at = async (setupCost: number) =>
      (await planned({ parts: [{ length: 1000, width: 500, quantity: 3 }], stock, rules: { setupCost } })).summary;
    expect(await at(0.5)).toMatchObject({ plates: 2, materialCost: 2, setupCost: 1, cost: 3, lowerBound: 2.5 });
    expect(await at(5)).toMatchObject({ plates: 3, materialCost: 3, setupCost: 5, cost: 8, lowerBound: 7 });
  });
});

describe('what each order costs', () => {
  it('makes an awkward part pay for the waste that it causes', async () => {
    // A part of 600 x 600 takes a plate to itself; four of 500 x 500 share one. By area, A would pay 42%.
    const parts = [
      { length: 600, width: 600, quantity: 10, order: 'A' },
      { length: 500, width: 500, quantity: 20, order: 'B' },
    ];
    const plan = await planned({ parts, stock: [{ ...stock[0], cost: 30 }] });
    expect(orderCosts(plan)).toEqual([
      { order: 'A', parts: 10, cost: 300 },
      { order: 'B', parts: 20, cost: 150 },
    ]);
  });

  it('leaves no part free, and sums exactly', async () => {
    const parts = [
      { length: 600, width: 600, quantity: 3 },
      { length: 10, width: 10 },
    ];
    const { shares } = await planned({ parts, stock: [{ ...stock[0], cost: 33.33 }] });
    expect(shares[1]).toBeGreaterThan(0);
    expect(shares[0] + shares[1]).toBe(99.99);
  });
});
