import { describe, expect, it } from 'vitest';
import { UNLIMITED } from '../../../../src/pattern/budget.js';
import { measure } from '../../../../src/pattern/layout.js';
import { Batches, draftOf } from '../../../../src/planner/methods/polish/batches.js';
import { Polisher } from '../../../../src/planner/methods/polish/polisher.js';
import { spread } from '../../../../src/planner/methods/polish/spread.js';
import { firstSolution } from '../../../../src/planner/methods/sequential/first-solution.js';
import { isCuttable } from '../../../../src/planner/problem/cuttable.js';
import { foldJob } from '../../../../src/planner/problem/fold.js';
import type { Problem, Run } from '../../../../src/planner/problem/problem.js';
import { seededRandom } from '../../../../src/planner/problem/random.js';
import { residualAfter } from '../../../../src/planner/problem/residual.js';
import { isBetter, plateCount, solutionOf } from '../../../../src/planner/problem/solution.js';
import { jobOf, randomJob } from '../../../support/jobs.js';
import { above, beside, grid } from '../../../support/plans.js';

function polished(problem: Problem, runs: readonly Run[], moves: number): Batches {
  const batches = new Batches(problem, runs, UNLIMITED);
  const polisher = new Polisher(problem, batches, seededRandom(1));
  for (let move = 0; move < moves; move++) polisher.move(1 - move / moves);
  return batches;
}

/** Two widths, mixed in every strip, where each strip could have one. */
function mixedStrips(rules = {}, stock = {}) {
  const parts = [
    { length: 480, width: 400, quantity: 4 },
    { length: 480, width: 350, quantity: 4 },
  ];
  const job = jobOf({ parts, stock: [{ length: 1000, width: 820, ...stock }], rules: { rotate: false, ...rules } });
  const strip = beside(grid(0), grid(1));
  return { problem: foldJob(job)[0], runs: [{ bin: 0, layout: above(strip, strip), count: 2 }] };
}

describe('the polish', () => {
  it('gives each strip one width, on both plates of a layout at once', () => {
    const { problem, runs } = mixedStrips();
    const [{ count, content }, ...others] = polished(problem, runs, 200).best;
    expect([count, others]).toEqual([2, []]);
    const trimmed =
      content.axis && content.members.some((strip) => strip.content.filled < strip.thickness * strip.breadth);
    expect(trimmed).toBe(false);
  });

  it('keeps the parts, the rules and the cost of random jobs, and never makes a plan worse', () => {
    let improved = 0;
    for (let seed = 0; seed < 25; seed++) {
      for (const problem of foldJob(randomJob(seed))) {
        const first = firstSolution(problem, problem.items.length);
        if (first.runs.length === 0) continue;
        const { all, best } = polished(problem, first.runs, 150);
        for (const runs of [all, best]) {
          expect(residualAfter(problem, runs).demand, `seed ${seed}`).toEqual(
            residualAfter(problem, first.runs).demand,
          );
          expect(solutionOf(problem, runs).cost, `seed ${seed}`).toBeLessThanOrEqual(first.cost);
          for (const { bin, layout } of runs) {
            const { length, width } = measure(layout, problem.items);
            const fits = length <= problem.bins[bin].length && width <= problem.bins[bin].width;
            expect(fits && isCuttable(problem, bin, layout), `seed ${seed}`).toBe(true);
          }
        }
        const solution = solutionOf(problem, best);
        expect(isBetter(first, solution), `seed ${seed}`).toBe(false);
        if (solution.toil < first.toil - 1) improved++;
      }
    }
    expect(improved).toBeGreaterThan(10);
  });

  it('never takes a further plate for free time, and weighs it against the actions at the price of an hour', () => {
    const riseOfSplit = (hourCost: number): number => {
      const { problem, runs } = mixedStrips({ hourCost });
      const batches = new Batches(problem, runs, UNLIMITED);
      const [batch] = batches.all;
      const half = draftOf(problem, batch, batch.content.axis ? batch.content.members[0].content : batch.content);
      return batches.rise({ gone: [batch], made: [half, half], count: 1 });
    };
    expect(riseOfSplit(0)).toBe(Infinity);
    // An action takes 10 s on average, so a plate is 360 actions at 1 an hour, and 180 at 2.
    expect(riseOfSplit(1) - riseOfSplit(2)).toBeCloseTo(180, 6);
  });

  it('spreads over no more plates than the rack has', () => {
    const { problem, runs } = mixedStrips({ hourCost: 10 }, { quantity: 3 });
    const batches = new Batches(problem, runs, UNLIMITED);
    spread(problem, batches, 5, seededRandom(1));
    expect([plateCount(batches.all), plateCount(batches.best)]).toEqual([3, 2]);
  });
});
