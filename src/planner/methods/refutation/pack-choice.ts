import { solveInWholePlates } from '../../../master/integer-program.js';
import { limitWork } from '../../../pattern/budget.js';
import type { Choice } from '../../problem/choice.js';
import type { Run } from '../../problem/problem.js';
import { residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { finishSequentially } from '../sequential/finish.js';
import { type Court, keep } from './court.js';
import type { Pattern } from './exhaust.js';

/** The most patterns that the integer program chooses from. */
const MOST_COLUMNS = 3000;
/** Where it succeeds it does so at once, and it counts too little of its work. */
const PROGRAM_WORK = 1e7;

/** Offers as much of the runs as may be cut, and a quick pass for the rest. */
export function offerRuns(search: Search, runs: readonly Run[]): void {
  const { problem, known } = search;
  const residual = residualAfter(problem, []);
  const taken = runs.flatMap((run) => takeWithoutSurplus(problem, residual, run));
  known.offer([...taken, ...finishSequentially(search, residual)]);
}

/** Looks for whole counts of the patterns that make the order from a choice, with `highs`. */
export async function packChoice(court: Court, choice: Choice, patterns: readonly Pattern[]): Promise<void> {
  const { search, rows } = court;
  if (search.lpSolver === 'js' || !search.uses('integer-program') || patterns.length > MOST_COLUMNS) return;
  const columns = patterns.map(({ bin, layout }) => keep(court, bin, layout));
  const listed = new Set(columns.flatMap(({ items }) => items));
  const demand = search.problem.items.map((item, index) => (listed.has(index) ? item.demand : 0));
  const entries = columns.map(({ bin, items, copies }) => ({
    cost: 1,
    rows: items,
    copies,
    supplyRow: rows.findIndex(({ bins }) => bins.includes(bin)),
  }));
  const plates = choice.reduce((sum, each) => sum + each, 0);
  const budget = limitWork(PROGRAM_WORK, search.budget);
  const highs = await search.highs();
  const counts = solveInWholePlates(highs, { demand, supply: choice }, entries, plates + 1, (work) =>
    budget.spend(work),
  );
  if (counts)
    offerRuns(
      search,
      patterns.map((pattern, index) => ({ ...pattern, count: counts[index] })),
    );
}
