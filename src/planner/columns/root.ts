import { plateValues } from '../prices.js';
import type { Problem, Run } from '../problem.js';
import { type Residual, residualAfter, takeWithoutSurplus } from '../residual.js';
import type { Search } from '../search/search.js';
import { finishSequentially } from '../sequential/value-correction.js';
import { generateColumns } from './column-generation.js';
import type { Pricing } from './ladder.js';
import type { Lp } from './restricted-master.js';

/** A plan is read off the LP while it runs once it lies this many plates below the best, for a tenth of the work at most. */
const WORTH_ROUNDING = 2;
const ROUNDING_SPACING = 9;

/** Solves the master of the whole problem within `work`, telling the other threads its progress and its patterns. */
export function solveRoot(
  search: Search,
  pricing: Pricing,
  work: number,
  isEnough: (lp: Lp) => boolean,
  from?: Lp,
): Promise<Lp | undefined> {
  const { problem, known, budget } = search;
  const end = budget.spent + work;
  const runs = known.best.runs.map((run) => known.pool.add(run.bin, run.layout));
  let roundingDue = budget.spent;
  return generateColumns(search, {
    ...pricing,
    residual: residualAfter(problem, []),
    columns: [...runs, ...(from?.used.map(({ column }) => column) ?? [])],
    guess: from?.multipliers ?? plateValues(problem),
    isEnough(solved) {
      known.report(solved.value * known.priceUnit, solved.multipliers);
      known.share(solved.used.map(({ column }) => column));
      if (
        budget.spent >= roundingDue &&
        solved.value * known.priceUnit < known.best.cost - WORTH_ROUNDING * known.priceUnit
      ) {
        const before = budget.spent;
        offerWholeParts(search, solved);
        roundingDue = budget.spent + ROUNDING_SPACING * (budget.spent - before);
      }
      return budget.spent >= end || isEnough(solved);
    },
  });
}

/** The whole parts of the counts, and a quick pass for the rest. */
function offerWholeParts(search: Search, lp: Lp): void {
  const { problem, known } = search;
  const residual = residualAfter(problem, []);
  const runs = takeWholeCounts(problem, residual, lp, 0);
  known.offer([...runs, ...finishSequentially(search, residual)]);
}

/** Takes the whole part of each of the LP's counts, less `heldBack` plates of each. */
export function takeWholeCounts(problem: Problem, residual: Residual, lp: Lp, heldBack: number): Run[] {
  return lp.used.flatMap(({ column: { bin, layout }, count }) =>
    takeWithoutSurplus(problem, residual, { bin, layout, count: Math.floor(count) - heldBack }),
  );
}
