import { isJoin, type Layout } from '../../pattern/layout.js';
import { type Axis, firstAxes } from '../../pattern/plate.js';
import type { Content } from './content.js';
import { contentOf } from './content-layout.js';
import { estimate } from './estimate.js';
import type { Problem, Run } from './problem.js';

// Toil is work at the saw, counted in actions, with the lesser preferences as further actions or fractions of one.

/** Reading a new drawing. */
const LAYOUT_TOIL = 20;
/** Measuring and marking, beside the cut and its fence move. */
const MARK_TOIL = 2;
/** Turning all the parts of a plate. */
const TURNING_TOIL = 0.2;

/** Of one plate or book. A leftover counts by the square of its share, so that one large piece beats two small ones. */
export function plateToil({ bins, saw }: Problem, bin: number, content: Content): number {
  const { cuts, pickups, fenceMoves, markedCuts, leftover } = estimate(content, bins[bin], saw.reach);
  const share = leftover / (bins[bin].length * bins[bin].width);
  const work = saw.load + cuts * saw.cut + pickups * saw.pickup + fenceMoves * saw.fenceMove + markedCuts * MARK_TOIL;
  return work - saw.leftover * share * share + (TURNING_TOIL * content.turned) / content.filled;
}

/** Of `count` plates of one layout. */
export function runToil({ saw }: Problem, each: number, count: number): number {
  return count === 0 ? 0 : LAYOUT_TOIL + Math.ceil(count / saw.book) * each;
}

/** The axis along which a layout's first pieces stand. Only a lone grid leaves a choice. */
export function firstAxisOf(problem: Problem, bin: number, layout: Layout): Axis {
  if (isJoin(layout)) return layout.axis;
  const toil = (axis: Axis): number => plateToil(problem, bin, contentOf(layout, axis, problem.items));
  return firstAxes(problem.bins[bin]).reduce((best, axis) => (toil(axis) <= toil(best) ? axis : best));
}

export function contentOfRun(problem: Problem, { bin, layout }: Omit<Run, 'count'>): Content {
  return contentOf(layout, firstAxisOf(problem, bin, layout), problem.items);
}

/** Most runs of a new solution are those of an earlier one. */
const known = new WeakMap<Layout, { problem: Problem; bin: number; toil: number }>();

/** Of one plate or book of a run. */
export function layoutToil(problem: Problem, run: Omit<Run, 'count'>): number {
  const { bin, layout } = run;
  const seen = known.get(layout);
  if (seen?.bin === bin && seen.problem === problem) return seen.toil;
  const toil = plateToil(problem, bin, contentOfRun(problem, run));
  known.set(layout, { problem, bin, toil });
  return toil;
}
