import { provenCost } from '../../src/check/proven-cost.js';
import type { Job } from '../../src/model/job.js';
import { leavesOf, type Pattern, type Plan } from '../../src/model/plan.js';
import { block, capLayout, countItems, join, type Layout, obeysSaw } from '../../src/pattern/layout.js';
import { assemblePlan } from '../../src/planner/assemble/assemble-plan.js';
import { partsMade } from '../../src/planner/assemble/solved.js';
import { foldJob } from '../../src/planner/problem/fold.js';
import type { Bin, Problem, Run } from '../../src/planner/problem/problem.js';
import { dice } from './jobs.js';

/** `columns` by `rows` unturned copies of an item. */
export function grid(item: number, columns = 1, rows = 1): Layout {
  return block({ item, rotated: false }, columns, rows);
}

export function beside(...children: Layout[]): Layout {
  return { axis: 'x', children };
}

export function above(...children: Layout[]): Layout {
  return { axis: 'y', children };
}

function planWith(job: Job, runsOf: (problem: Problem) => Run[]): Plan {
  const found = foldJob(job).map((problem) => ({ problem, runs: runsOf(problem) }));
  const made = partsMade(job, found);
  const solved = found.map((each) => {
    const proof = { kind: 'area', parts: each.problem.items.flatMap((item) => item.parts) } as const;
    return { ...each, proof, bound: provenCost(job, proof, made) };
  });
  return assemblePlan(job, solved, []);
}

/** The plan of a job of one material with the given runs, in place of a search. It is not checked. */
export function planOf(job: Job, runs: readonly (Partial<Run> & Pick<Run, 'layout'>)[]): Plan {
  return planWith(job, () => runs.map((run) => ({ bin: 0, count: 1, ...run })));
}

/** A valid but wasteful plan from random layouts, which are odder than any search's. It is not checked. */
export function randomPlan(job: Job, seed: number): Plan {
  const roll = dice(seed);
  return planWith(job, (problem) => {
    const demand = problem.items.map((item) => item.demand);
    const supply = [...problem.supply];
    const runs: Run[] = [];
    for (;;) {
      const open = problem.bins
        .map((bin, index) => ({ ...bin, index, shapes: bin.shapes.filter(({ item }) => demand[item] > 0) }))
        .filter((bin) => supply[bin.stock] > 0 && bin.shapes.length > 0);
      if (open.length === 0) return runs;
      const bin = roll.pick(open);
      const layout = capLayout(randomLayout(roll, bin, bin.length, bin.width, roll.between(0, 5)), demand);
      if (!layout || !obeysSaw(layout, bin, problem.items)) continue;
      const copies = [...countItems(layout)];
      const count = Math.min(supply[bin.stock], ...copies.map(([item, each]) => Math.floor(demand[item] / each)));
      for (const [item, each] of copies) demand[item] -= each * count;
      supply[bin.stock] -= count;
      runs.push({ bin: bin.index, layout, count });
    }
  });
}

function randomLayout(
  roll: ReturnType<typeof dice>,
  bin: Bin,
  length: number,
  width: number,
  depth: number,
): Layout | undefined {
  const shapes = bin.shapes.filter((shape) => shape.length <= length && shape.width <= width);
  if (shapes.length === 0) return undefined;
  const shape = roll.pick(shapes);
  const columns = roll.between(1, Math.floor(length / shape.length));
  const rows = roll.between(1, Math.floor(width / shape.width));
  if (depth === 0) return block(shape, columns, rows);
  const inner = (x: number, y: number) => randomLayout(roll, bin, x, y, roll.between(0, depth - 1));
  const [x, y] = [columns * shape.length, rows * shape.width];
  return roll.pick([true, false])
    ? join('x', [inner(x, width), inner(length - x, width)])
    : join('y', [inner(length, y), inner(length, width - y)]);
}

/** The sizes in mm of a pattern's uncut pieces of one kind, such as `500x300`. */
export function sizesOf({ tree }: Pattern, kind: 'part' | 'offcut' | 'waste'): string[] {
  return leavesOf(tree)
    .filter((leaf) => leaf.kind === kind)
    .map(({ length, width }) => `${length / 1e6}x${width / 1e6}`);
}
