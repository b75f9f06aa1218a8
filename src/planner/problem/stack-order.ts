import { countItems } from '../../pattern/layout.js';
import type { Problem, Run } from './problem.js';

/** A run, with its items. */
interface Turn {
  readonly run: Run;
  readonly items: readonly number[];
}

/** The stacks that some items take behind the saw. */
export function stacksOf({ items }: Problem, some: Iterable<number>): number {
  let stacks = 0;
  for (const item of some) stacks += items[item].stacks;
  return stacks;
}

/** Whether runs keep the limit on open stacks when they are cut in the order given. */
export function keepsStackLimit(problem: Problem, runs: readonly Run[]): boolean {
  if (problem.mostStacks === Infinity) return true;
  const turns = turnsOf(runs);
  const queue = new Queue(problem, turns);
  return turns.every((turn) => queue.cut(turn));
}

function turnsOf(runs: readonly Run[]): Turn[] {
  return runs.map((run) => ({ run, items: [...countItems(run.layout).keys()] }));
}

/** The runs in an order that keeps the limit on open stacks: their own if it does. Those that find no turn are left out. */
export function inStackOrder(problem: Problem, runs: readonly Run[]): readonly Run[] {
  if (keepsStackLimit(problem, runs)) return runs;
  const turns = turnsOf(runs);
  const queue = new Queue(problem, turns);
  const ordered: Run[] = [];
  for (const first of turns) {
    while (first.items.some((item) => queue.waiting[item].has(first)) || queue.open.size > 0) {
      for (const turn of queue.cheapestToClose(queue.open.size > 0 ? [...queue.open] : first.items))
        if (queue.cut(turn)) ordered.push(turn.run);
    }
  }
  return ordered;
}

/** The turns that are still to come, by item, and the items whose stacks are open. */
class Queue {
  readonly waiting: Set<Turn>[];
  readonly open = new Set<number>();

  constructor(
    private readonly problem: Problem,
    turns: readonly Turn[],
  ) {
    this.waiting = problem.items.map(() => new Set());
    for (const turn of turns) for (const item of turn.items) this.waiting[item].add(turn);
  }

  /** Takes a turn off the queue. False if there was no room for its stacks, and so it is not cut. */
  cut(turn: Turn): boolean {
    const { problem, open, waiting } = this;
    const fits = stacksOf(problem, open) + this.opens([turn]) <= problem.mostStacks;
    for (const item of turn.items) {
      waiting[item].delete(turn);
      if (waiting[item].size === 0) open.delete(item);
      else if (fits) open.add(item);
    }
    return fits;
  }

  /** The turns of the item that opens the fewest further stacks before its own is finished, the cheapest first. */
  cheapestToClose(items: readonly number[]): Turn[] {
    const costs = items.map((item) => this.opens(this.waiting[item]));
    const turns = [...this.waiting[items[costs.indexOf(Math.min(...costs))]]];
    return turns.sort((a, b) => this.opens([a]) - this.opens([b]));
  }

  private opens(turns: Iterable<Turn>): number {
    const fresh = new Set<number>();
    for (const { items } of turns) for (const item of items) if (!this.open.has(item)) fresh.add(item);
    return stacksOf(this.problem, fresh);
  }
}
