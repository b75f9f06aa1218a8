import type { Direction, Rectangle } from '../model/geometry.js';
import type { Length } from '../model/length.js';
import { type Slice, spanOf } from './pass.js';
import type { Side, Step } from './step.js';

/** How a cut finds its place. */
export type Guiding = Pick<Step, 'guide' | 'edge' | 'distance'>;

/** What guiding needs to know of the plate and the saw. */
export interface Bed {
  readonly usable: Rectangle;
  /** The farthest that the fence goes. */
  readonly reach: Length;
}

/**
 * The piece that comes off lies against the fence, so that the setting is its size. Past the fence's reach the other
 * side does, if its edge is clean; failing that, the cut is measured and marked.
 */
export function guidingOf(slice: Slice, along: Direction, bed: Bed): Guiding {
  const near = sizeOf(slice.near.rectangle, along);
  if (isTrim(slice, 'start', along, bed.usable))
    return { guide: 'free', edge: 'start', distance: near + sizeOf(slice.band, along) };
  if (near <= bed.reach) return { guide: 'fence', edge: 'start', distance: near };
  return fromFarEdge(slice, along, bed) ?? { guide: 'mark', edge: 'start', distance: near };
}

/**
 * A cut with something to keep on both sides can be set for either. The far side is taken where the fence stands there
 * `already` or must go there next, or where it is the narrower one and the other has more cuts to come.
 */
export function turnedRound(slice: Slice, along: Direction, bed: Bed, already: readonly Length[]): Guiding | undefined {
  const { near, far } = slice;
  const other = fromFarEdge(slice, along, bed);
  if (!other || !near.node || !far.node || sizeOf(far.node, along) !== other.distance) return undefined;
  const usual = sizeOf(near.rectangle, along);
  if (already.includes(usual)) return undefined;
  return already.includes(other.distance) || (near.node.kind === 'cut' && other.distance < usual) ? other : undefined;
}

function fromFarEdge({ far }: Slice, along: Direction, { usable, reach }: Bed): Guiding | undefined {
  const distance = sizeOf(far.rectangle, along);
  const isClean = spanOf(far.rectangle, along).end <= spanOf(usable, along).end;
  return isClean && distance > 0 && distance <= reach ? { guide: 'fence', edge: 'end', distance } : undefined;
}

/** Whether the blade runs just outside the usable area, on the given side of it. */
export function isTrim({ band }: Slice, side: Side, along: Direction, usable: Rectangle): boolean {
  return spanOf(band, along)[side === 'start' ? 'end' : 'start'] === spanOf(usable, along)[side];
}

function sizeOf(rectangle: Rectangle, along: Direction): Length {
  return along === 'length' ? rectangle.width : rectangle.length;
}
