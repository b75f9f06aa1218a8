import { describe, expect, it } from 'vitest';
import { planJob } from '../../../src/planner/plan-job.js';
import { dice, type JobSketch, jobOf } from '../../support/jobs.js';
import { beside, grid, planOf } from '../../support/plans.js';

const board = [{ length: 2800, width: 2070 }];
const square = [{ length: 1000, width: 1000, cost: 30 }];

/** What one copy of each part pays, in the first plan: no LP has run. */
async function eachPays(sketch: JobSketch): Promise<number[]> {
  const { job, shares } = await planJob(jobOf(sketch), { timeLimit: 0 });
  return shares.map((share, part) => share / job.parts[part].quantity);
}

const spread = (values: number[]) => Math.max(...values) / Math.min(...values);

describe('cost shares', () => {
  it('follow area on a single plate', () => {
    const parts = [
      { length: 500, width: 800 },
      { length: 125, width: 800, quantity: 2 },
    ];
    const job = jobOf({ parts, stock: [{ length: 1000, width: 800, cost: 60 }] });
    expect(planOf(job, [{ layout: beside(grid(0), grid(1, 2)) }]).shares).toEqual([40, 20]);
  });

  it.each([
    [1, 1, 1],
    [12, 1, 1],
    [1, 100, 7],
  ])('are alike for like parts, ordered %i, %i and %i times', async (...quantities) => {
    const parts = quantities.map((quantity, more) => ({ length: 700 + more, width: 500, quantity }));
    expect(spread(await eachPays({ parts, stock: board, rules: { kerf: 4 } }))).toBeLessThan(1.01);
  });

  it('tell a part that wastes its plate from one that is a millimetre smaller and does not', async () => {
    const parts = [
      { length: 501, width: 501, quantity: 10 },
      { length: 500, width: 500, quantity: 20 },
    ];
    expect(await eachPays({ parts, stock: square })).toEqual([30, 7.5]);
  });

  it('spread an unfilled last plate over all: 16 plates for the worth of 10 + 21 / 4', async () => {
    const parts = [
      { length: 600, width: 600, quantity: 10 },
      { length: 500, width: 500, quantity: 21 },
    ];
    const [large, small] = await eachPays({ parts, stock: square });
    expect([large, 4 * small]).toEqual(Array(2).fill(expect.closeTo((16 * 30) / 15.25, 6)));
  });

  it('charge a part that fills waste for its own material', async () => {
    const parts = [
      { length: 600, width: 600, quantity: 50 },
      { length: 100, width: 100, quantity: 100 },
    ];
    expect((await eachPays({ parts, stock: square }))[1]).toBeCloseTo(0.3, 2);
  });

  it('do not depend on who gets the free offcut', async () => {
    const parts = [
      { length: 1000, width: 1000 },
      { length: 500, width: 400 },
    ];
    const stock = [...square, { length: 500, width: 400, cost: 0, quantity: 1, offcut: true }];
    expect(await eachPays({ parts, stock })).toEqual([25, 5]);
  });

  it.each([1, 2, 3, 4, 5])('stay near area in a small order of cabinet parts: seed %i', async (seed) => {
    const { between } = dice(seed);
    const parts = Array.from({ length: 12 }, () => ({
      length: between(300, 1400),
      width: between(100, 600),
      quantity: between(1, 8),
    }));
    const pays = await eachPays({ parts, stock: board, rules: { kerf: 4 } });
    expect(spread(pays.map((pay, part) => pay / parts[part].length / parts[part].width))).toBeLessThan(1.4);
  });
});
