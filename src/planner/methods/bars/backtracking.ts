import type { Highs } from 'highs';
import { limitWork } from '../../../pattern/budget.js';
import type { Method } from '../../problem/method.js';
import { type Column, columnValue } from '../../problem/pool.js';
import { plateValues } from '../../problem/prices.js';
import type { Run } from '../../problem/problem.js';
import { copyResidual, mostRepeats, type Residual, residualAfter, take } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { isComplete, plateCost } from '../../problem/solution.js';
import { costStep, wholeCost } from '../column-generation/whole-cost.js';
import { finishSequentially } from '../sequential/finish.js';
import { exactCover } from './exact-cover.js';
import { type Cover, fitsResidual, ShrinkingMaster } from './shrinking-master.js';

/** Rounds of pricing in which a step must bring the LP back within the target. */
const ROUNDS = 5;
/** Steps that may fail in a row before the dive backs up. */
const TRIES = 2;
/** Dives for one target; then it starts again from the whole order. */
const DIVES = 12;
const LEAST_FREED = 10;
/** Columns that a dive's master starts with, for each of its rows. */
const COLUMNS_PER_ROW = 4;
/** How far chance may reorder the counts that compete to be rounded up. */
const NOISE = 0.25;
/** What the search without an LP may spend after each dive. */
const EXHAUSTING_WORK = 3e7;
const TOLERANCE = 1e-6;

interface Fixed extends Run {
  readonly column: Column;
}

/** A point of a dive. */
interface Node {
  readonly fixed: readonly Fixed[];
  readonly residual: Residual;
  readonly cover: Cover;
}

function runsOf(fixed: readonly Fixed[]): Run[] {
  return fixed.map(({ bin, layout, count }) => ({ bin, layout, count }));
}

/**
 * Dives for bars, whose LP rounded up is nearly always the optimum. It aims at that cost, takes no step after which the LP
 * passes it, and at a dead end frees some of its bars and dives again.
 */
export const backtracking: Method = (search) => {
  const { known, budget } = search;
  if (!suitsBacktracking(search)) return undefined;
  let dives: Dives | undefined;
  return async (work) => {
    const highs = await search.highs();
    const end = budget.spent + work;
    dives ??= await startDives(search, highs);
    const isOpen = (): boolean => plateCost(search.problem, known.best.runs) > known.bound;
    while (dives && budget.spent < end && isOpen()) await dives.dive();
    return dives !== undefined && isOpen();
  };
};

/** It knows of no rule beyond the bar's length, and cannot serve a shortage. */
export function suitsBacktracking({ problem, known, lpSolver, uses }: Search): boolean {
  const isPlain = problem.mostStacks === Infinity && problem.bins.every(({ limits }) => !limits);
  return problem.kind === 'bars' && isPlain && isComplete(known.best) && lpSolver !== 'js' && uses('dive');
}

async function startDives(search: Search, highs: Highs): Promise<Dives | undefined> {
  const { problem, known } = search;
  const master = new ShrinkingMaster(search, highs, residualAfter(problem, []), plateValues(problem));
  try {
    master.add(known.best.runs.map(({ bin, layout }) => known.pool.add(bin, layout)));
    const root = await master.solve({ rounds: Infinity });
    if (root) known.report(root.value * known.priceUnit, root.multipliers);
    return root && new Dives(search, highs, root);
  } finally {
    master.dispose();
  }
}

class Dives {
  private fixed: Fixed[] = [];
  /** With the fixed bars, these columns meet the target. */
  private cover: readonly Column[] = [];
  /** In ticks. */
  private target = Infinity;
  private dives = 0;

  constructor(
    private readonly search: Search,
    private readonly highs: Highs,
    private readonly root: Cover,
  ) {}

  async dive(): Promise<void> {
    const { search } = this;
    const { problem, known } = search;
    if (this.dives % DIVES === 0 || this.target >= plateCost(problem, known.best.runs)) this.restart();
    else this.freeSome();
    let residual = residualAfter(problem, this.fixed);
    const master = new ShrinkingMaster(search, this.highs, residual, this.root.multipliers);
    const nodes: Node[] = [];
    try {
      master.add([...this.cover, ...this.likelyColumns(residual)]);
      let cover = await master.solve({ limit: this.limitAfter([]), rounds: ROUNDS });
      while (cover && residual.demand.some((copies) => copies > 0)) {
        this.cover = cover.used.map(({ column }) => column);
        nodes.push({ fixed: [...this.fixed], residual, cover });
        cover = await this.step(master, cover, residual);
        residual = residualAfter(problem, this.fixed);
      }
    } finally {
      master.dispose();
    }
    const isDone = residual.demand.every((copies) => copies === 0);
    if (!isDone) this.exhaust(nodes);
    if (this.dives++ % DIVES === 0 || isDone) {
      known.offer([...runsOf(this.fixed), ...finishSequentially(search, residual)]);
    }
    await search.pause();
  }

  /** From the dead end upwards, searches each node through without an LP, for as long as that is quick. */
  private exhaust(nodes: readonly Node[]): void {
    const { problem, known, budget } = this.search;
    if (problem.bins.length > 1) return;
    const limited = limitWork(EXHAUSTING_WORK, budget);
    for (let back = 1; back <= nodes.length && limited.spend(0); back += Math.ceil(back / 2)) {
      const { fixed, residual, cover } = nodes[nodes.length - back];
      const bars = Math.round((this.target - plateCost(problem, fixed)) / known.priceUnit);
      const runs = exactCover(problem, residual.demand, cover.multipliers, bars, limited);
      if (!runs) continue;
      known.offer([...runsOf(fixed), ...runs]);
      return;
    }
  }

  /** The first target is the LP's; with several lengths of bar that is seldom met, so later ones lie anywhere above it. */
  private restart(): void {
    const { search } = this;
    const { problem, known, random } = search;
    const least = Math.max(known.bound, wholeCost(search, this.root.value));
    const steps = Math.max(0, (plateCost(problem, known.best.runs) - least) / costStep(search));
    this.target = least + (this.dives === 0 ? 0 : Math.floor(steps * random()) * costStep(search));
    this.fixed = [];
    this.cover = this.root.used.map(({ column }) => column);
  }

  /** Any number, small ones more often: the latest, or some by chance. */
  private freeSome(): void {
    const { random } = this.search;
    const isLatest = random() < 0.5;
    const freed: Column[] = [];
    const many = LEAST_FREED * Math.max(1, this.fixed.length / LEAST_FREED) ** random();
    while (freed.length < many && this.fixed.length > 0) {
      const at = isLatest ? this.fixed.length - 1 : Math.floor(random() * this.fixed.length);
      const run = this.fixed[at];
      this.fixed.splice(at, 1, ...(run.count > 1 ? [{ ...run, count: run.count - 1 }] : []));
      freed.push(run.column);
    }
    this.cover = [...this.cover, ...freed];
  }

  /** Of the pool, those that lose least at the multipliers of the whole order. */
  private likelyColumns(residual: Residual): Column[] {
    const { known, budget, random } = this.search;
    const rows = residual.demand.filter((copies) => copies > 0).length;
    const found: { column: Column; loss: number }[] = [];
    for (const column of known.pool.columns()) {
      if (!fitsResidual(column, residual)) continue;
      found.push({
        column,
        loss: known.prices[column.bin] - columnValue(column, this.root.multipliers) + TOLERANCE * random(),
      });
    }
    budget.spend(2 * known.pool.entries + 100 * found.length);
    return found
      .sort((a, b) => a.loss - b.loss)
      .slice(0, COLUMNS_PER_ROW * rows)
      .map(({ column }) => column);
  }

  /** Fixes the whole counts, or else one bar, so that the LP stays within the target. Undefined at a dead end. */
  private async step(master: ShrinkingMaster, { used }: Cover, before: Residual): Promise<Cover | undefined> {
    const { problem, random } = this.search;
    const whole = used
      .map(({ column, count }) => ({ column, count: Math.floor(count + TOLERANCE) }))
      .filter(({ count }) => count > 0);
    const singles = used
      .map(({ column, count }) => ({ column, count: 1, rank: (count % 1) + NOISE * random() }))
      .sort((a, b) => b.rank - a.rank);
    const choices = [...(whole.length > 0 ? [whole] : []), ...singles.slice(0, TRIES).map((single) => [single])];
    for (const choice of choices) {
      const residual = copyResidual(before);
      const runs = choice.flatMap(({ column, count }) => {
        const { bin, layout } = column;
        const run = { column, bin, layout, count: Math.min(count, mostRepeats(problem, residual, bin, layout)) };
        take(problem, residual, run);
        return run.count > 0 ? run : [];
      });
      const limit = this.limitAfter(runs);
      if (runs.length === 0 || limit < 0) continue;
      master.narrow(residual);
      const cover = await master.solve({ limit, rounds: ROUNDS });
      if (!cover || cover.value > limit) continue;
      this.fixed.push(...runs);
      return cover;
    }
    return undefined;
  }

  /** What the rest may cost after the fixed bars and `runs`, in price units. */
  private limitAfter(runs: readonly Run[]): number {
    const { problem, known } = this.search;
    return (this.target - plateCost(problem, [...this.fixed, ...runs])) / known.priceUnit + 100 * TOLERANCE;
  }
}
