import type { Length } from '../../model/length.js';
import { type Axis, across } from '../../pattern/plate.js';
import { defectsIn, type Limits, leastGap } from '../problem/limits/limits.js';
import type { Seats } from '../problem/limits/seat.js';
import { type Space, slice } from '../problem/space.js';
import { WORTH } from './leftover.js';

/** A stretch of a space along one axis. */
interface Stretch {
  readonly axis: Axis;
  readonly start: Length;
  readonly end: Length;
}

/**
 * Cuts that make a leftover fit to keep or to fill: they shorten one that the saw could not trim, or free its best
 * stretch between defects. Undefined where none is called for.
 */
export function sparingCuts(limits: Limits, space: Space, worth: (space: Space) => number): Seats | undefined {
  const { firstAxis, strip, longestCut } = limits;
  const gap = leastGap(limits);
  if (firstAxis && strip && space.size[firstAxis] > longestCut && worth(space) >= WORTH.offcut) {
    const end = Math.min(longestCut, space.size[firstAxis] - gap);
    return cutsAround({ axis: firstAxis, start: 0, end }, space);
  }
  let best: Stretch | undefined;
  let most: number = WORTH.offcut;
  for (const axis of ['x', 'y'] as const) {
    const breadth = space.size[across(axis)];
    for (const stretch of breadth >= gap && breadth <= longestCut ? clearStretches(limits, space, axis) : []) {
      const gain = worth(slice(space, axis, stretch.start, stretch.end - stretch.start));
      if (gain >= most) [best, most] = [stretch, gain];
    }
  }
  return best && cutsAround(best, space);
}

/** Those between the defects, less what makes their neighbours fit waste. None if there is no defect. */
function clearStretches(limits: Limits, space: Space, axis: Axis): Stretch[] {
  const gap = leastGap(limits);
  const [origin, room] = [space.origin[axis], space.size[axis]];
  const defects = defectsIn(limits.defects, space).toSorted((a, b) => a.from[axis] - b.from[axis]);
  if (defects.length === 0) return [];
  const stretches: Stretch[] = [];
  let start = 0;
  for (const { from, to } of defects) {
    stretches.push({ axis, start, end: Math.min(from[axis] - origin, room - gap) });
    start = Math.max(start, gap, to[axis] - origin);
  }
  stretches.push({ axis, start, end: room });
  return stretches.filter((each) => each.end - each.start >= Math.max(gap, 1) && each.end - each.start < room);
}

function cutsAround({ axis, start, end }: Stretch, space: Space): Seats {
  const thicknesses = [start, end - start, space.size[axis] - end].filter((thickness) => thickness > 0);
  return { axis, members: thicknesses.map((thickness) => ({ repeat: 1, thickness })) };
}
