import { type Budget, limitWork } from './budget.js';
import { cappedSearch, MAX_CAP } from './capped/capped-search.js';
import { exactTable, tableWork } from './exact-table.js';
import { coarsen } from './grid.js';
import type { Incumbent } from './incumbent.js';
import { capLayout } from './layout.js';
import type { Plate, Wanted } from './plate.js';
import { mostCopies } from './priced.js';

/** A table of more work than this may not end in time, so one on a rough grid goes first. */
const LONG_TABLE = 1e8;
/** Cells a side: the rough grid, and the one that stands in for a table that is too large. */
const ROUGH_CELLS = 600;
const FINE_CELLS = 2400;
/** With unlimited copies the bottom-up search seldom gains on the fine grid's table, so it gets only this much work. */
const WORK_AFTER_TABLE = 3e8;

/** Raises the incumbent to the optimum if the budget allows, and returns whether it is proven. */
export function exactSearch(plate: Plate, wanted: Wanted, best: Incumbent, budget: Budget): boolean {
  const { values, caps } = wanted;
  /** Offers the best pattern for unlimited copies, cut down to the caps, and returns its value before that. */
  const tabulate = (grid: Plate): number => {
    const table = exactTable(grid, values, budget);
    best.offer(caps ? capLayout(table?.layout, caps) : table?.layout);
    best.nodes += table?.cells ?? 0;
    return table?.value ?? Infinity;
  };

  const work = tableWork(plate, values);
  if (work > LONG_TABLE) tabulate(coarsen(plate, ROUGH_CELLS));
  if (!caps && work < Infinity) return tabulate(plate) < Infinity;
  // With caps the table still settles the matter when its pattern keeps them.
  if (work <= LONG_TABLE && tabulate(plate) < best.needed) return true;
  if (!caps) tabulate(coarsen(plate, FINE_CELLS));
  const finite = Array.from(mostCopies(plate, values.length), (most, item) => Math.min(most, caps?.[item] ?? most));
  if (finite.some((cap) => cap > MAX_CAP)) return false;
  return cappedSearch(plate, { values, caps: finite }, best, caps ? budget : limitWork(WORK_AFTER_TABLE, budget));
}
