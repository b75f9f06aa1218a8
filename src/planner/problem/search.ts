import type { Highs } from 'highs';
import type { Budget } from '../../pattern/budget.js';
import type { Knowledge } from './knowledge.js';
import type { Problem } from './problem.js';
import type { Random } from './random.js';

export const LP_SOLVERS = ['auto', 'js', 'highs'] as const;
export type LpSolver = (typeof LP_SOLVERS)[number];

/** What the benchmark can switch off, to show what each earns. */
export const SWITCHES = [
  'strips',
  'beam',
  'exact',
  'dive',
  'integer-program',
  'ruin-recreate',
  'value-correction',
] as const;
export type Switch = (typeof SWITCHES)[number];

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
  readonly pause: Pause;
  readonly lpSolver: LpSolver;
  readonly highs: () => Promise<Highs>;
  readonly uses: (name: Switch) => boolean;
}
