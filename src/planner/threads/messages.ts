import type { Findings } from '../problem/findings.js';
import type { Problem } from '../problem/problem.js';
import type { LpSolver, PricingChoice, Switch } from '../problem/search.js';
import type { Solution } from '../problem/solution.js';

/** One thread's findings about one problem, for the coordinator and the other threads. */
export interface News extends Findings {
  readonly problem: number;
}

/** A thread that runs `serveSearch`. Messages are plain data that survive a structured clone. */
export interface SearchThread {
  post(message: unknown): void;
  stop(): void;
}

export type StartThread = (onMessage: (message: unknown) => void, onDeath: (cause: string) => void) => SearchThread;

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
  readonly pricing: PricingChoice;
  readonly without: readonly Switch[];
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
      /** When the threads will be stopped as things stand, as `Date.now()`. */
      readonly endsAt: number;
    }
  | { readonly kind: 'stop' };

export type Reply =
  /** `idle` once every problem has had its last touches. */
  | { readonly kind: 'turn'; readonly news: readonly News[]; readonly work: number; readonly idle: boolean }
  | { readonly kind: 'failure'; readonly cause: string };
