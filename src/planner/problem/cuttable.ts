import type { Budget } from '../../pattern/budget.js';
import { isJoin, join, type Layout, measure, obeysSaw, partialBlock } from '../../pattern/layout.js';
import { type Axis, firstAxes } from '../../pattern/plate.js';
import { extent, singleOf } from './content.js';
import { type Group, groupOfLayout, layoutOfGroup, repeated } from './limits/group.js';
import { type Limits, leafOn, limitsFor } from './limits/limits.js';
import { type Seater, type Seating, seaterFor } from './limits/seat.js';
import { seatOnPlate } from './limits/seat-plate.js';
import { thinnedOut } from './limits/thin-out.js';
import type { Problem } from './problem.js';

const WORK_PER_PIECE = 150;
/** How often a layout is thinned out before it is given up. */
const MENDINGS = 5;

/** The bin for which a layout was last found cuttable. Most runs of a new solution are those of an earlier one. */
const passed = new WeakMap<Layout, Limits>();

/** Whether a layout keeps every rule that one plate can break. */
export function isCuttable(problem: Problem, bin: number, layout: Layout, budget?: Budget): boolean {
  const { limits } = problem.bins[bin];
  if (limits && passed.get(layout) === limits) return true;
  if (!obeysSaw(layout, problem.bins[bin], problem.items)) return false;
  if (!limits?.binds) return true;
  if (!seatingOf(problem, limits, layout, budget)) return false;
  passed.set(layout, limits);
  return true;
}

/** The places that make a layout cuttable. */
export function seatingOf(problem: Problem, limits: Limits, layout: Layout, budget?: Budget): Seating | undefined {
  const seater = seaterAt(problem, limits, layout);
  let seating: Seating | undefined;
  for (const axis of isJoin(layout) ? [layout.axis] : firstAxes(limits))
    seating ??= seatOnPlate(seater, groupOf(problem, limits, layout, axis));
  budget?.spend(WORK_PER_PIECE * seater.tried);
  return seating;
}

/** The layout if it is cuttable, or else what is left of it without the parts that break the bin's limits. */
export function mended(problem: Problem, bin: number, layout: Layout, budget?: Budget): Layout | undefined {
  const { limits } = problem.bins[bin];
  let current: Layout | undefined = layout;
  for (let round = 0; current && round < MENDINGS; round++) {
    if (isCuttable(problem, bin, current, budget)) return current;
    if (!limits?.binds) break;
    const seater = seaterAt(problem, limits, current);
    const group = groupOf(problem, limits, current, limits.firstAxis ?? 'y');
    const kept = thinnedOut(seater, asFirstStage(group, limits), seater.limits.plate);
    budget?.spend(WORK_PER_PIECE * seater.tried);
    current = kept && (kept.parts < group.parts || round === 0) ? layoutOfGroup(kept) : lessOne(current);
  }
  return undefined;
}

function seaterAt({ items, step }: Problem, limits: Limits, layout: Layout): Seater {
  return seaterFor(limits.kind === 'section' ? limitsFor(limits, measure(layout, items).length * step) : limits);
}

function groupOf({ items, step }: Problem, limits: Limits, layout: Layout, axis: Axis): Group {
  return groupOfLayout(layout, axis, (item, rotated) => {
    const { length, width, parts } = items[item];
    const size = extent(rotated ? 'y' : 'x', length * step, width * step);
    return leafOn(limits, singleOf(item, size, rotated), parts[0]);
  });
}

function asFirstStage(group: Group, { firstAxis }: Limits): Group {
  return firstAxis && group.axis !== firstAxis ? repeated(firstAxis, group) : group;
}

/** Without its last copy. */
function lessOne(layout: Layout, axis: Axis = 'y'): Layout | undefined {
  if (!isJoin(layout)) return partialBlock(layout, layout.columns * layout.rows - 1, axis);
  const { children } = layout;
  return join(layout.axis, [...children.slice(0, -1), lessOne(children[children.length - 1], layout.axis)]);
}
