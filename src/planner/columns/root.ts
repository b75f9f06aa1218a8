import { plateValues } from '../prices.js';
import { residualAfter } from '../residual.js';
import type { Search } from '../search/search.js';
import { generateColumns } from './column-generation.js';
import type { Pricing } from './ladder.js';
import type { Lp } from './restricted-master.js';

/** Solves the master of the whole problem within `work`, telling the other threads its progress and its patterns. */
export async function solveRoot(
  search: Search,
  pricing: Pricing,
  work: number,
  isEnough: (lp: Lp) => boolean,
  from?: Lp,
): Promise<Lp | undefined> {
  const { problem, known, budget } = search;
  const end = budget.spent + work;
  const runs = known.best.runs.map((run) => known.pool.add(run.bin, run.layout));
  const lp = await generateColumns(search, {
    ...pricing,
    residual: residualAfter(problem, []),
    columns: [...runs, ...(from?.used.map(({ column }) => column) ?? [])],
    guess: from?.multipliers ?? plateValues(problem),
    isEnough(solved) {
      known.report({
        value: solved.value * known.priceUnit,
        rounds: (known.lp?.rounds ?? 0) + 1,
        multipliers: [...solved.multipliers],
      });
      return budget.spent >= end || isEnough(solved);
    },
  });
  known.share(lp?.used.map(({ column }) => column) ?? []);
  return lp;
}
