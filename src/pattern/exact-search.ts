import { bestPattern } from './best-pattern.js';
import { type Budget, limitWork } from './budget.js';
import { cappedSearch, MAX_CAP } from './capped/capped-search.js';
import { needsNoRounding } from './capped/relaxation.js';
import { tableWork } from './exact-table.js';
import { coarsen } from './grid.js';
import type { Incumbent } from './incumbent.js';
import { capLayout } from './layout.js';
import type { Plate, Wanted } from './plate.js';
import { mostCopies } from './priced.js';

/** A table of more work than this may not end in time, so one on a rough grid goes first. */
const LONG_TABLE = 1e8;
/** Cells a side: the rough grid, and the one that stands in for a table that is too large. */
const ROUGH_CELLS = 400;
const FINE_CELLS = 2400;
/** With caps on a large plate, a search on the rough grid gets this much work to find a good pattern early. */
const ROUGH_WORK = 1.2e8;
/** With unlimited copies the bottom-up search seldom gains on the fine grid's table, so it gets only this much work. */
const WORK_AFTER_TABLE = 3e8;

/** Raises the incumbent to the optimum if the budget allows, and returns whether it is proven. */
export function exactSearch(plate: Plate, wanted: Wanted, best: Incumbent, budget: Budget): boolean {
  const { values, caps } = wanted;
  /** Offers the best pattern for unlimited copies, cut down to the caps. Returns whether no better one is left on `grid`. */
  const tabulate = (grid: Plate): boolean => {
    const found = bestPattern(grid, values, best.needed, budget);
    if (!found) return false;
    best.offer(caps ? capLayout(found.layout, caps) : found.layout);
    best.nodes += found.cells;
    return !caps || found.value < best.needed;
  };

  const buildUp = (grid: Plate, work: number): boolean => {
    const finite = Array.from(mostCopies(grid, values.length), (most, item) => Math.min(most, caps?.[item] ?? most));
    return (
      finite.every((cap) => cap <= MAX_CAP) &&
      cappedSearch(grid, { values, caps: finite }, best, limitWork(work, budget))
    );
  };

  const work = tableWork(plate, values);
  if (caps) {
    if (!needsNoRounding(plate)) {
      buildUp(coarsen(plate, ROUGH_CELLS), ROUGH_WORK);
      // The bounds will be rounded, so only the plate's own table can prove a pattern that the caps hardly restrict.
      if (work <= LONG_TABLE && tabulate(plate)) return true;
    }
    return buildUp(plate, Infinity);
  }
  if (work > LONG_TABLE) tabulate(coarsen(plate, ROUGH_CELLS));
  if (work < Infinity) return tabulate(plate);
  tabulate(coarsen(plate, FINE_CELLS));
  return buildUp(plate, WORK_AFTER_TABLE);
}
