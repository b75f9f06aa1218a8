import { limitWork } from '../../../pattern/budget.js';
import { type Counted, census } from '../../../pattern/census/census.js';
import type { Bin } from '../../problem/problem.js';
import type { Search } from '../../problem/search.js';
import { type Row } from '../../problem/choice.js';

/** The patterns of a row's bins that are worth enough; the grid that showed them to be all, and the work on that grid. */
export interface RowCensus {
  readonly patterns: readonly (Counted & { readonly bin: number })[];
  readonly grid: number;
  readonly work: number;
}

/** The cells of ever finer tables. A census moves on once it has spent about what the next table costs. */
const CELLS = [2e3, 2e4, 2e5, 1.2e6];
const WORK_PER_CELL = 20;
/** The largest table, which a part too thin for any coarser grid may ask for. */
const MOST_CELLS = 2e6;

/** The census of each of a row's bins, on the coarsest grid that is quick. Undefined when that takes more than `work`. */
export function rowCensus(
  { problem, budget }: Search,
  row: Row,
  values: Float64Array,
  wish: { readonly least: number; readonly isRising: boolean },
  work: number,
): RowCensus | undefined {
  const bins = row.bins.map((bin) => relaxed(problem.bins[bin]));
  const caps = problem.items.map(({ demand }) => demand);
  const thinnest = bins
    .flatMap(({ shapes }) => shapes.filter(({ item }) => values[item] > 0))
    .reduce((least, { length, width }) => Math.min(least, length, width), Math.min(bins[0].length, bins[0].width));
  const grids = [...new Set(CELLS.map((cells) => Math.min(thinnest, Math.ceil(Math.sqrt(row.area / cells)))))];
  const tableWork = (grid: number): number => (WORK_PER_CELL * row.area) / grid ** 2;
  const affordable = grids.filter((grid) => tableWork(grid) <= Math.min(work / 2, WORK_PER_CELL * MOST_CELLS));
  const whole = limitWork(work, budget);
  for (const [level, grid] of affordable.entries()) {
    const start = budget.spent;
    const within = level + 1 < affordable.length ? limitWork(tableWork(affordable[level + 1]), whole) : whole;
    const found = bins.map((bin) => census(bin, { values, caps }, { ...wish, grid }, within));
    if (found.includes(undefined)) continue;
    const patterns = found.flatMap((each = [], at) => each.map((pattern) => ({ ...pattern, bin: row.bins[at] })));
    return { patterns, grid, work: budget.spent - start };
  }
  return undefined;
}

/** Stages may cut through a matched set, so the checker lets none limit a pattern that could hold one. */
export function relaxed(bin: Bin): Bin {
  return bin.limits?.sets.size ? { ...bin, stages: Infinity } : bin;
}
