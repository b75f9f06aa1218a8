import type { Column } from '../../problem/pool.js';
import type { Run } from '../../problem/problem.js';
import { copyResidual, type Residual, residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { isComplete, plateCost, type Solution } from '../../problem/solution.js';
import { generateColumns } from '../column-generation/column-generation.js';
import type { Lp } from '../column-generation/restricted-master.js';
import { wholeCost } from '../column-generation/whole-cost.js';
import { finishSequentially } from '../sequential/finish.js';

/** Some plates fixed, and the LP of what they leave. */
interface Node {
  readonly fixed: readonly Run[];
  readonly residual: Residual;
  readonly lp: Lp;
  /** Columns that earlier dives fixed from here. */
  readonly tried: Set<Column>;
}

/** A count this near below a whole number is that number. */
const NEARLY_WHOLE = 1e-4;
/** With many plates to go, one step fixes this share of them: fewer LPs, for a little more risk. */
const STEP_SHARE = 0.08;
/** The share of a dive's remaining work that one LP may take. */
const NODE_SHARE = 0.15;
/** How far chance may reorder the counts that compete to be rounded up. */
const NOISE = 0.3;

/** Turns an LP into whole plates: commit to some, then generate columns for what they leave. Later dives back up the path. */
export class Diver {
  private readonly path: Node[];
  private dives = 0;

  constructor(
    private readonly search: Search,
    root: Lp,
  ) {
    this.path = [{ fixed: [], residual: residualAfter(search.problem, []), lp: root, tried: new Set() }];
  }

  /** One dive to a whole plan, which is offered and returned. It hurries its LPs so as to spend about `work`. */
  async dive(depth: number, work: number): Promise<Solution> {
    const { search, path } = this;
    const { known, budget, random } = search;
    const hopeful = path.findLastIndex((node) => this.mayImprove(node.fixed, node.lp));
    path.length = 1 + Math.floor(random() * (Math.max(0, hopeful) + 1));
    let node = path[path.length - 1];
    const deadline = budget.spent + work;
    // DF/HC alone has no quicker way to finish.
    const isAlone = search.pricing === 'dfhc';
    this.dives++;
    for (;;) {
      const residual = copyResidual(node.residual);
      const fixed = [...node.fixed, ...this.fix(node, residual)];
      const end = budget.spent + (deadline - budget.spent) * NODE_SHARE;
      const open = fixed.length > node.fixed.length && residual.demand.some((copies) => copies > 0);
      const lp =
        open && (isAlone || budget.spent < deadline + work)
          ? await generateColumns(search, {
              residual,
              caps: residual.demand,
              depth,
              exactWork: 0,
              columns: node.lp.used.map(({ column }) => column),
              guess: node.lp.multipliers,
              isEnough: () => budget.spent >= end,
            })
          : undefined;
      if (!lp) return known.offer([...fixed, ...(isAlone ? [] : finishSequentially(search, residual))]);
      node = { fixed, residual, lp, tried: new Set() };
      path.push(node);
      await search.pause();
    }
  }

  private mayImprove(fixed: readonly Run[], lp: Lp): boolean {
    const { problem, known } = this.search;
    return (
      !isComplete(known.best) ||
      plateCost(problem, fixed) + wholeCost(this.search, lp.value) < plateCost(problem, known.best.runs)
    );
  }

  /** The whole parts of the counts where there are any, else the counts nearest to one. */
  private fix(node: Node, residual: Residual): Run[] {
    const { problem, random } = this.search;
    const { used } = node.lp;
    const take = (column: Column, count: number): Run[] =>
      takeWithoutSurplus(problem, residual, { bin: column.bin, layout: column.layout, count });
    // Later dives hold a plate back here and there, which leaves their tails other parts to combine.
    const holdBack = this.dives > 1 ? random() : 0;
    const whole = used.flatMap(({ column, count }) =>
      take(column, Math.floor(count + NEARLY_WHOLE) - (random() < holdBack ? 1 : 0)),
    );
    if (whole.length > 0) return whole;

    const noise = this.dives > 1 ? NOISE : 0;
    const ranked = used
      .map(({ column, count }) => ({ column, rank: count + noise * random() - (node.tried.has(column) ? 1 : 0) }))
      .sort((a, b) => b.rank - a.rank);
    const plates = Math.max(1, STEP_SHARE * used.reduce((sum, { count }) => sum + count, 0));
    const runs: Run[] = [];
    for (const { column } of ranked) {
      // A column that has just lost a part to another would go in with a hole.
      if (
        runs.length > 0 &&
        column.items.some((item, at) => Math.min(column.copies[at], node.residual.demand[item]) > residual.demand[item])
      )
        continue;
      node.tried.add(column);
      if (runs.push(...take(column, 1)) + 1 > plates) break;
    }
    return runs;
  }
}
