import { greatestCommonDivisor } from '../model/length.js';
import { type Layout, layoutValue } from './layout.js';

/** The best pattern so far, which several searches share, and the least value that would be a gain on it. */
export interface Incumbent {
  readonly value: number;
  readonly layout: Layout | undefined;
  /** An upper bound below this proves the pattern best. */
  readonly needed: number;
  /** Nodes that the searches have generated. */
  nodes: number;
  /** Keeps a layout that fits the plate and the caps, if it is worth more. */
  offer(layout: Layout | undefined): void;
}

/** Well above the relative float error of a bound. */
const TOLERANCE = 1e-12;

export function emptyIncumbent(values: readonly number[]): Incumbent {
  // Whole values can only rise by their common divisor.
  const step = values.every(Number.isSafeInteger) ? values.reduce(greatestCommonDivisor, 0) : 0;
  const best = {
    value: 0,
    layout: undefined as Layout | undefined,
    needed: Number.MIN_VALUE,
    nodes: 0,
    offer(layout: Layout | undefined): void {
      const value = layoutValue(layout, values);
      if (value <= best.value) return;
      best.value = value;
      best.layout = layout;
      best.needed = value + Math.max(step - value * TOLERANCE, value * TOLERANCE);
    },
  };
  return best;
}
