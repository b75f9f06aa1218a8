import type { CostUnit } from './cost.js';
import { type Direction, type Edges, type Rectangle, turned } from './geometry.js';
import type { Band, Job, Material, Part, Stock } from './job.js';
import type { Length } from './length.js';
import { materialOf } from './material.js';
import type { Proof } from './proof.js';

export interface Placement {
  readonly part: number;
  readonly x: Length;
  readonly y: Length;
  /** The part's length runs along y. */
  readonly rotated: boolean;
  /** A copy beyond the ordered quantity. */
  readonly extra?: boolean;
}

/**
 * A node of a pattern's cut tree; the root is the plate's usable area.
 *
 * A `cut` piece is sawn `along` one direction into two or more pieces, listed from the origin outwards. They span it
 * from edge to edge, one kerf apart. Only a last `waste` piece may lie nearer, with no thickness at the far edge: a
 * sliver that the blade takes whole. A `part` piece is exactly its placement's rectangle.
 */
export type Piece = Rectangle &
  (
    | { readonly kind: 'cut'; readonly along: Direction; readonly pieces: readonly Piece[] }
    | { readonly kind: 'part'; readonly placement: number }
    /** Numbered from 1 through the plan; each plate of the pattern yields one. */
    | { readonly kind: 'offcut'; readonly number: number }
    | { readonly kind: 'waste' }
  );

/** One way to cut one plate, and how often. All its parts have one `materialKey`. */
export interface Pattern {
  readonly stock: number;
  readonly count: number;
  /** On a roll: the length of the section. Parting it from the roll takes one kerf more. */
  readonly length?: Length;
  /** From 1. Shared by the patterns in a row that differ only in their parts' names; without it, a pattern stands alone. */
  readonly layout?: number;
  /** Kept from an earlier plan at the user's wish. The bound then holds only for plans that keep it too. */
  readonly locked?: boolean;
  readonly placements: readonly Placement[];
  readonly tree: Piece;
}

export interface Unplaced {
  readonly part: number;
  readonly quantity: number;
  readonly cause: 'size' | 'trim' | 'turning' | 'material' | 'rule' | 'shortage';
  /** The cause as a sentence for the user. */
  readonly reason: string;
}

/** More plates of a stock row, enough for the parts that a shortage left out. */
export interface Purchase extends Material {
  readonly stock: number;
  readonly quantity: number;
  /** Of a roll, of which the quantity is 1. */
  readonly length?: Length;
}

export interface Summary {
  readonly plates: number;
  /** What was minimised: `materialCost` + `setupCost` + `sawCost`. */
  readonly cost: number;
  /** No plan that makes the same parts under these rules costs less. */
  readonly lowerBound: number;
  readonly optimal: boolean;
  readonly costUnit: CostUnit;
  readonly materialCost: number;
  readonly setupCost: number;
  /** The area of the parts, extras included, over that of the untrimmed plates. */
  readonly yield: number;
  /** Cuts and their length, over all plates, trimming cuts included. */
  readonly cuts: number;
  readonly cutLength: Length;
  /** How often the saw is loaded, with up to `rules.book` plates of a layout at once. */
  readonly sawCycles: number;
  /** Over all plates. A plan of version 1 may lack these four, all together. */
  readonly pickups?: number;
  readonly fenceMoves?: number;
  /** The time of all saw cycles, and its price at `rules.hourCost`. */
  readonly sawMinutes?: number;
  readonly sawCost?: number;
  /** With `rules.maxFence`: the cuts that the fence cannot reach, and that are measured and marked. */
  readonly markedCuts?: number;
}

export interface Plan {
  readonly job: Job;
  readonly patterns: readonly Pattern[];
  readonly unplaced: readonly Unplaced[];
  readonly purchases: readonly Purchase[];
  readonly summary: Summary;
  readonly proofs: readonly Proof[];
  /** What one copy of each part weighs in the cost shares. Only their proportions within one material matter. */
  readonly multipliers: readonly number[];
  /** What all copies of each part cost; sums to `summary.materialCost`. */
  readonly shares: readonly number[];
  readonly warnings: readonly string[];
}

export function placedRectangle(parts: readonly Part[], { part, x, y, rotated }: Placement): Rectangle {
  const { length, width } = rotated ? turned(parts[part]) : parts[part];
  return { x, y, length, width };
}

/** A placed part's bands by the plate's edges. A turned part has made a quarter turn anticlockwise. */
export function placedBands({ bands = {} }: Part, rotated: boolean): Edges<Band | undefined> {
  const { l1, l2, w1, w2 } = bands;
  return rotated ? { left: l2, right: l1, bottom: w1, top: w2 } : { left: w1, right: w2, bottom: l1, top: l2 };
}

/** What a pattern's plates are made of: what its parts ask for, else what its stock row says. */
export function patternMaterial(job: Job, pattern: Pick<Pattern, 'stock' | 'placements'>): Material {
  return materialOf(job.parts[pattern.placements[0].part], job.stock[pattern.stock]);
}

/** What a pattern is cut from: its stock row, at the length of the section where that is a roll. */
export function patternPlate(job: Job, { stock, length }: Pick<Pattern, 'stock' | 'length'>): Stock {
  return length === undefined ? job.stock[stock] : { ...job.stock[stock], length };
}

/** The uncut pieces of a tree, from the origin outwards. */
export function leavesOf(piece: Piece): Piece[] {
  const leaves: Piece[] = [];
  const visit = (each: Piece): void => {
    if (each.kind === 'cut') each.pieces.forEach(visit);
    else leaves.push(each);
  };
  visit(piece);
  return leaves;
}
