import type { Go, Role } from '../problem/method.js';
import type { Search } from '../problem/search.js';
import { kindOf } from './kinds.js';
import { METHODS } from './method-table.js';

/** A go of a method gets this share of the allowance, but the first few less, since little is known of the pace yet. */
const GO = { share: 0.03, first: 3e6, ofSoFar: 0.5, most: 1e9 };
/** How much more of the effort goes to a method that has just improved the plan, and how that fades with each other go. */
const SUCCESS_BOOST = 3;
const FADING = 0.7;
/** A method's next go is charged this far ahead, so that one with a small share does not begin with a long go. */
const ADVANCE = 0.5;
/** A go that passes still counts as one of this many seconds. */
const LEAST_SECONDS = 0.005;

interface Turn {
  readonly go: Go;
  readonly share: number;
  readonly joinsAfter: number;
  boost: number;
  /** Its seconds so far, over its share and boost at the time. The method with the least goes next. */
  debt: number;
  /** What its last go took. */
  seconds?: number;
}

/** Gives the methods their goes, more often to those that pay, until the search is ended from outside. */
export async function improve(search: Search, role: Role): Promise<void> {
  const { known, budget } = search;
  let turns = turnsOf(search, role);
  for (let goes = 0; turns.length > 0; goes++) {
    const work = Math.min(GO.most, GO.share * search.allowance, GO.first + GO.ofSoFar * budget.spent);
    const [start, successes] = [search.seconds(), known.successes];
    const joined = turns.filter(({ joinsAfter }) => joinsAfter <= start);
    const due = ({ debt, share, boost, seconds = goes && start / goes }: Turn): number =>
      debt + (ADVANCE * seconds) / (share * boost);
    const turn = (joined.length > 0 ? joined : turns).reduce((least, other) =>
      due(other) < due(least) ? other : least,
    );
    // A method that joins late is owed nothing for the time before.
    for (const other of turns) if (other.joinsAfter > start) other.debt = turn.debt;
    if (!(await turn.go(work))) turns = turns.filter((other) => other !== turn);
    turn.boost = known.successes > successes ? SUCCESS_BOOST : Math.max(1, turn.boost * FADING);
    turn.seconds = Math.max(LEAST_SECONDS, search.seconds() - start);
    turn.debt += turn.seconds / (turn.share * turn.boost);
    await search.pause();
  }
}

function turnsOf(search: Search, role: Role): Turn[] {
  return METHODS[kindOf(search)].flatMap(([method, even, odd, wait = 0]) => {
    const share = role % 2 === 0 ? even : odd;
    const go = share > 0 ? method(search, role) : undefined;
    return go ? { go, share, joinsAfter: search.isTimed ? wait : 0, boost: 1, debt: 0 } : [];
  });
}
