import type { CostUnit } from '../model/cost.js';
import type { Plan } from '../model/plan.js';
import type { SearchOptions } from './threads/coordinate.js';

/** The best plan so far. */
export interface Progress {
  readonly plates: number;
  readonly cost: number;
  readonly lowerBound: number;
  readonly costUnit: CostUnit;
  /** The master LP's latest value, in the cost unit, and the pricing rounds so far. */
  readonly lp?: { readonly value: number; readonly rounds: number };
  /** Absent when `effort` replaces the clock. */
  readonly secondsLeft?: number;
  /** Rises whenever the plan or its bound has changed. */
  readonly revision: number;
  /** Builds and checks that plan, which takes a moment. */
  plan(): Plan;
}

export interface PlanOptions extends SearchOptions {
  /** Seconds for the whole call, building and checking the plan included. Default 10. */
  readonly timeLimit?: number;
  /** Patterns of an earlier plan that this one keeps, as far as they still suit the job. */
  readonly locked?: Pick<Plan, 'job' | 'patterns'>;
  readonly onProgress?: (progress: Progress) => void;
}
