import type { Budget } from '../../../pattern/budget.js';
import type { Content } from '../../problem/content.js';
import { layoutOfCutting } from '../../problem/content-layout.js';
import { isCuttable } from '../../problem/cuttable.js';
import type { Problem, Run } from '../../problem/problem.js';
import { costOf } from '../../problem/sections.js';
import { isFreeOffcut } from '../../problem/solution.js';
import { keepsStackLimit } from '../../problem/stack-order.js';
import { contentOfRun, layoutToil, plateToil, runToil } from '../../problem/toil.js';

/** A run, with its content, and the toil and cost of one plate. */
export interface Batch extends Run {
  readonly content: Content;
  readonly toil: number;
  readonly cost: number;
}

/** A new plate, on the bin of the batch that it comes from. */
export interface Draft extends Pick<Batch, 'content' | 'toil' | 'cost'> {
  readonly from: Batch;
}

export function draftOf(problem: Problem, from: Batch, content: Content): Draft {
  const { bin } = from;
  // Only a section of a roll costs by its layout.
  const cost = problem.bins[bin].roll ? costOf(problem, { bin, layout: layoutOfCutting(content) }) : from.cost;
  return { from, content, toil: plateToil(problem, bin, content), cost };
}

/** `count` plates of each batch in `gone` make way for as many of each draft in `made`. */
export interface Exchange {
  readonly gone: readonly Batch[];
  readonly made: readonly Draft[];
  readonly count: number;
}

/** Of making an exchange, for each batch; and what a limit on open stacks makes of that. */
const WORK_PER_BATCH = { plain: 10, withStacks: 1000 };

/** The runs that are being polished, and the best that they have been. */
export class Batches {
  all: readonly Batch[];
  best: readonly Batch[];
  /** How far `all` is above `best`. */
  private excess = 0;

  constructor(
    private readonly problem: Problem,
    runs: readonly Run[],
    private readonly budget: Budget,
  ) {
    this.all = this.best = runs.map((run) => {
      const { bin, layout, count } = run;
      return {
        bin,
        layout,
        count,
        content: contentOfRun(problem, run),
        toil: layoutToil(problem, run),
        cost: costOf(problem, run),
      };
    });
  }

  /** The layouts that an exchange adds. */
  newLayouts({ gone, made, count }: Exchange): number {
    let layouts = made.length;
    for (const batch of gone) if (batch.count === count) layouts--;
    return layouts;
  }

  /** What an exchange adds, in actions. What ranks above toil, as cost does where time has no price, counts as infinite. */
  rise(exchange: Exchange): number {
    const { problem } = this;
    const { count } = exchange;
    let toil = 0;
    let cost = problem.setupCost * this.newLayouts(exchange);
    let free = 0;
    for (const batch of exchange.gone) {
      toil += runToil(problem, batch.toil, batch.count - count) - runToil(problem, batch.toil, batch.count);
      cost -= count * batch.cost;
      if (isFreeOffcut(problem.bins[batch.bin])) free -= batch.content.filled;
    }
    for (const draft of exchange.made) {
      toil += runToil(problem, draft.toil, count);
      cost += count * draft.cost;
      if (isFreeOffcut(problem.bins[draft.from.bin])) free += draft.content.filled;
    }
    if (free < 0) return Infinity;
    return cost === 0 ? toil : toil + cost / problem.saw.rate;
  }

  /** Makes an exchange, unless a rule of the job forbids it. The runs stay in their order. */
  make({ gone, made, count }: Exchange, rise: number): boolean {
    const { problem, budget } = this;
    const all = this.all.slice();
    for (const { from, content, toil, cost } of made) {
      const layout = layoutOfCutting(content);
      if (!isCuttable(problem, from.bin, layout, budget)) return false;
      all.splice(all.indexOf(from) + 1, 0, { bin: from.bin, layout, count, content, toil, cost });
    }
    for (const batch of gone) {
      const { bin, layout, content, toil, cost } = batch;
      if (batch.count > count)
        all[all.indexOf(batch)] = { bin, layout, count: batch.count - count, content, toil, cost };
      else all.splice(all.indexOf(batch), 1);
    }
    budget.spend(all.length * WORK_PER_BATCH[problem.mostStacks < Infinity ? 'withStacks' : 'plain']);
    if (!keepsStackLimit(problem, all)) return false;
    this.all = all;
    if (this.excess + rise < 0) this.best = all;
    this.excess = Math.max(0, this.excess + rise);
    return true;
  }
}
