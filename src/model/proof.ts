import type { Length } from './length.js';

/**
 * Evidence for a lower bound on what the plates of some parts cost.
 *
 * Every kind gives each part a value and limits what one plate of each stock row can be worth. The plates of any plan
 * must together be worth as much as the parts, so no plan costs less than the cheapest that are. All sizes have the kerf
 * folded in: a part's size + kerf, and a plate's usable size + kerf.
 */
export type Proof = Evidence & {
  /** Indexes of the parts, counted at the quantities that the plan makes. No material appears in two proofs. */
  readonly parts: readonly number[];
};

export type Evidence =
  /** Parts and plates are worth their area. */
  | { readonly kind: 'area' }
  /**
   * Every choice of plates that costs less than `cheapest` is too small by area, or fails one of the `trials`. A choice
   * is a number of plates for each of the rows in `stock`.
   */
  | {
      readonly kind: 'refutation';
      readonly stock: readonly number[];
      readonly cheapest: readonly number[];
      readonly trials: readonly Trial[];
    }
  /** Parts and plates are worth their area after a scale on each side; a part takes the least of the ways round that it fits. */
  | { readonly kind: 'dual-feasible'; readonly length: Scale; readonly width: Scale }
  /**
   * Parts are worth `values` (simplex multipliers, in the order of `parts`), and a plate its best guillotine pattern
   * of one material with unlimited copies, after parts and plate are rounded down to whole steps of `grid`. That pattern
   * obeys the stage limit, starting either way, when `staged`. A part with a side below one step must be worth 0.
   */
  | { readonly kind: 'lp'; readonly values: readonly number[]; readonly grid: Length; readonly staged: boolean }
  /**
   * For bars and rolls. Parts are worth `values`, and a bar its best choice of lengths, with no more copies than are made.
   * On a roll each value is spread evenly along its part, and a unit of length is worth the best parts that fit side by
   * side. Sizes are rounded down to whole steps of `grid`, and a part below one step must be worth 0.
   */
  | { readonly kind: 'knapsack'; readonly values: readonly number[]; readonly grid: Length };

/** Whole values for the parts. A choice fails when its plates are worth less than the parts. */
export interface Trial {
  /** In the order of `parts`. */
  readonly values: readonly number[];
  /** By row: no guillotine pattern within the stage limit, and with no more copies than are made, is worth more. */
  readonly worths: readonly number[];
  /** By row: the step of a table with which that is quick to see. No part with a value is thinner. */
  readonly grids: readonly Length[];
  /** A choice that fails too, with all within it: no patterns that are worth enough add up to the parts with a value. */
  readonly exhausts?: readonly number[];
  /** Where given, they do not even add up to the same remainders. */
  readonly weighings?: readonly Weighing[];
}

/** A whole weight for each part, and then for a plate of each row, to be summed modulo `modulus`. */
export interface Weighing {
  readonly modulus: number;
  readonly weights: readonly number[];
}

/** A dual-feasible function for sizes up to `capacity`, with 1 <= `size` <= capacity / 2. */
export type Scale =
  | { readonly kind: 'identity' }
  | { readonly kind: 'threshold' | 'steps'; readonly capacity: Length; readonly size: Length };
