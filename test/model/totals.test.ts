import { describe, expect, it } from 'vitest';
import {
  areaAccount,
  bandTotals,
  keptOffcuts,
  materialTotals,
  orderCosts,
  plateTotals,
} from '../../src/model/totals.js';
import { jobOf, mm } from '../support/jobs.js';
import { beside, grid, planOf } from '../support/plans.js';

// Each of three plates is 1000 x 1000 inside its trim, and is parted into 400, 200 and an offcut of 380.
const job = jobOf({
  parts: [
    {
      length: 400,
      width: 1000,
      quantity: 3,
      material: 'Oak',
      order: 'A',
      bands: { l1: { name: 'ABS' }, w1: { name: 'abs' } },
    },
    { length: 200, width: 1000, quantity: 3, material: 'Oak', bands: { l2: { thickness: 2 } } },
  ],
  stock: [{ length: 1250, width: 1000, cost: 10.1, thickness: 18 }],
  rules: { kerf: 10, trim: { left: 250, right: 0, bottom: 0, top: 0 }, minOffcut: { length: 300, width: 300 } },
});
const plan = planOf(job, [{ layout: beside(grid(0), grid(1)), count: 3 }]);
const oak = { material: 'Oak', thickness: mm(18) };

describe('totals', () => {
  it('count plates and their cost without float noise', () => {
    expect(plateTotals(plan)).toEqual([{ ...oak, stock: 0, plates: 3, cost: 30.3 }]);
    expect(materialTotals(plan)).toEqual([
      { ...oak, patterns: 1, plates: 3, parts: 6, cost: 30.3, yield: expect.closeTo(0.48) },
    ]);
  });

  it('add up the metres of each band', () => {
    expect(bandTotals(plan)).toEqual([
      { name: 'ABS', metres: 4.2 },
      { thickness: mm(2), metres: 0.6 },
    ]);
  });

  it('list an offcut once for all plates of its pattern', () => {
    expect(keptOffcuts(plan)).toEqual([
      { ...oak, number: 1, length: mm(380), width: mm(1000), pattern: 0, stock: 0, quantity: 3 },
    ]);
  });

  it('share the cost among customer orders, each part with its kerf', () => {
    expect(orderCosts(plan)).toEqual([
      { order: 'A', parts: 3, cost: expect.closeTo((30.3 * 410) / 620, 6) },
      { parts: 3, cost: expect.closeTo((30.3 * 210) / 620, 6) },
    ]);
  });

  it('account for the area', () => {
    const expected = { plates: 3.75, parts: 1.8, offcuts: 1.14, kerf: 0.06, trim: 0.75, waste: 0 };
    expect(areaAccount(plan)).toEqual(
      Object.fromEntries(Object.entries(expected).map(([use, area]) => [use, expect.closeTo(area, 9)])),
    );
  });
});
