import { areaOf } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import { residualAfter } from '../../problem/residual.js';
import { isBetter, isComplete, type Solution, solutionOf, usedArea } from '../../problem/solution.js';
import { lastRankWithin, type Tiers, tiersOf } from '../../problem/urgency.js';
import { quickRuns } from './quick-runs.js';
import { settled } from './settle.js';

/** How much less full than with a free choice of parts a quick pass leaves the rack: a bold guess, and a safe one. */
const YIELD_LOSSES = [0.03, 0.12];

/** A plan at once, with as much of the order as a quick pass fits into the rack. `sizes` counts the whole job's. */
export function firstSolution(problem: Problem, sizes: number): Solution {
  const pass = (tiers?: Tiers): Solution =>
    solutionOf(problem, quickRuns(problem, residualAfter(problem, []), sizes, tiers));
  const plain = pass();
  if (isComplete(plain)) return settled(problem, plain, sizes);
  let best: Solution | undefined;
  const tried = new Set<string>();
  const yields = YIELD_LOSSES.map((loss) => yieldOf(problem, plain) - loss);
  // By need alone; with the priorities that should all fit as one; and strictly by priority.
  for (const together of [Infinity, ...yields.map((share) => lastRankWithin(problem, share)), 0]) {
    const tiers = tiersOf(problem, together);
    if (tiers.every((tier) => tier === 0) || tried.has(`${tiers}`)) continue;
    tried.add(`${tiers}`);
    const other = settled(problem, pass(tiers), sizes);
    if (!best || isBetter(other, best)) best = other;
    if (other.missing.every((area, rank) => area === 0 || rank > together)) break;
  }
  return best && isBetter(best, plain) ? best : settled(problem, plain, sizes);
}

function yieldOf(problem: Problem, { runs }: Solution): number {
  const total = (area: (run: Run) => number): number => runs.reduce((sum, run) => sum + run.count * area(run), 0);
  return total(({ layout }) => usedArea(problem, layout)) / total(({ bin }) => areaOf(problem.bins[bin]));
}
