import type { Rectangle } from '../../model/geometry.js';
import type { Length } from '../../model/length.js';
import type { Piece } from '../../model/plan.js';
import { type Axis, across } from '../../pattern/plate.js';
import { type Content, type Extent, extent } from './content.js';

/** A piece of the plate that is still to be cut. Its size has one kerf folded in. */
export interface Space {
  readonly origin: Extent;
  readonly size: Extent;
  /** The stages that are left if the next cut parts pieces along that axis. */
  readonly stages: Readonly<Record<Axis, number>>;
}

/** What cuts across `axis` make of the stretch of `space` that starts `offset` from its origin. */
export function slice({ origin, size, stages }: Space, axis: Axis, offset: Length, thickness: Length): Space {
  const other = across(axis);
  return {
    origin: extent(axis, origin[axis] + offset, origin[other]),
    size: extent(axis, thickness, size[other]),
    stages: extent(axis, stages[axis], stages[axis] - 1),
  };
}

/** The stretch from `offset` to the far edge. */
export function beyond(space: Space, axis: Axis, offset: Length): Space {
  return slice(space, axis, offset, space.size[axis] - offset);
}

export function hasStagesFor(space: Space, content: Content): boolean {
  return !content.axis || content.stages <= space.stages[content.axis];
}

/** The true rectangle. A space thinner than the blade has no thickness, and lies at its far edge. */
export function rectangleOf({ origin, size }: Space, kerf: Length): Rectangle {
  return {
    x: origin.x + Math.min(0, size.x - kerf),
    y: origin.y + Math.min(0, size.y - kerf),
    length: Math.max(0, size.x - kerf),
    width: Math.max(0, size.y - kerf),
  };
}

/** Saws a space into pieces. Those that are sawn the same way again join this round of cuts. */
export function sawn(space: Space, axis: Axis, pieces: readonly Piece[], kerf: Length): Piece {
  const along = axis === 'x' ? 'width' : 'length';
  const flat: Piece[] = [];
  const side = axis === 'x' ? 'length' : 'width';
  for (const piece of pieces) {
    // A sliver that the blade takes whole can only end a round.
    const mayJoin =
      piece.kind === 'cut' && piece.along === along && (piece === pieces.at(-1) || piece.pieces.at(-1)?.[side] !== 0);
    if (mayJoin) for (const inner of piece.pieces) flat.push(inner);
    else flat.push(piece);
  }
  const { x, y, length, width } = rectangleOf(space, kerf);
  return { x, y, length, width, kind: 'cut', along, pieces: flat };
}
