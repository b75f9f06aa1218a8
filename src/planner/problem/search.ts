import type { Highs } from 'highs';
import type { Budget } from '../../pattern/budget.js';
import type { Knowledge } from './knowledge.js';
import type { Problem } from './problem.js';
import type { Random } from './random.js';

export const LP_SOLVERS = ['auto', 'js', 'highs'] as const;
export type LpSolver = (typeof LP_SOLVERS)[number];

/** `dfhc` is Gilmore and Gomory's method alone: the master in javascript-lp-solver, DF/HC for its columns, and diving. */
export const PRICINGS = ['auto', 'dfhc'] as const;
export type PricingChoice = (typeof PRICINGS)[number];

/** What the benchmark can switch off, to show what each earns. */
export const SWITCHES = [
  'exact',
  'dive',
  'integer-program',
  'ruin-recreate',
  'value-correction',
  'aiming',
  'refutation',
] as const;
export type Switch = (typeof SWITCHES)[number];

/** All that stays switched on when the pricing is `dfhc`. The exact table then only proves the bound. */
export const DFHC_ALONE: readonly Switch[] = ['exact', 'dive'];

/** Lets other tasks, and messages, have their turn. It throws to end the search. */
export type Pause = () => Promise<void>;

/** All that a method needs to work on a problem. */
export interface Search {
  readonly problem: Problem;
  readonly known: Knowledge;
  readonly random: Random;
  readonly budget: Budget & { readonly spent: number };
  /** About how much work this search will get in all. */
  readonly allowance: number;
  /** Whether the clock ends it, and not a count of work. */
  readonly isTimed: boolean;
  /** How long this search has run: by the clock if that ends it, and else as its work goes. */
  readonly seconds: () => number;
  readonly pause: Pause;
  readonly lpSolver: LpSolver;
  readonly pricing: PricingChoice;
  readonly highs: () => Promise<Highs>;
  readonly uses: (name: Switch) => boolean;
}
