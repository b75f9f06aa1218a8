import { countItems } from '../../../pattern/layout.js';
import type { Bin, Problem, Run } from '../../problem/problem.js';
import { stacksOf } from '../../problem/stack-order.js';

/** A problem without a limit on stacks, all of whose plans keep the limit of the one that it was made from. */
export interface Windowed {
  readonly problem: Problem;
  /** The runs that it was made from, on its own bins. */
  readonly runs: readonly Run[];
  /** Its runs on the original bins, in sawing order. */
  restored(runs: readonly Run[]): Run[];
}

/**
 * Fixes the order in which stacks open and close to that of `runs`. A window is the items that are open together for a
 * time, and each has bins of its own that hold only those. With `opensEarly` spare room goes to stacks that are yet to
 * open, and otherwise to finished ones.
 */
export function windowed(problem: Problem, runs: readonly Run[], opensEarly: boolean): Windowed {
  const bins: Bin[] = [];
  const origins: number[] = [];
  const moved: Run[] = [];
  for (const window of windowsOf(problem, opensEarly ? runs.toReversed() : runs)) {
    for (const [origin, bin] of problem.bins.entries()) {
      const shapes = bin.shapes.filter(({ item }) => window.items.has(item));
      if (shapes.length === 0) continue;
      for (const run of window.runs) if (run.bin === origin) moved.push({ ...run, bin: bins.length });
      bins.push({ ...bin, shapes });
      origins.push(origin);
    }
  }
  return {
    problem: { ...problem, bins, mostStacks: Infinity },
    runs: moved,
    restored: (found) =>
      found
        .toSorted((a, b) => (opensEarly ? b.bin - a.bin : a.bin - b.bin))
        .map((run) => ({ ...run, bin: origins[run.bin] })),
  };
}

/** A finished stack stays in the window until its room is needed. */
function windowsOf(problem: Problem, runs: readonly Run[]): { items: Set<number>; runs: Run[] }[] {
  const contents = runs.map(({ layout }) => [...countItems(layout).keys()]);
  const last = new Map(contents.flatMap((items, turn) => items.map((item) => [item, turn])));
  const windows = [{ items: new Set<number>(), runs: [] as Run[] }];
  for (const [turn, run] of runs.entries()) {
    let window = windows[windows.length - 1];
    const items = new Set([...window.items, ...contents[turn]]);
    if (stacksOf(problem, items) > problem.mostStacks) {
      const finished = [...items].filter((item) => (last.get(item) ?? 0) < turn);
      for (const item of finished) if (stacksOf(problem, items) > problem.mostStacks) items.delete(item);
      window = { items, runs: [] };
      windows.push(window);
    }
    window.items = items;
    window.runs.push(run);
  }
  return windows;
}
