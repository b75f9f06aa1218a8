import type { Evidence } from '../../model/proof.js';
import type { Run } from './problem.js';
import type { Solution } from './solution.js';
/** A lower bound on what a problem's plates cost, in ticks. The values of `lp` evidence are by item. */
export interface Bound {
  readonly cost: number;
  readonly evidence: Evidence;
}

/** The master LP of the whole problem: its value in ticks, its rounds, and its simplex multipliers by item. */
export interface LpReport {
  readonly value: number;
  readonly rounds: number;
  readonly multipliers: readonly number[];
}

/** What a thread has learnt about a problem since it last told the others. */
export interface Findings {
  solution?: Solution;
  promising?: Solution;
  /** `seconds` is what its tables took, from which the time to verify it is judged. */
  bound?: Bound & { readonly seconds: number };
  columns?: Omit<Run, 'count'>[];
  lp?: LpReport;
  /** How many columns each pricer has given to a master. Only the benchmark reads it. */
  priced?: Record<string, number>;
}

/** Of two reports on the same master, the one that has got further. */
export function lowerLp(one: LpReport | undefined, other: LpReport | undefined): LpReport | undefined {
  if (!one || !other) return one ?? other;
  return { ...(other.value < one.value ? other : one), rounds: Math.max(one.rounds, other.rounds) };
}
