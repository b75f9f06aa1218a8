import type { Direction, Rectangle } from '../model/geometry.js';
import type { Length } from '../model/length.js';
import type { Piece } from '../model/plan.js';

/** The label of the plate itself, and of what is left of it until it is first turned. Other pieces get letters. */
export const PLATE_LABEL = 'plate';

/** Across a cut: `start` is the bottom or left as drawn, and `end` the top or right. */
export type Side = 'start' | 'end';

/** What lies on one side of a cut. */
export type Outcome =
  /** A piece that later cuts take up again, under this label. */
  | { readonly kind: 'piece'; readonly label: string; readonly rectangle: Rectangle }
  /** A finished part or offcut of the cut tree, or waste, with any trim that falls off in one piece with it. */
  | { readonly kind: 'leaf'; readonly leaf: Piece }
  | { readonly kind: 'trim' };

/** One pass of the blade. */
export interface Cut {
  /** The piece on the saw just before the cut. */
  readonly piece: Rectangle;
  /** What the blade removes, from edge to edge of the piece; it has no thickness when the kerf is 0. */
  readonly band: Rectangle;
  /** The side nearer the origin. */
  readonly comesOff: Outcome;
  /** The other side. */
  readonly remains: Outcome;
}

/** One or more cuts in a row on the same piece that are guided alike: "3 x 560". */
export interface Step {
  /** From 1 within the pattern, as on the drawing. */
  readonly number: number;
  /** The label of the piece to take. */
  readonly take: string;
  readonly along: Direction;
  /**
   * `fence`: the piece's `edge` lies against the fence. `mark`: the cut is past the fence's reach, and is measured from
   * that edge. `free`: a trimming cut that makes that edge, and so has nothing to be measured from.
   */
  readonly guide: 'fence' | 'mark' | 'free';
  readonly edge: Side;
  /** From that edge to the near side of the blade; for a free cut, all that the edge loses. */
  readonly distance: Length;
  /** The step only takes the trim off an edge. */
  readonly trimming: boolean;
  readonly cuts: readonly Cut[];
}
