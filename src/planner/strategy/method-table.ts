import { backtracking, suitsBacktracking } from '../methods/bars/backtracking.js';
import { columnGeneration } from '../methods/column-generation/root.js';
import { diving } from '../methods/diving/diving.js';
import { programming } from '../methods/integer-program/programming.js';
import { savingPatterns } from '../methods/pattern-saving/saving-patterns.js';
import { refuting } from '../methods/refutation/refuting.js';
import { crossing } from '../methods/rolls/crossing.js';
import { sectioning } from '../methods/rolls/sectioning.js';
import { shortening } from '../methods/rolls/shortening.js';
import { ruining } from '../methods/ruin/ruining.js';
import { stacking } from '../methods/stacks/stacking.js';
import { correcting, replanning } from '../methods/value-correction/correcting.js';
import type { Go, Method, Role } from '../problem/method.js';
import { areaOf } from '../problem/prices.js';
import type { Problem } from '../problem/problem.js';
import type { Search } from '../problem/search.js';
import { plateCount } from '../problem/solution.js';

/** Past this many items one master takes longer than the whole search has. */
const MOST_LP_ITEMS = 500;
/** With small quantities the LP pays only in a search that has this work times (items x parts on a plate) squared. */
const LP_WORK = 200;
const CROWDED_PLATE = 7;
/** Up to this many sizes, refuting the cheaper choices of plates usually ends in a proof. */
const FEW_SIZES = 30;
/** With fewer copies for each size than this, no pattern repeats. */
const SINGLE_PARTS = 1.8;
/** With at least this many plates for each item, the LP's counts are mostly whole plates and diving wins. */
const LARGE_QUANTITIES = 1;
/** The same for a roll, in squares of its width. */
const LONG_RUNS = 2;
/** With fewer lengths, bars are mostly proven before `highs` has loaded. */
const MANY_LENGTHS = 25;
/** A job of this few items is usually proven in its first go, before any other method has started. */
const SETTLED_AT_ONCE = 12;
/** About what loading `highs`, compiling ruin and recreate, and the first rounds of a master cost, as work. */
const START_WORK = { program: 3e7, ruin: 1e7, lpPerItemSquared: 1000, mostLp: 1e7 };

type Kind =
  /** Small quantities, large ones, large ones with a set-up cost, and too many sizes for an LP. */
  | 'small'
  | 'large'
  | 'setups'
  | 'many'
  /** Small quantities on several stock rows: of few sizes, and of single parts that lie many to a plate. */
  | 'priced'
  | 'singles'
  /** DF/HC is to be the only source of patterns. */
  | 'alone'
  /** Bars in many lengths, and rolls by quantity. */
  | 'bars'
  | 'rolls'
  | 'longRolls';

/** Where a row does not name these kinds, its `small` shares hold. */
const KINDS_OF_SMALL: readonly Kind[] = ['small', 'priced', 'singles'];

/** A method, and by kind of order its share of the work in an even role and in an odd one. */
interface Row extends Partial<Record<Kind, readonly [even: number, odd: number]>> {
  readonly method: Method;
  /** Against the clock, the work that the search does first, so that a very short one is not used up by starting this. */
  readonly wait?: (items: number, kind: Kind) => number;
}

const lpWait = (items: number, kind: Kind): number =>
  KINDS_OF_SMALL.includes(kind) ? Math.min(START_WORK.mostLp, START_WORK.lpPerItemSquared * items ** 2) : 0;
const refutingWait = (items: number, kind: Kind): number => (items <= SETTLED_AT_ONCE ? 0 : lpWait(items, kind));
const ruinWait = (): number => START_WORK.ruin;

/** Methods have their first goes in this order. */
const METHODS: readonly Row[] = [
  { method: stacking([ruining, savingPatterns]), small: [4, 4], many: [4, 4] },
  { method: stacking([diving, savingPatterns]), large: [20, 20], setups: [20, 20], alone: [20, 20], bars: [20, 20] },
  { method: stacking([]), rolls: [2, 2], longRolls: [2, 2] },
  {
    method: refuting,
    small: [3, 0],
    priced: [12, 0],
    singles: [0, 0],
    large: [3, 0],
    setups: [0.5, 0],
    wait: refutingWait,
  },
  { method: columnGeneration(3), small: [2, 0], singles: [0.4, 0], setups: [1, 0], alone: [2, 0], wait: lpWait },
  // The exact pricer's patterns save plates on large quantities, so there the proof is worth finishing first.
  { method: columnGeneration(15), large: [6, 0] },
  {
    method: diving,
    small: [1, 0],
    priced: [0.3, 0],
    singles: [0, 0],
    large: [1, 0.7],
    setups: [0.5, 0],
    alone: [1, 1],
    wait: lpWait,
  },
  { method: correcting, small: [0.4, 1], bars: [0, 0.4], large: [0.05, 0.4], setups: [0, 0.2], many: [1, 1] },
  { method: replanning, small: [0.15, 0.4], large: [0, 0.15], many: [0.4, 1] },
  {
    method: ruining,
    small: [0.8, 2.2],
    priced: [0.2, 2.2],
    singles: [4, 4],
    large: [0.1, 0.6],
    setups: [0.1, 0.1],
    many: [0.2, 0.2],
    wait: ruinWait,
  },
  {
    method: programming,
    small: [0.15, 0],
    priced: [0, 0],
    singles: [0, 0],
    large: [0.5, 0.35],
    wait: () => START_WORK.program,
  },
  { method: backtracking, bars: [1, 1] },
  { method: backtracking, small: [0, 2], large: [0, 1], wait: () => START_WORK.program },
  { method: programming, bars: [0, 0.15] },
  { method: sectioning, longRolls: [1, 0.5] },
  { method: shortening, rolls: [1, 1], longRolls: [0.1, 0.5] },
  { method: crossing, rolls: [0.1, 0], longRolls: [0.1, 0] },
  { method: correcting, rolls: [0, 0.1], longRolls: [0.05, 0.2] },
  { method: savingPatterns, small: [1, 1], setups: [6, 6], many: [1, 1] },
];

export interface Portion {
  readonly go: Go;
  readonly share: number;
  readonly joinsAfter: number;
}

/** The methods of a role, each with its share of the work. */
export function portionsFor(search: Search, role: Role): Portion[] {
  const kind = kindOf(search);
  return METHODS.flatMap(({ method, wait, small, [kind]: own }) => {
    const share = (own ?? (KINDS_OF_SMALL.includes(kind) ? small : undefined))?.[role % 2];
    const go = share ? method(search, role) : undefined;
    const joinsAfter = search.isTimed && wait ? wait(search.problem.items.length, kind) : 0;
    return go && share ? [{ go, share, joinsAfter }] : [];
  });
}

function kindOf(search: Search): Kind {
  const { problem, known, pricing, allowance } = search;
  if (problem.kind === 'rolls') return hasLongRuns(problem) ? 'longRolls' : 'rolls';
  if (pricing === 'dfhc') return 'alone';
  const items = problem.items.length;
  if (items > MOST_LP_ITEMS) return 'many';
  if (items >= MANY_LENGTHS && problem.setupCost === 0 && suitsBacktracking(search)) return 'bars';
  const plates = plateCount(known.best.runs);
  if (plates >= LARGE_QUANTITIES * items) return problem.setupCost > 0 ? 'setups' : 'large';
  const parts = problem.items.reduce((sum, item) => sum + item.demand, 0);
  const onPlate = Math.min(CROWDED_PLATE, parts / plates);
  if (problem.kind === 'plates' && new Set(problem.bins.map(({ stock }) => stock)).size > 1) {
    if (items <= FEW_SIZES) return 'priced';
    if (onPlate === CROWDED_PLATE && parts < SINGLE_PARTS * items) return 'singles';
  }
  return allowance < LP_WORK * (items * onPlate) ** 2 ? 'many' : 'small';
}

/** Whether the order takes some squares of the roll's width for each item, so that sections will repeat. */
function hasLongRuns({ items, bins }: Problem): boolean {
  const area = items.reduce((sum, item) => sum + item.demand * areaOf(item), 0);
  return items.length <= MOST_LP_ITEMS && area >= LONG_RUNS * items.length * bins[0].width ** 2;
}
