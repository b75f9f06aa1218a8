import type { Highs } from 'highs';
import { highsMaster, type NarrowingSolver } from '../../../master/highs-master.js';
import { type MasterAnswer, type MasterColumn, reducedCost } from '../../../master/master.js';
import type { Column } from '../../problem/pool.js';
import type { Residual } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { type Formulation, formulate } from '../column-generation/formulation.js';
import { priceLines } from '../column-generation/line-pricing.js';

/** A solved master, in price units. */
export interface Cover {
  readonly value: number;
  readonly multipliers: Float64Array;
  readonly used: readonly { readonly column: Column; readonly count: number }[];
}

/** When pricing may end. */
export interface Aim {
  /** As soon as the value is no more than this, or surely stays above it. Without it, at the optimum. */
  readonly limit?: number;
  readonly rounds: number;
}

const IMPROVEMENT = 1e-7;
/** The share of steady values in those that are priced beside the multipliers, whose swings find poor columns. */
const SMOOTHING = 0.8;
const WORK_PER_LAYOUT = 1500;

export function fitsResidual({ items, copies }: Column, { demand }: Residual): boolean {
  return items.every((item, at) => copies[at] <= demand[item]);
}

/** The master of a residual problem that can shrink and grow back, keeping its basis. Only columns without surplus count. */
export class ShrinkingMaster {
  private readonly formulation: Formulation;
  private readonly solver: NarrowingSolver;
  private readonly entries: MasterColumn[];
  private readonly columns: (Column | undefined)[];
  private readonly held = new Set<Column>();

  constructor(
    private readonly search: Search,
    highs: Highs,
    private residual: Residual,
    /** Values near the optimal multipliers. */
    private steady: Float64Array,
  ) {
    this.formulation = formulate(search, residual, true);
    this.solver = highsMaster(highs, this.formulation.rows);
    this.entries = this.formulation.lastResorts.map(({ entry }) => entry);
    this.columns = this.formulation.lastResorts.map(({ column }) => column);
    this.solver.add(this.entries);
  }

  add(columns: Iterable<Column>): void {
    const fresh = [...new Set(columns)].filter((column) => this.isNew(column));
    const entries = fresh.map(this.formulation.entryOf);
    for (const column of fresh) this.held.add(column);
    this.columns.push(...fresh);
    this.entries.push(...entries);
    this.solver.add(entries);
  }

  /** Makes it the master of `residual`, which lies within the one that it began with. */
  narrow(residual: Residual): void {
    const { items, bins, supplyRowOfBin, rows } = this.formulation;
    const supply = [...rows.supply];
    for (const bin of bins.filter((each) => supplyRowOfBin[each] >= 0))
      supply[supplyRowOfBin[bin]] = residual.supply[this.search.problem.bins[bin].stock];
    const isOpen = this.columns.map((column) => !column || fitsResidual(column, residual));
    this.solver.narrow({ demand: items.map((item) => residual.demand[item]), supply }, isOpen);
    this.residual = residual;
  }

  /** Solves and prices until the aim is met or out of reach. Undefined when the solver gave up. */
  async solve({ limit, rounds }: Aim): Promise<Cover | undefined> {
    const { budget, pause } = this.search;
    for (let round = 0; ; round++) {
      const answer = this.solver.solve((work) => budget.spend(work));
      if (!answer) return undefined;
      const cover = this.coverOf(answer);
      if (round === rounds || cover.value <= (limit ?? 0)) return cover;
      const exact = this.price(cover.multipliers, answer);
      // Farley's bound: no column is worth more than `ratio` times its cost.
      const ratio = Math.max(1, ...exact.map(({ gain }) => 1 + gain));
      const isHopeless =
        limit !== undefined && this.formulation.rows.supply.length === 0 && cover.value / ratio > limit;
      if (exact.length === 0 || isHopeless) return cover;
      const smoothed = this.steady.map((value, item) => SMOOTHING * value + (1 - SMOOTHING) * cover.multipliers[item]);
      this.add([...exact, ...this.price(smoothed, answer)].map(({ column }) => column));
      if (limit === undefined) this.steady = smoothed;
      await pause();
    }
  }

  dispose(): void {
    this.solver.dispose();
  }

  private isNew(column: Column): boolean {
    return !this.held.has(column) && fitsResidual(column, this.residual) && this.formulation.bins.includes(column.bin);
  }

  /** The new columns that improve on `answer`, and by what share of their cost. */
  private price(values: Float64Array, answer: MasterAnswer): { column: Column; gain: number }[] {
    const { known, budget } = this.search;
    const results = Math.ceil(this.formulation.items.length / 3);
    return priceLines(this.search, values, this.residual.demand, results).flatMap((layouts, bin) => {
      budget.spend(WORK_PER_LAYOUT * layouts.length);
      return layouts.flatMap((layout) => {
        const column = known.pool.add(bin, layout);
        const entry = this.isNew(column) && this.formulation.entryOf(column);
        const gain = entry ? -reducedCost(entry, answer) / entry.cost : 0;
        return gain > IMPROVEMENT ? { column, gain } : [];
      });
    });
  }

  private coverOf({ counts, multipliers: byRow }: MasterAnswer): Cover {
    const multipliers = new Float64Array(this.search.problem.items.length);
    for (const [row, item] of this.formulation.items.entries()) multipliers[item] = byRow[row];
    const used: Cover['used'][number][] = [];
    let value = 0;
    this.columns.forEach((column, index) => {
      value += this.entries[index].cost * counts[index];
      if (column && counts[index] > 1e-6) used.push({ column, count: counts[index] });
    });
    return { value, multipliers, used };
  }
}
