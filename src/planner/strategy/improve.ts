import type { Role } from '../problem/method.js';
import type { Search } from '../problem/search.js';
import { type Portion, portionsFor } from './method-table.js';

/** A go of a method gets this share of the allowance, within these limits. */
const GO_SHARE = 0.03;
const MOST_GO_WORK = 1e9;
/** How much more of the work goes to a method that has just improved the plan, and how that fades with each other go. */
const SUCCESS_BOOST = 3;
const FADING = 0.7;

interface Turn extends Portion {
  boost: number;
  /** Its work so far, over its share and boost at the time. The method with the least goes next. */
  debt: number;
}

/** Gives the methods their goes, more often to those that pay, until the search is ended from outside. */
export async function improve(search: Search, role: Role): Promise<void> {
  const { known, budget } = search;
  let turns: Turn[] = portionsFor(search, role).map((portion) => ({ ...portion, boost: 1, debt: 0 }));
  while (turns.length > 0) {
    const work = Math.min(MOST_GO_WORK, GO_SHARE * search.allowance);
    const turn = turns.reduce((least, other) => (other.debt < least.debt ? other : least));
    const [spent, successes] = [budget.spent, known.successes];
    if (spent >= turn.joinsAfter && !(await turn.go(work))) turns = turns.filter((other) => other !== turn);
    turn.boost = known.successes > successes ? SUCCESS_BOOST : Math.max(1, turn.boost * FADING);
    turn.debt += Math.max(work / 10, budget.spent - spent) / (turn.share * turn.boost);
    await search.pause();
  }
}
