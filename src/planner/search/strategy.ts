import { solveRoot } from '../columns/root.js';
import { poorPlates } from '../poor-plates.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { longRuns, savePatterns } from '../sequential/fewer-patterns.js';
import { ValueCorrection } from '../sequential/value-correction.js';
import { isComplete, plateCount } from '../solution.js';
import type { Search } from './search.js';
import { MOST_LP_ITEMS, type Portion, type Role, tacticsFor } from './shares.js';

/** A go of a method gets this share of the allowance, within these limits. */
const GO_SHARE = 0.03;
const MOST_GO_WORK = 1e9;
/** How much more of the work goes to a method that has just improved the plan, and how that fades with each other go. */
const SUCCESS_BOOST = 3;
const FADING = 0.7;
/** The last touches take at most this share of the allowance, and this work for each plate. */
const FINISH_SHARE = 0.04;
const FINISH_WORK_PER_PLATE = 5e6;
const GATHERED_PLATES = 10;
const FINISH_BEAM = 6;

interface Turn extends Portion {
  boost: number;
  /** Its work so far, over its share and boost at the time. The method with the least goes next. */
  debt: number;
}

/** Gives the methods their goes, more often to those that pay, until the search is ended from outside. */
export async function improve(search: Search, role: Role): Promise<void> {
  const { known, budget } = search;
  let turns: Turn[] = tacticsFor(search, role).map((portion) => ({ ...portion, boost: 1, debt: 0 }));
  while (turns.length > 0) {
    const work = Math.min(MOST_GO_WORK, GO_SHARE * search.allowance);
    const turn = turns.reduce((least, other) => (other.debt < least.debt ? other : least));
    const [spent, successes] = [budget.spent, known.successes];
    if (spent >= turn.joinsAfter && !(await turn.tactic(work))) turns = turns.filter((other) => other !== turn);
    turn.boost = known.successes > successes ? SUCCESS_BOOST : Math.max(1, turn.boost * FADING);
    turn.debt += Math.max(work / 10, budget.spent - spent) / (turn.share * turn.boost);
    await search.pause();
  }
}

/** At equal cost: multipliers for the cost shares if there are none yet, fewer patterns, and the waste in one piece. */
export async function finish(search: Search, role: Role): Promise<void> {
  const { known, problem } = search;
  const plates = Math.min(GATHERED_PLATES, plateCount(known.best.runs));
  const work = Math.min(FINISH_SHARE * search.allowance, FINISH_WORK_PER_PLATE * plates);
  if (role === 0 && !known.lp && problem.items.length <= MOST_LP_ITEMS)
    await solveRoot(search, { beamWidth: 2, exactWork: 0 }, work, () => false);
  if (!isComplete(known.best)) return;
  if (role % 2 === 0) await lessenPatterns(search, work / 2);
  else if (plates > 1) await emptyLastPlate(search, plates, work / 2);
  if (search.uses('ruin-recreate'))
    await new RuinRecreate(search, known.best, role % 2 === 0 ? plates : 1).gather(work / (role % 2 === 0 ? 2 : 8));
}

async function lessenPatterns(search: Search, work: number): Promise<void> {
  const { known, budget, random } = search;
  for (const end = budget.spent + work; budget.spent < end && known.best.runs.length > 1; await search.pause()) {
    await savePatterns(search, longRuns(known.best, random));
  }
}

/** Plans the poorest plates again, which moves their waste to the last of them. */
async function emptyLastPlate(search: Search, plates: number, work: number): Promise<void> {
  const { problem, known, budget, random } = search;
  const { fixed } = poorPlates(problem, known.best.runs, plates, Infinity, random);
  const correction = new ValueCorrection(search);
  for (const end = budget.spent + work; budget.spent < end && search.uses('value-correction'); await search.pause()) {
    await correction.pass(FINISH_BEAM, fixed);
  }
  if (search.uses('ruin-recreate')) await new RuinRecreate(search, known.promising, plates).squeeze(work / 2);
}
