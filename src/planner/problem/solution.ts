import { countItems, forEachBlock, type Layout } from '../../pattern/layout.js';
import { mended } from './cuttable.js';
import type { Bin, Problem, Run } from './problem.js';
import { residualAfter } from './residual.js';
import { costOf, drawOf, plateAreaOf, withinRolls } from './sections.js';
import { inStackOrder } from './stack-order.js';
import { layoutToil, runToil } from './toil.js';

/** Runs that never make more than was ordered, with the figures that rank them, weightiest first. */
export interface Solution {
  /** Under a limit on open stacks, in an order that keeps it. */
  readonly runs: readonly Run[];
  /** The area left out, by priority rank; empty when nothing is. */
  readonly missing: readonly number[];
  /** In ticks, set-ups included. */
  readonly cost: number;
  /** With the toil at the price of an hour; the same as `cost` where time has no price. */
  readonly fullCost: number;
  /** The area of the plates that are not offcuts. */
  readonly newArea: number;
  /** The area of the parts that free offcuts give. */
  readonly freeArea: number;
  /** The estimated actions at the saw, with the lesser preferences. */
  readonly toil: number;
  /** What the free area of the emptiest plate costs, in ticks: the more, the nearer the plan is to saving that plate. */
  readonly slack: number;
}

/** Equal for layouts that make the same parts from the same bin. */
function patternKey(bin: number, layout: Layout): string {
  return `${bin}:${[...countItems(layout)].sort((a, b) => a[0] - b[0]).join(' ')}`;
}

/** Whatever breaks a bin's limits, a roll's length or the limit on open stacks is left out here, so no plan of any method holds it. */
export function solutionOf(problem: Problem, given: readonly Run[]): Solution {
  const merged = new Map<string, Run>();
  for (const run of withinRolls(
    problem,
    given.flatMap((each) => withinLimits(problem, each)),
  )) {
    const key = patternKey(run.bin, run.layout);
    const twin = merged.get(key);
    const easier =
      twin &&
      (drawOf(problem, twin) - drawOf(problem, run) || layoutToil(problem, twin) - layoutToil(problem, run)) <= 0
        ? twin
        : run;
    merged.set(key, twin ? { ...easier, count: twin.count + run.count } : run);
  }
  const runs = inStackOrder(problem, [...merged.values()]);
  const missing: number[] = [];
  residualAfter(problem, runs).demand.forEach((copies, index) => {
    if (copies === 0) return;
    const { rank, length, width } = problem.items[index];
    while (missing.length <= rank) missing.push(0);
    missing[rank] += copies * length * width;
  });
  let newArea = 0;
  let freeArea = 0;
  let slack = 0;
  let toil = 0;
  for (const run of runs) {
    const area = plateAreaOf(problem, run);
    const free = area - usedArea(problem, run.layout);
    if (!problem.bins[run.bin].offcut) newArea += run.count * area;
    if (isFreeOffcut(problem.bins[run.bin])) freeArea += run.count * (area - free);
    slack = Math.max(slack, (costOf(problem, run) * free) / area);
    toil += runToil(problem, layoutToil(problem, run), run.count);
  }
  const cost = plateCost(problem, runs) + problem.setupCost * runs.length;
  return { runs, missing, cost, fullCost: cost + problem.saw.rate * toil, newArea, freeArea, toil, slack };
}

function withinLimits(problem: Problem, run: Run): Run | Run[] {
  if (!problem.bins[run.bin].limits) return run;
  const layout = mended(problem, run.bin, run.layout);
  return layout ? { ...run, layout } : [];
}

export function isFreeOffcut({ offcut, cost }: Bin): boolean {
  return offcut && cost === 0;
}

export function usedArea({ items }: Problem, layout: Layout): number {
  let area = 0;
  forEachBlock(layout, ({ item, columns, rows }) => {
    area += items[item].length * items[item].width * columns * rows;
  });
  return area;
}

export function plateCost(problem: Problem, runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.count * costOf(problem, run), 0);
}

export function plateCount(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.count, 0);
}

export function isComplete(solution: Solution): boolean {
  return solution.missing.length === 0;
}

/** Negative when `a` makes more of the order than `b`. */
function compareMissing(a: Solution, b: Solution): number {
  for (let rank = 0; rank < Math.max(a.missing.length, b.missing.length); rank++) {
    const difference = (a.missing[rank] ?? 0) - (b.missing[rank] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Whether `a` is the better plan to search on from. */
export function isMorePromising(a: Solution, b: Solution): boolean {
  return (compareMissing(a, b) || a.cost - b.cost || b.slack - a.slack) < 0;
}

/** At equal cost: offcuts before new plates, free ones first, and then the least toil. */
export function isBetter(a: Solution, b: Solution): boolean {
  return (
    (compareMissing(a, b) ||
      a.fullCost - b.fullCost ||
      a.newArea - b.newArea ||
      b.freeArea - a.freeArea ||
      a.toil - b.toil) < 0
  );
}
