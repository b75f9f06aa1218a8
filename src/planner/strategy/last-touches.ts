import { forEachBlock } from '../../pattern/layout.js';
import { longRuns, savePatterns } from '../methods/pattern-saving/fewer-patterns.js';
import { type Headway, polish } from '../methods/polish/polish.js';
import type { Role } from '../problem/method.js';
import type { Search } from '../problem/search.js';
import { isComplete, plateCount } from '../problem/solution.js';

/** What a search's thread knows of the end. */
export interface Closing {
  /** Until the thread is stopped; Infinity when work replaces the clock. */
  msLeft(): number;
  /** How many problems share the thread. */
  readonly problems: number;
  /** Whether the thread has both roles. */
  readonly isAlone: boolean;
}

/** The work is about a second's at most. A few parts can lie in only a few ways, so it grows with their cube at first. */
const WORK = { least: 2e5, perPartCubed: 3000, perPart: 2e6, most: 3e8 };
/** Copies of a plate and of an item past these add little that the polish could choose between. */
const MOST_COPIES = { ofPlate: 3, ofItem: 12 };
/** The most of its allowance that a lone problem may take, and one of many, whose rivals may still save plates. */
const SHARE = { alone: 0.3, ofMany: 0.05 };
/** Where time at the saw has a price, the work is this many times as much. */
const PRICED = 4;
/** The last offer needs this long to be heard. */
const HANDING_IN_MS = 25;
/** The share of an odd role's touches that looks for longer runs first, from this many plates for each item. */
const LONGER_RUNS = { share: 0.1, platesPerItem: 0.5 };

/** Once the plates are settled: makes them quick to saw. Each role tries by itself, and the better one wins. */
export async function finish(search: Search, role: Role, closing: Closing): Promise<void> {
  const { known, problem } = search;
  const isOdd = role % 2 === 1;
  if (closing.isAlone && !isOdd) return;
  const headway = headwayOf(search, closing);
  const hasLongRuns = plateCount(known.best.runs) >= LONGER_RUNS.platesPerItem * problem.items.length;
  if (isOdd && hasLongRuns && search.pricing === 'auto' && isComplete(known.best))
    await lessenPatterns(search, headway);
  await polish(search, headway, isOdd);
}

async function lessenPatterns(search: Search, headway: Headway): Promise<void> {
  const { known, random } = search;
  for (; headway() < LONGER_RUNS.share && known.best.runs.length > 2; await search.pause()) {
    await savePatterns(search, longRuns(known.best, random));
  }
}

/** By work or by the clock, whichever ends first. */
function headwayOf(search: Search, { msLeft, problems, isAlone }: Closing): Headway {
  const { problem, budget } = search;
  const parts = partsToArrange(search);
  const wanted = Math.min(WORK.perPartCubed * parts ** 3, WORK.perPart * parts, WORK.most);
  const allowed = Math.max(SHARE.ofMany, SHARE.alone / problems) * search.allowance * (isAlone ? 2 : 1);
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
