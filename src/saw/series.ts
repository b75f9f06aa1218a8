import type { Direction } from '../model/geometry.js';
import type { Rules } from '../model/job.js';
import type { Piece } from '../model/plan.js';
import { type Bed, type Guiding, guidingOf, isTrim } from './guide.js';
import { nextPass, type Pass, type Slice, type Workpiece } from './pass.js';
import type { Task } from './step-order.js';

/** A pass over a piece of the cut tree. */
export interface Handling extends Pass {
  readonly node: Piece;
}

/** Slices in a row of one pass that are guided alike. */
export interface Series extends Task<Series> {
  readonly from: Handling;
  readonly guiding: Guiding;
  readonly trimming: boolean;
  readonly slices: Slice[];
  readonly frees: Series[];
  next?: Series;
}

/** All the cuts of a plate, the first of them in front, and the pass that awaits each side of a cut that has one. */
export function seriesOf(plate: Workpiece, rules: Rules, bed: Bed): { all: Series[]; awaiting: Map<object, Handling> } {
  const all: Series[] = [];
  const awaiting = new Map<object, Handling>();
  const takeUp = (side: Slice['near'], freedBy?: Series): void => {
    const { node, rectangle } = side;
    const pass = node && nextPass({ node, rectangle }, rules);
    if (!node || !pass) return;
    const from = { along: pass.along, slices: pass.slices, node };
    awaiting.set(side, from);
    const first = all.length;
    for (const slice of pass.slices) append(all, from, slice, bed);
    freedBy?.frees.push(all[first]);
  };
  takeUp(plate);
  // The list grows while it is read.
  for (const series of all) {
    for (const { near, far } of series.slices) {
      takeUp(near, series);
      takeUp(far, series);
    }
  }
  return { all, awaiting };
}

function append(all: Series[], from: Handling, slice: Slice, bed: Bed): void {
  const guiding = guidingOf(slice, from.along, bed);
  const trimming = isOnlyTrim(slice, from.node, from.along, bed);
  const last = all.at(-1)?.from === from ? all.at(-1) : undefined;
  if (last?.trimming === trimming && isAlike(last.guiding, guiding)) {
    last.slices.push(slice);
    return;
  }
  const series = { from, guiding, setting: guiding.distance, trimming, slices: [slice], frees: [], next: undefined };
  if (last) last.next = series;
  all.push(series);
}

function isOnlyTrim(slice: Slice, whole: Piece, along: Direction, { usable }: Bed): boolean {
  return isTrim(slice, slice.near.node === whole ? 'end' : 'start', along, usable);
}

function isAlike(one: Guiding, other: Guiding): boolean {
  return one.distance === other.distance && one.guide === other.guide && one.edge === other.edge;
}
