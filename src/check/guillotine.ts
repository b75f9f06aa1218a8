import type { Length } from '../model/length.js';
import { LIMITS } from '../model/limits.js';
import type { Meter } from './meter.js';

/** A placed part grown by one kerf, so that boxes which only touch leave room for the blade. */
export interface Box {
  readonly placement: number;
  readonly left: Length;
  readonly right: Length;
  readonly bottom: Length;
  readonly top: Length;
}

/** The stages that leave each box alone on its piece, or boxes that no edge-to-edge cut parts. */
type Sawing = { readonly stages: number } | { readonly stuck: readonly Box[] };

/** Pairs that are compared in search of a clash. Past it, a pattern is still refused, only with a vaguer cause. */
const MOST_PAIRS = 5_000_000;
/** Sorting one box into its group. */
const WORK_PER_BOX = 100;

/** The groups that edge-to-edge cuts part. Rips run along the length; the others are crosscuts. */
export function parted(boxes: readonly Box[], byRips: boolean): Box[][] {
  const groups: Box[][] = [];
  let reach = -Infinity;
  for (const box of boxes.toSorted(byRips ? (a, b) => a.bottom - b.bottom : (a, b) => a.left - b.left)) {
    if ((byRips ? box.bottom : box.left) >= reach) groups.push([box]);
    else groups[groups.length - 1].push(box);
    reach = Math.max(reach, byRips ? box.top : box.right);
  }
  return groups;
}

/** Makes every cut that each stage can, which never costs a later stage. The first stage may be idle. */
export function saw(boxes: readonly Box[], ripFirst: boolean, meter: Meter): Sawing {
  let pieces = boxes.length > 1 ? [boxes] : [];
  let stages = 0;
  for (; pieces.length > 0; stages++) {
    if (stages > LIMITS.nesting) return { stages: Infinity };
    const next: Box[][] = [];
    for (const piece of pieces) {
      meter(WORK_PER_BOX * piece.length);
      const groups = parted(piece, ripFirst === (stages % 2 === 0));
      if (groups.length === 1 && stages > 0) return { stuck: piece };
      for (const group of groups) if (group.length > 1) next.push(group);
    }
    pieces = next;
  }
  return { stages };
}

/** Two boxes that overlap once `margin` is taken off them again; `unknown` when there are too many to compare. */
export function clash(boxes: readonly Box[], margin: Length): readonly [Box, Box] | 'none' | 'unknown' {
  const sorted = boxes.toSorted((a, b) => a.left - b.left);
  let pairs = 0;
  for (const [index, box] of sorted.entries()) {
    for (let later = index + 1; later < sorted.length && sorted[later].left < box.right - margin; later++) {
      const other = sorted[later];
      if (other.bottom < box.top - margin && box.bottom < other.top - margin) return [box, other];
      if (++pairs > MOST_PAIRS) return 'unknown';
    }
  }
  return 'none';
}
