import { suitsBacktracking } from '../methods/bars/backtracking.js';
import { copiesOf, orderedArea, type Problem } from '../problem/problem.js';
import type { Search } from '../problem/search.js';
import { plateCount } from '../problem/solution.js';

/** Past this many items one master takes longer than the whole search has. */
const MOST_LP_ITEMS = 500;
/** With small quantities the LP pays only in a search that has this work times (items x parts on a plate) squared. */
const LP_WORK = 200;
const CROWDED_PLATE = 7;
/** With fewer copies for each size than this, no pattern repeats. */
const SINGLE_PARTS = 1.8;
/** Up to this many sizes, refuting the cheaper choices of plates often ends in a proof: of any parts, and of repeated ones. */
const FEW_SIZES = { single: 30, repeated: 70 };
/** With at least this many plates for each item, the LP's counts are mostly whole plates and diving wins. */
const LARGE_QUANTITIES = 1;
/** The same for a roll, in squares of its width. */
const LONG_RUNS = 2;
/** With fewer lengths, bars are mostly proven before `highs` has loaded. */
const MANY_LENGTHS = 25;

/** Orders of one kind are served best by the same methods. */
export type Kind =
  /** Small quantities, large ones, large ones with a set-up cost, and too many sizes for an LP. */
  | 'small'
  | 'large'
  | 'setups'
  | 'many'
  /** Small quantities on several stock rows: of few sizes, of many sizes that lie few to a plate, and many to a plate. */
  | 'priced'
  | 'sparse'
  | 'crowded'
  /** DF/HC is to be the only source of patterns. */
  | 'alone'
  /** Bars in many lengths, and rolls by quantity. */
  | 'bars'
  | 'rolls'
  | 'longRolls';

export function kindOf(search: Search): Kind {
  const { problem, known, pricing, allowance } = search;
  if (problem.kind === 'rolls') return hasLongRuns(problem) ? 'longRolls' : 'rolls';
  if (pricing === 'dfhc') return 'alone';
  const items = problem.items.length;
  if (items > MOST_LP_ITEMS) return 'many';
  if (items >= MANY_LENGTHS && problem.setupCost === 0 && suitsBacktracking(search)) return 'bars';
  const plates = plateCount(known.best.runs);
  if (plates >= LARGE_QUANTITIES * items) return problem.setupCost > 0 ? 'setups' : 'large';
  const parts = copiesOf(problem);
  const onPlate = Math.min(CROWDED_PLATE, parts / plates);
  const isTooShort = allowance < LP_WORK * (items * onPlate) ** 2;
  if (problem.kind === 'plates' && new Set(problem.bins.map(({ stock }) => stock)).size > 1) {
    const isSingle = parts < SINGLE_PARTS * items;
    if (items <= FEW_SIZES[isSingle ? 'single' : 'repeated']) return 'priced';
    if (isSingle && onPlate === CROWDED_PLATE) return 'crowded';
    if (!isTooShort) return 'sparse';
  }
  return isTooShort ? 'many' : 'small';
}

/** Whether the order takes some squares of the roll's width for each item, so that sections will repeat. */
function hasLongRuns(problem: Problem): boolean {
  const { items, bins } = problem;
  return items.length <= MOST_LP_ITEMS && orderedArea(problem) >= LONG_RUNS * items.length * bins[0].width ** 2;
}
