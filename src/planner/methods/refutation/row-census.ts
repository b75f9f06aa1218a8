import { limitWork } from '../../../pattern/budget.js';
import { type Counted, census } from '../../../pattern/census/census.js';
import { kindestGrid } from '../../bound/kindest-grid.js';
import type { Bin } from '../../problem/problem.js';
import type { Court } from './court.js';
import type { Ceiling } from './trial.js';

/** The patterns of a row's bins that are worth enough; the grid that showed them to be all, and the time on that grid. */
export interface RowCensus extends Omit<Ceiling, 'worth'> {
  readonly patterns: readonly (Counted & { readonly bin: number })[];
}

/** The cells of ever finer tables. A census moves on once it has spent about what the next table costs. */
const CELLS = [2e3, 2e4, 2.5e5, 1.5e6];
const WORK_PER_CELL = 20;
/** The largest table, which a part too thin for any coarser grid may ask for. */
const MOST_CELLS = 2e6;
/** A row whose census has failed this often in a row on a table begins with the next. */
const MOST_FAILURES = 2;

/** The census of each of a row's bins, on the coarsest grid that is quick. Undefined when that takes more than `work`. */
export function rowCensus(
  court: Court,
  row: number,
  values: Float64Array,
  wish: { readonly least: number; readonly isRising: boolean },
  work: number,
): RowCensus | undefined {
  const { search, rows } = court;
  const { problem, budget } = search;
  const bins = rows[row].bins.map((bin) => relaxed(problem.bins[bin]));
  const caps = problem.items.map(({ demand }) => demand);
  const grids = gridsOf(court, row, values, work);
  const failures = court.failures[row];
  const whole = limitWork(work, budget);
  for (const [level, grid] of grids.entries()) {
    const isLast = level === grids.length - 1;
    if (failures[level] >= MOST_FAILURES && (!isLast || work < court.work)) continue;
    const start = search.seconds();
    const within = isLast ? whole : limitWork(tableWork(court, row, grids[level + 1]), whole);
    const found = bins.map((bin) => census(bin, { values, caps }, { ...wish, grid }, within));
    failures[level] = found.includes(undefined) ? (failures[level] ?? 0) + 1 : 0;
    if (failures[level] > 0) continue;
    const patterns = found.flatMap((each = [], at) => each.map((pattern) => ({ ...pattern, bin: rows[row].bins[at] })));
    return { patterns, grid, seconds: search.seconds() - start };
  }
  return undefined;
}

/** Ever finer, as far as a table takes at most three quarters of `work`. */
function gridsOf(court: Court, row: number, values: Float64Array, work: number): number[] {
  const { items, bins } = court.search.problem;
  const own = court.rows[row].bins.map((bin) => bins[bin]);
  const thinnest = own
    .flatMap(({ shapes }) => shapes.filter(({ item }) => values[item] > 0))
    .reduce((least, { length, width }) => Math.min(least, length, width), Math.min(own[0].length, own[0].width));
  const grids = CELLS.map((cells) =>
    Math.min(thinnest, kindestGrid(items, values, own[0], Math.ceil(Math.sqrt(court.rows[row].area / cells)))),
  );
  const most = Math.min(0.75 * work, WORK_PER_CELL * MOST_CELLS);
  return [...new Set(grids)].filter((grid) => tableWork(court, row, grid) <= most);
}

function tableWork({ rows }: Court, row: number, grid: number): number {
  return (WORK_PER_CELL * rows[row].area) / grid ** 2;
}

/** Stages may cut through a matched set, so the checker lets none limit a pattern that could hold one. */
function relaxed(bin: Bin): Bin {
  return bin.limits?.sets.size ? { ...bin, stages: Infinity } : bin;
}
