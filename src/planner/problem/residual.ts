import type { Budget } from '../../pattern/budget.js';
import { capLayout, countItems, type Layout, stagesFrom } from '../../pattern/layout.js';
import { firstAxes } from '../../pattern/plate.js';
import { mended } from './cuttable.js';
import type { Problem, Run } from './problem.js';
import { drawOf } from './sections.js';

/** What is still to be made, by item, and the plates still in the rack, by stock row. */
export interface Residual {
  readonly demand: Float64Array;
  readonly supply: Float64Array;
}

/** What is left of a problem after `runs`. */
export function residualAfter(problem: Problem, runs: readonly Run[]): Residual {
  const residual = {
    demand: Float64Array.from(problem.items, (item) => item.demand),
    supply: Float64Array.from(problem.supply),
  };
  for (const run of runs) take(problem, residual, run);
  return residual;
}

export function copyResidual({ demand, supply }: Residual): Residual {
  return { demand: demand.slice(), supply: supply.slice() };
}

export function take(problem: Problem, residual: Residual, { bin, layout, count }: Run): void {
  for (const [item, copies] of countItems(layout)) residual.demand[item] -= copies * count;
  residual.supply[problem.bins[bin].stock] -= count * drawOf(problem, { bin, layout });
}

/** How often a layout can be cut without making too much or overdrawing the rack. */
export function mostRepeats(problem: Problem, residual: Residual, bin: number, layout: Layout): number {
  let repeats = Math.floor(residual.supply[problem.bins[bin].stock] / drawOf(problem, { bin, layout }));
  for (const [item, copies] of countItems(layout))
    repeats = Math.min(repeats, Math.floor(residual.demand[item] / copies));
  return repeats;
}

/** The layout without the copies beyond `caps`; undefined if nothing is left, or nothing that can be cut. */
export function withinCaps(
  problem: Problem,
  bin: number,
  layout: Layout,
  caps: ArrayLike<number>,
  budget?: Budget,
): Layout | undefined {
  const plate = problem.bins[bin];
  const axis = firstAxes(plate).find((each) => stagesFrom(layout, each) <= plate.stages);
  // The same layout need not have its places found again.
  const isWithin = plate.limits && [...countItems(layout)].every(([item, copies]) => copies <= caps[item]);
  const capped = isWithin ? layout : capLayout(layout, caps, axis);
  return capped && mended(problem, bin, capped, budget);
}

/** Takes up to `count` plates of a layout, leaving off the copies that would be surplus. Returns the runs taken. */
export function takeWithoutSurplus(problem: Problem, residual: Residual, { bin, layout, count }: Run): Run[] {
  const runs: Run[] = [];
  for (let left = count; left > 0; ) {
    const capped = withinCaps(problem, bin, layout, residual.demand);
    const repeats = capped ? Math.min(left, mostRepeats(problem, residual, bin, capped)) : 0;
    if (!capped || repeats < 1) break;
    const run = { bin, layout: capped, count: repeats };
    take(problem, residual, run);
    runs.push(run);
    left -= repeats;
  }
  return runs;
}
