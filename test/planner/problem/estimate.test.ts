import { describe, expect, it } from 'vitest';
import type { Job } from '../../../src/model/job.js';
import type { Layout } from '../../../src/pattern/layout.js';
import { layOut } from '../../../src/planner/assemble/lay-out.js';
import { firstSolution } from '../../../src/planner/methods/sequential/first-solution.js';
import { estimate } from '../../../src/planner/problem/estimate.js';
import { foldJob } from '../../../src/planner/problem/fold.js';
import { contentOfRun } from '../../../src/planner/problem/toil.js';
import { actionsOf } from '../../../src/saw/actions.js';
import { sawSteps } from '../../../src/saw/saw-steps.js';
import { dice, jobOf } from '../../support/jobs.js';
import { above, beside, grid } from '../../support/plans.js';

/** Cuts, and all actions: as estimated, and in the steps of the assembled plate. */
function counts(job: Job, layout: Layout) {
  const [problem] = foldJob(job);
  const estimated = estimate(contentOfRun(problem, { bin: 0, layout }), problem.bins[0], problem.saw.reach);
  const sizes = problem.items.map(({ length, width }) => ({
    length: length * problem.step,
    width: width * problem.step,
  }));
  const { tree } = layOut({ problem, sizes, bin: 0, layout, stock: job.stock[0], rules: job.rules });
  const real = actionsOf(sawSteps(job, { stock: 0, tree }));
  return [estimated, real].map(({ cuts, pickups, fenceMoves }) => ({ cuts, actions: cuts + pickups + fenceMoves }));
}

describe('estimate', () => {
  const stock = [{ length: 1000, width: 800 }];

  it('counts two trims, two rips and six crosscuts, in four passes and at three settings', () => {
    const job = jobOf({ parts: [{ length: 300, width: 350, quantity: 6 }], stock, rules: { kerf: 4, trim: 10 } });
    const both = { cuts: 10, actions: 10 + 4 + 3 };
    expect(counts(job, above(grid(0, 3), grid(0, 3)))).toEqual([both, both]);
  });

  it('knows that parts which fill a plate need no last cut, and that neighbours share a trimming cut', () => {
    const parts = [
      { length: 400, width: 800 },
      { length: 200, width: 780, quantity: 3 },
    ];
    const both = { cuts: 4, actions: 4 + 3 + 3 };
    expect(counts(jobOf({ parts, stock }), beside(grid(0), grid(1, 3)))).toEqual([both, both]);
  });

  it('is within a tenth of the real steps on each plate of cabinet orders, and within 2% in all', () => {
    const all = { estimated: 0, real: 0 };
    for (let seed = 0; seed < 12; seed++) {
      const { between, pick } = dice(seed);
      const parts = Array.from({ length: 15 }, (_, row) => ({
        length: 300 + 60 * row + between(0, 50),
        width: pick([100, 300, 320, 560, between(150, 600)]),
        quantity: between(1, 6),
      }));
      const rules = { kerf: pick([0, 4]), trim: pick([0, 10]), stages: pick([undefined, undefined, 2, 3]) };
      const job = jobOf({ parts, stock: [{ length: 2800, width: 2070 }], rules });
      for (const { layout } of firstSolution(foldJob(job)[0], parts.length).runs) {
        const [estimated, real] = counts(job, layout);
        expect(Math.abs(estimated.actions - real.actions), `seed ${seed}`).toBeLessThanOrEqual(2 + real.actions / 10);
        all.estimated += estimated.actions;
        all.real += real.actions;
      }
    }
    expect(Math.abs(all.estimated / all.real - 1)).toBeLessThan(0.02);
  });
});
