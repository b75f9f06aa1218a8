import { solveInWholePlates } from '../../../master/integer-program.js';
import { limitWork } from '../../../pattern/budget.js';
import { columnValue } from '../../problem/pool.js';
import { residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { plateCost } from '../../problem/solution.js';
import { formulate } from '../column-generation/formulation.js';
import type { Lp } from '../column-generation/restricted-master.js';
import { takeWholeCounts } from '../column-generation/root.js';
import { finishSequentially } from '../sequential/finish.js';

/** More columns give the integer program more plans to find, and less time for each. */
const COLUMNS_PER_ROW = 12;
/** Of each of the LP's counts only this many plates are left open, which keeps the integers small whatever the demand. */
const OPEN_PLATES = 4;

/** Looks for a cheaper plan among the pool's patterns, taking those whose reduced cost at the `root` LP leaves room for one. */
export async function solvePoolInWholePlates(search: Search, root: Lp, work: number): Promise<void> {
  const { problem, known } = search;
  const highs = await search.highs();
  const residual = residualAfter(problem, []);
  const fixed = takeWholeCounts(problem, residual, root, OPEN_PLATES);
  const { rows, entryOf, bins, lastResorts } = formulate(search, residual, true);
  const cutoff = (plateCost(problem, known.best.runs) - 0.5) / known.priceUnit;
  const columns = [...known.pool.columns()]
    .map((column) => ({
      column,
      loss: root.thresholds[column.bin] - columnValue(column, root.multipliers, residual.demand),
    }))
    .filter(({ loss }) => loss < cutoff - root.value)
    .sort((a, b) => a.loss - b.loss)
    .slice(0, COLUMNS_PER_ROW * rows.demand.length)
    .map(({ column }) => column);
  const all = [
    ...new Set([
      ...columns,
      ...known.best.runs.map((run) => known.pool.add(run.bin, run.layout)),
      ...lastResorts.flatMap(({ column }) => column ?? []),
    ]),
  ];
  const usable = all.filter((column) => bins.includes(column.bin));
  if (usable.length === 0) return;
  const budget = limitWork(work, search.budget);
  const counts = solveInWholePlates(
    highs,
    rows,
    usable.map(entryOf),
    cutoff - plateCost(problem, fixed) / known.priceUnit,
    (spent) => budget.spend(spent),
  );
  if (!counts) return;
  const runs = usable.flatMap(({ bin, layout }, index) =>
    takeWithoutSurplus(problem, residual, { bin, layout, count: counts[index] }),
  );
  known.offer([...fixed, ...runs, ...finishSequentially(search, residual)]);
}
