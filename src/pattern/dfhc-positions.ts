import { h1Positions, sizeAlong, sizesAlong } from './cut-positions.js';
import type { Axis, Plate } from './plate.js';
import type { Priced } from './priced.js';

/** The cuts that DF/HC tries along one axis: the paper's P or Q. */
export interface CutSet {
  /** Ascending, above 0. */
  readonly positions: readonly number[];
  /** Whether no optimum can be lost by cutting only here. */
  readonly exhaustive: boolean;
}

/** H1 sets in here even when it is off, to keep memory in bounds. */
const MAX_POINTS = 100_000;

/** Herz's positions under H1. */
export function herzCuts(plate: Plate, shapes: readonly Priced[], axis: Axis, maxPoints = MAX_POINTS): CutSet {
  const limit = Math.min(maxPoints, MAX_POINTS);
  const { positions, dropped } = h1Positions(sizesAlong(shapes, axis), sizeAlong(plate, axis), limit);
  return { positions: positions.slice(1), exhaustive: !dropped };
}
