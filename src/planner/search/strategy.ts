import { solveRoot } from '../columns/root.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { longRuns, savePatterns } from '../sequential/fewer-patterns.js';
import { isComplete, plateCount } from '../solution.js';
import type { Search } from './search.js';
import {
  correcting,
  diving,
  programming,
  proving,
  Root,
  replanning,
  ruining,
  savingPatterns,
  type Tactic,
} from './tactics.js';

/** Role 0 owns the proof. Even roles lead with the LP, odd ones with the methods that need none. */
export type Role = number;

/** Past this many items one master takes longer than the whole search has. */
const MOST_LP_ITEMS = 500;
/** With at least this many plates for each item, the LP's counts are mostly whole plates and diving wins. */
const LARGE_QUANTITIES = 1;
/** A go of a method gets this share of the allowance, within these limits. */
const GO_SHARE = 0.03;
const MOST_GO_WORK = 1e9;
/** How much more of the work goes to a method that has just improved the plan, and how that fades with each other go. */
const SUCCESS_BOOST = 3;
const FADING = 0.7;
/** Where set-ups cost something, saving patterns outweighs every other method. */
const SETUP_WEIGHT = 12;
/** The last touches take at most this share of the allowance, and this work for each plate. */
const FINISH_SHARE = 0.04;
const FINISH_WORK_PER_PLATE = 2e6;
const GATHERED_PLATES = 10;

interface Turn {
  readonly tactic: Tactic;
  readonly weight: number;
  boost: number;
  /** Its work so far, over its weight and boost at the time. The method with the least goes next. */
  debt: number;
}

/** Gives the methods their goes, more often to those that pay, until the search is ended from outside. */
export async function improve(search: Search, role: Role): Promise<void> {
  const { known, budget } = search;
  const work = Math.min(MOST_GO_WORK, GO_SHARE * search.allowance);
  let turns: Turn[] = tacticsFor(search, role).map(([tactic, weight]) => ({ tactic, weight, boost: 1, debt: 0 }));
  while (turns.length > 0) {
    const turn = turns.reduce((least, other) => (other.debt < least.debt ? other : least));
    const [spent, successes] = [budget.spent, known.successes];
    if (!(await turn.tactic(work))) turns = turns.filter((other) => other !== turn);
    turn.boost = known.successes > successes ? SUCCESS_BOOST : Math.max(1, turn.boost * FADING);
    turn.debt += Math.max(work / 10, budget.spent - spent) / (turn.weight * turn.boost);
    await search.pause();
  }
}

/** The methods of a role with their shares of its work, in the order of their first goes. */
function tacticsFor(search: Search, role: Role): [Tactic, number][] {
  const { problem, known, uses } = search;
  const root = new Root(search);
  const hasLp = problem.items.length <= MOST_LP_ITEMS;
  const isLarge = plateCount(known.best.runs) >= LARGE_QUANTITIES * problem.items.length;
  const leadsWithLp = hasLp && role % 2 === 0;
  const lpShare = hasLp && uses('dive') ? (leadsWithLp ? 1 : isLarge ? 0.7 : 0) : 0;
  const otherShare = leadsWithLp ? (isLarge ? 0.05 : 0.4) : isLarge && hasLp ? 0.4 : 1;
  const withLp: [Tactic, number][] = [
    // With large quantities the exact pricer's patterns save plates, so the proof is worth finishing first.
    [
      proving(search, root, isLarge && problem.setupCost === 0 ? 15 : 3),
      hasLp && role === 0 ? (isLarge && problem.setupCost === 0 ? 6 : 2) : 0,
    ],
    [diving(search, root), lpShare],
    [
      programming(search, root),
      uses('integer-program') && search.lpSolver !== 'js' ? lpShare * (isLarge ? 0.5 : 0.15) : 0,
    ],
  ];
  const withoutLp: [Tactic, number][] = [
    [correcting(search), uses('value-correction') ? otherShare : 0],
    [ruining(search), uses('ruin-recreate') ? otherShare * (hasLp ? 1 : 0.2) : 0],
    [replanning(search), uses('value-correction') ? otherShare * 0.4 : 0],
  ];
  const setups: [Tactic, number] = [savingPatterns(search), problem.setupCost > 0 ? SETUP_WEIGHT : 0];
  const usual = leadsWithLp || (hasLp && isLarge) ? [...withLp, ...withoutLp] : [...withoutLp, ...withLp];
  return (role % 2 === 0 ? [...usual, setups] : [setups, ...usual]).filter(([, weight]) => weight > 0);
}

/** At equal cost: multipliers for the cost shares if there are none yet, fewer patterns, and the waste in one piece. */
export async function finish(search: Search, role: Role): Promise<void> {
  const { known, problem } = search;
  const plates = Math.min(GATHERED_PLATES, plateCount(known.best.runs));
  const work = Math.min(FINISH_SHARE * search.allowance, FINISH_WORK_PER_PLATE * plates);
  if (role === 0 && !known.lp && problem.items.length <= MOST_LP_ITEMS)
    await solveRoot(search, { beamWidth: 2, exactWork: 0 }, work, () => false);
  if (!isComplete(known.best)) return;
  const end = search.budget.spent + (role % 2 === 0 && known.best.runs.length > 1 ? work / 2 : 0);
  for (; search.budget.spent < end; await search.pause())
    await savePatterns(search, longRuns(known.best, search.random));
  if (!search.uses('ruin-recreate')) return;
  if (role % 2 === 1 && plates > 1) await new RuinRecreate(search, known.best, plates).squeeze(work / 2);
  await new RuinRecreate(search, known.best, role % 2 === 0 ? 1 : plates).gather(work / 2);
}
