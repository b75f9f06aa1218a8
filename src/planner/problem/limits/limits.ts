import type { Length } from '../../../model/length.js';
import { type Axis, across } from '../../../pattern/plate.js';
import type { Extent, Single } from '../content.js';
import type { Space } from '../space.js';
import { type Group, type Leaf, type Line, leafOf } from './group.js';

/** No part's space may reach past `from` and start before `to`, on both axes. */
export interface Defect {
  readonly from: Extent;
  readonly to: Extent;
}

/** The rules that depend on where the parts lie on one plate. Lengths are true ones, and sizes have a kerf folded in. */
export interface Limits {
  /** A section of a roll is only as long as its parts. A bar and its parts are given a width that no rule minds. */
  readonly kind: 'plate' | 'section' | 'bar';
  readonly kerf: Length;
  readonly plate: Space;
  readonly defects: readonly Defect[];
  /** The thinnest piece of waste; the kerf where any will do. */
  readonly leastWaste: Length;
  readonly longestCut: Length;
  readonly firstAxis?: Axis;
  /** Whether the job names the first cut. Otherwise it runs whichever way the tree begins. */
  readonly namesFirstCut: boolean;
  /** The bounds on a strip of the first stage, which then has a `firstAxis`. */
  readonly strip?: { readonly least: Length; readonly most: Length };
  /** The ways to cut each matched set apart, by its first row. */
  readonly sets: ReadonlyMap<number, readonly Line[]>;
  /** False where no layout can break them, and they only serve to cut sets apart. */
  readonly binds: boolean;
}

/** The limits of the plate that parts of this total length are cut from. */
export function limitsFor(limits: Limits, length: Length): Limits {
  const { kind, plate } = limits;
  return kind === 'section' ? { ...limits, plate: { ...plate, size: { x: length, y: plate.size.y } } } : limits;
}

/** A part as the limits see it. If its `row` of the order leads a set, it is that whole set. */
export function leafOn({ kind, plate, sets }: Limits, single: Single, row: number): Leaf {
  return leafOf(kind === 'bar' ? { ...single, size: { x: single.size.x, y: plate.size.y } } : single, sets.get(row));
}

const NONE: readonly Defect[] = [];

export function defectsIn(defects: readonly Defect[], { origin, size }: Space): readonly Defect[] {
  if (defects.length === 0) return NONE;
  return defects.filter(
    ({ from, to }) => from.x < origin.x + size.x && origin.x < to.x && from.y < origin.y + size.y && origin.y < to.y,
  );
}

/** Whether a stretch of `thickness` may be left at the end of a piece: nothing, a sliver for the blade, or fit waste. */
export function mayBeLeft({ kerf, leastWaste }: Limits, thickness: Length, breadth: Length): boolean {
  return thickness <= kerf || (thickness >= leastWaste && breadth >= leastWaste);
}

/** The thinnest waste between two pieces, which has a cut on each side. */
export function leastGap({ kerf, leastWaste }: Limits): Length {
  return Math.max(leastWaste, 2 * kerf);
}

/** Whether cuts that part a space along `axis` belong to the first stage. */
export function isFirstStage({ firstAxis, plate }: Limits, space: Space, axis: Axis): boolean {
  return axis === firstAxis && space.size[across(axis)] === plate.size[across(axis)];
}

/** Whether a space that holds parts may stay as thick as it is. Only a strip of the first stage may not. */
export function mayStay(limits: Limits, space: Space): boolean {
  const { firstAxis, strip } = limits;
  if (!firstAxis || !strip || !isFirstStage(limits, space, firstAxis)) return true;
  return space.size[firstAxis] >= strip.least && space.size[firstAxis] <= strip.most;
}

/** Whether the space of a group may be parted along `axis`. */
export function mayPart(limits: Limits, space: Space, axis: Axis, group: Group): boolean {
  const { firstAxis, plate } = limits;
  if (space.size[across(axis)] > limits.longestCut || (group.parts > 1 && space.stages[axis] < 1)) return false;
  if (!firstAxis || axis === firstAxis) return true;
  if (space.size.x < plate.size.x || space.size.y < plate.size.y) return mayStay(limits, space);
  // The first stage is idle, which only a part that spans the plate excuses.
  const spans = group.reach[firstAxis] === plate.size[firstAxis];
  return spans && (limits.namesFirstCut || !limits.strip) && mayStay(limits, space);
}
