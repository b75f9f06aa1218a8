import type { Job } from '../../../src/model/job.js';
import { firstSolution } from '../../../src/planner/methods/sequential/first-solution.js';
import { foldJob } from '../../../src/planner/problem/fold.js';
import { Knowledge } from '../../../src/planner/problem/knowledge.js';
import { seededRandom } from '../../../src/planner/problem/random.js';
import type { Search } from '../../../src/planner/problem/search.js';
import { isComplete } from '../../../src/planner/problem/solution.js';
import { dice, type JobSketch } from '../../support/jobs.js';

/** For one method alone, from no bound at all. Undefined unless the job is one problem whose first plan makes all. */
export function searchOf(job: Job, allowance = 0): Search | undefined {
  const [problem, other] = foldJob(job);
  const known = problem && !other && new Knowledge(problem, firstSolution(problem, 10), 0);
  if (!known || !isComplete(known.best)) return undefined;
  const budget = {
    spent: 0,
    spend(work: number) {
      budget.spent += work;
      return true;
    },
  };
  return {
    problem,
    known,
    budget,
    allowance,
    random: seededRandom(0, 0, 0),
    isTimed: false,
    seconds: () => 0,
    pause: async () => {},
    lpSolver: 'js',
    pricing: 'auto',
    highs: () => Promise.reject(),
    uses: () => true,
  };
}

/** Five copies on priced stock, under any mix of the rules that a proof knows. */
export function tinySketch(seed: number): JobSketch {
  const { between, pick, maybe } = dice(seed);
  const parts = pick([
    [2, 2, 1],
    [2, 1, 1, 1],
    [1, 1, 1, 1, 1],
    [3, 2],
  ]).map((quantity) => ({
    length: between(3, 12),
    width: between(3, 10),
    quantity,
    rotate: maybe(0.3, false),
    priority: maybe(0.2, 1),
    material: maybe(0.1, 'Oak'),
  }));
  const stock = Array.from({ length: between(1, 3) }, (_, row) => ({
    length: between(row === 0 ? 15 : 9, 21),
    width: between(row === 0 ? 13 : 8, 17),
    cost: between(row === 0 ? 6 : 0, 12),
    quantity: row === 0 ? 6 : maybe(0.6, between(1, 2)),
    offcut: maybe(0.2, true),
    grain: maybe(0.2, false),
    rotate: maybe(0.1, false),
  }));
  const [stages, firstCut] = [maybe(0.5, between(1, 3)), maybe(0.3, pick(['length', 'width'] as const))];
  const rules = { kerf: between(0, 1), trim: between(0, 1), rotate: pick([true, true, false]), stages, firstCut };
  return { parts, stock, rules };
}
