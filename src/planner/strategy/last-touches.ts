import { forEachBlock } from '../../pattern/layout.js';
import { type Headway, polish } from '../methods/polish/polish.js';
import type { Role } from '../problem/method.js';
import type { Search } from '../problem/search.js';

/** What a search's thread knows of the end. */
export interface Closing {
  /** Until the thread is stopped; Infinity when work replaces the clock. */
  msLeft(): number;
  /** How many problems share the thread. */
  readonly problems: number;
  /** Whether the thread has both roles. */
  readonly isAlone: boolean;
}

/** The work is a few seconds' at most. A few parts can lie in only a few ways, so it grows with their cube at first. */
const WORK = { least: 2e5, perPartCubed: 3000, perPart: 1.5e6, most: 6e8 };
/** Copies of a plate and of an item past these add little that the polish could choose between. */
const MOST_COPIES = { ofPlate: 4, ofItem: 20 };
/**
 * The most work for a lone problem, as a multiple of its allowance; against the clock that is what really ends it. The
 * share falls fast with the number of problems, since the others may still save plates.
 */
const SHARE = { counted: 0.3, timed: 4, least: 0.05 };
/** Where time at the saw has a price, the work is this many times as much. */
const PRICED = 4;
/** The last offer needs this long to be heard. */
const HANDING_IN_MS = 25;

/** Once the plates are settled: makes them quick to saw. Each role tries by itself, and the better one wins. */
export async function finish(search: Search, role: Role, closing: Closing): Promise<void> {
  const isOdd = role % 2 === 1;
  if (isOdd || !closing.isAlone) await polish(search, headwayOf(search, closing), isOdd);
}

/** By work or by the clock, whichever ends first. */
function headwayOf(search: Search, { msLeft, problems, isAlone }: Closing): Headway {
  const { problem, budget } = search;
  const parts = partsToArrange(search);
  const wanted = Math.min(WORK.perPartCubed * parts ** 3, WORK.perPart * parts, WORK.most);
  const share = Math.max(SHARE.least, (search.isTimed ? SHARE.timed : SHARE.counted) / problems ** 2);
  const allowed = share * search.allowance * (isAlone ? 2 : 1);
  const work = WORK.least + (problem.saw.rate > 0 ? PRICED : 1) * Math.min(wanted, allowed);
  const [spent, start] = [budget.spent, performance.now()];
  return () => {
    const [elapsed, left] = [performance.now() - start, msLeft() - HANDING_IN_MS];
    return Math.max((budget.spent - spent) / work, left > 0 ? elapsed / (elapsed + left) : 1);
  };
}

function partsToArrange({ known, problem }: Search): number {
  let parts = 0;
  for (const { layout, count } of known.best.runs) {
    forEachBlock(layout, ({ columns, rows }) => {
      parts += columns * rows * Math.min(count, MOST_COPIES.ofPlate);
    });
  }
  return Math.min(parts, MOST_COPIES.ofItem * problem.items.length);
}
