import type { Weighing } from '../../../model/proof.js';
import type { Choice } from '../../problem/choice.js';
import type { Valuation } from './choice-lp.js';
import type { Hurdle } from './hurdles.js';

/** A limit on what one row's plates are worth, the grid of the census that showed it, and that census's time. */
export interface Ceiling {
  readonly worth: number;
  readonly grid: number;
  readonly seconds: number;
}

/** Values that some choices of plates are too poor for. */
export interface Trial {
  readonly values: Float64Array;
  readonly needed: number;
  /** By row: the lowest worth that may yet be proven, and what is proven so far. */
  readonly hoped: number[];
  readonly proven: Ceiling[];
  /** A choice that passes, but for which no patterns add up to the order; and the time that showed that. */
  readonly exhausted?: { readonly choice: Choice; readonly seconds: number; readonly weighings?: readonly Weighing[] };
}

/** No plate holds more than the whole order, which takes no census to show. */
export function unprovenTrial({ values, needed, worths }: Valuation): Trial {
  const hoped = worths.map((worth) => Math.min(worth, needed));
  return { values, needed, hoped, proven: worths.map(() => ({ worth: needed, grid: 1, seconds: 0 })) };
}

export function hopedHurdle({ needed, hoped, exhausted }: Trial): Hurdle {
  return { needed, worths: hoped, exhausted: exhausted?.choice };
}

export function provenHurdle({ needed, proven, exhausted }: Trial): Hurdle {
  return { needed, worths: proven.map(({ worth }) => worth), exhausted: exhausted?.choice };
}

/** About what verifying it takes. */
export function secondsOf({ proven, exhausted }: Trial): number {
  return proven.reduce((sum, { seconds }) => sum + seconds, exhausted?.seconds ?? 0);
}
