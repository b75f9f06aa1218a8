import { countItems } from '../../../pattern/layout.js';
import type { Problem, Run } from '../../problem/problem.js';
import { residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import { plateAreaOf } from '../../problem/sections.js';
import { isBetter, isComplete, isFreeOffcut, type Solution, solutionOf, usedArea } from '../../problem/solution.js';
import { tiersOf } from '../../problem/urgency.js';
import { quickRuns } from './quick-runs.js';
import { replaceLesser } from './replace-lesser.js';

/**
 * Makes true what no search is sure to reach: free offcuts are used up first, and no part is left out that fits a spare
 * plate or the place of a part with a weaker claim. `sizes` counts the whole job's.
 */
export function settled(problem: Problem, found: Solution, sizes: number): Solution {
  const solution = withFreeOffcuts(problem, found, sizes);
  if (isComplete(solution)) return solution;
  const tiers = tiersOf(problem);
  let { runs } = solution;
  for (let next: typeof runs | undefined = runs; next; next = replaceLesser(problem, runs)) {
    runs = [...next, ...quickRuns(problem, residualAfter(problem, next), sizes, tiers)];
  }
  const served = solutionOf(problem, runs);
  if (problem.mostStacks === Infinity) return served;
  return withSparePlates(problem, isBetter(served, solution) ? served : solution, sizes);
}

/** Plates of one item alone always find a turn, however few stacks may be open: right after the item's last. */
function withSparePlates(problem: Problem, solution: Solution, sizes: number): Solution {
  const runs = [...solution.runs];
  const { demand, supply } = residualAfter(problem, runs);
  const tiers = tiersOf(problem);
  for (const item of [...demand.keys()].filter((each) => demand[each] > 0).sort((a, b) => tiers[a] - tiers[b])) {
    if (!problem.bins.some(({ stock }) => supply[stock] > 0)) break;
    const alone = { demand: demand.map((copies, each) => (each === item ? copies : 0)), supply };
    const added = quickRuns(problem, alone, sizes);
    if (added.length > 0)
      runs.splice(runs.findLastIndex(({ layout }) => countItems(layout).has(item)) + 1, 0, ...added);
  }
  return solutionOf(problem, runs);
}

/** Fills the free offcuts that are left with parts from the other plates, the emptiest of which lose theirs first. */
function withFreeOffcuts(problem: Problem, solution: Solution, sizes: number): Solution {
  const { bins } = problem;
  const freeRows = new Set(bins.filter(isFreeOffcut).map(({ stock }) => stock));
  if (freeRows.size === 0) return solution;
  const isFree = ({ bin }: Run): boolean => isFreeOffcut(bins[bin]);
  const fill = (run: Run): number => usedArea(problem, run.layout) / plateAreaOf(problem, run);
  const free = solution.runs.filter(isFree);
  const { demand, supply } = residualAfter(problem, free);
  const added = quickRuns(
    problem,
    { demand, supply: supply.map((left, row) => (freeRows.has(row) ? left : 0)) },
    sizes,
  );
  if (added.length === 0) return solution;
  const rest = residualAfter(problem, [...free, ...added]);
  const paid = solution.runs
    .filter((run) => !isFree(run))
    .sort((a, b) => fill(b) - fill(a))
    .flatMap((run) => takeWithoutSurplus(problem, rest, run));
  const moved = solutionOf(problem, [...free, ...added, ...paid, ...quickRuns(problem, rest, sizes)]);
  return isBetter(moved, solution) ? moved : solution;
}
