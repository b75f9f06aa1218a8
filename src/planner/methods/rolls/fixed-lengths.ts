import type { Bin, Problem, Run } from '../../problem/problem.js';
import { residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import type { Solution } from '../../problem/solution.js';
import { finishSequentially } from '../sequential/finish.js';

/** Plates that are cut to a length from one bin. */
export interface Blanks {
  readonly bin: number;
  readonly length: number;
  readonly count: number;
  /** In ticks. */
  readonly cost: number;
}

/** Once the lengths of its sections are fixed, a roll is a rack of plates: one bin and stock row for each of `blanks`. */
export function withFixedLengths(problem: Problem, demand: ArrayLike<number>, blanks: readonly Blanks[]): Problem {
  const bins = blanks.map(({ bin, length, cost }, stock): Bin => {
    const { roll: _, ...plate } = problem.bins[bin];
    const shapes = plate.shapes.filter((shape) => shape.length <= length && demand[shape.item] > 0);
    return { ...plate, length, cost, stock, shapes };
  });
  const items = problem.items.map((item, index) => ({ ...item, demand: demand[index] }));
  return { ...problem, kind: 'plates', items, bins, supply: blanks.map(({ count }) => count) };
}

/** Offers `kept`, then as many of the runs on `blanks` as the rolls allow, and a quick pass for the rest. */
export function offerFixed(
  search: Search,
  kept: readonly Run[],
  blanks: readonly Blanks[],
  runs: readonly Run[],
): Solution {
  const residual = residualAfter(search.problem, kept);
  const taken = runs.flatMap((run) =>
    takeWithoutSurplus(search.problem, residual, { ...run, bin: blanks[run.bin].bin }),
  );
  return search.known.offer([...kept, ...taken, ...finishSequentially(search, residual)]);
}
