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

/** A dual-feasible function for sizes up to `capacity`, with 1 <= `size` <= capacity / 2. */
export type Scale =
  | { readonly kind: 'identity' }
  | { readonly kind: 'threshold' | 'steps'; readonly capacity: Length; readonly size: Length };
