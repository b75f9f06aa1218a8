import type { Bound } from '../bound/bound.js';
import type { LpSolver, Method } from '../options.js';
import type { Problem, Run } from '../problem.js';
import type { Solution } from '../solution.js';

/** What one thread has learnt about one problem, for the coordinator and the other threads. */
export interface News {
  readonly problem: number;
  solution?: Solution;
  promising?: Solution;
  /** `work` is what its table took, from which the time to verify it is judged. */
  bound?: Bound & { readonly work: number };
  columns?: Omit<Run, 'count'>[];
  /** The master LP of the whole problem: its value in ticks, its rounds, and its simplex multipliers by item. */
  lp?: { readonly value: number; readonly rounds: number; readonly multipliers: readonly number[] };
}

/** Of two reports on the same master, the one that has got further. */
export function lowerLp(one: News['lp'], other: News['lp']): News['lp'] {
  if (!one || !other) return one ?? other;
  return { ...(other.value < one.value ? other : one), rounds: Math.max(one.rounds, other.rounds) };
}

/** What one warm thread of a quick machine does in about a second, and so one unit of `effort`. */
export const WORK_PER_SECOND = 2.5e8;

export interface Setup {
  readonly problems: readonly Problem[];
  readonly solutions: readonly Solution[];
  readonly bounds: readonly number[];
  readonly thread: number;
  readonly threads: number;
  readonly seed: number;
  readonly lp: LpSolver;
  readonly without: readonly Method[];
  /** About how much work each thread will get in all. */
  readonly work: number;
  /** When searches must have returned, as `Date.now()`; Infinity when work replaces the clock. */
  readonly deadline: number;
}

export type Request =
  | { readonly kind: 'setup'; readonly setup: Setup }
  /** Take in the news, search for about `work` units and reply. Problems in `finishing` only get their last touches. */
  | {
      readonly kind: 'turn';
      readonly news: readonly News[];
      readonly work: number;
      readonly finishing: readonly number[];
    }
  | { readonly kind: 'stop' };

export type Reply =
  /** `idle` once every problem has had its last touches. */
  | { readonly kind: 'turn'; readonly news: readonly News[]; readonly work: number; readonly idle: boolean }
  | { readonly kind: 'failure'; readonly cause: string };
