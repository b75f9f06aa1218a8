import type { CostUnit } from '../model/cost.js';
import type { Plan } from '../model/plan.js';

export const LP_SOLVERS = ['auto', 'js', 'highs'] as const;
export type LpSolver = (typeof LP_SOLVERS)[number];

/** What the benchmark can switch off, to show what each earns. */
export const METHODS = [
  'strips',
  'beam',
  'exact',
  'dive',
  'integer-program',
  'ruin-recreate',
  'value-correction',
] as const;
export type Method = (typeof METHODS)[number];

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

/** A thread that runs `serveSearch`. Messages are plain data that survive a structured clone. */
export interface SearchThread {
  post(message: unknown): void;
  stop(): void;
}

export type StartThread = (onMessage: (message: unknown) => void, onDeath: (cause: string) => void) => SearchThread;

export interface PlanOptions {
  /** Seconds for the whole call, building and checking the plan included. Default 10. */
  readonly timeLimit?: number;
  /** Search for this much counted work instead of a time; one unit is `WORK_PER_SECOND` on each thread. */
  readonly effort?: number;
  /** Default 1. */
  readonly threads?: number;
  readonly seed?: number;
  readonly lp?: LpSolver;
  readonly without?: readonly Method[];
  /** Aborting ends the search; the best plan so far is still returned. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** Without it the searches take turns on the calling thread. */
  readonly startThread?: StartThread;
}
