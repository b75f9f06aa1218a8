import { highsMaster } from '../../../master/highs-master.js';
import { jsMaster } from '../../../master/js-master.js';
import {
  isOptimal,
  type MasterAnswer,
  type MasterColumn,
  type MasterSolver,
  reducedCost,
} from '../../../master/master.js';
import type { Column } from '../../problem/pool.js';
import type { Residual } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { type Formulation, formulate } from './formulation.js';

/** A solved master. Values are in price units. */
export interface Lp {
  readonly value: number;
  /** The simplex multipliers π, by item. */
  readonly multipliers: Float64Array;
  /** By bin, what a pattern must be worth to improve the LP. */
  readonly thresholds: Float64Array;
  readonly used: readonly { readonly column: Column; readonly count: number }[];
}

/** Up to this many rows `auto` takes javascript-lp-solver, whose dense tableau slows with their square. */
const JS_ROWS = 100;
/** When the columns outnumber the rows this many times, the dearest are dropped, down to `KEPT_PER_ROW`. */
const COLUMNS_PER_ROW = 6;
const KEPT_PER_ROW = 3;
const WORK_PER_ENTRY = 12;

/** The Gilmore-Gomory master over the patterns given to it so far. */
export class RestrictedMaster {
  readonly formulation: Formulation;
  private entries: MasterColumn[];
  private columns: (Column | undefined)[];
  private readonly held = new Set<Column>();
  private solver: MasterSolver | undefined;
  private useHighs: boolean;
  private given = 0;

  constructor(
    private readonly search: Search,
    residual: Residual,
    capped: boolean,
  ) {
    this.formulation = formulate(search, residual, capped);
    const { lastResorts, rows } = this.formulation;
    this.entries = lastResorts.map(({ entry }) => entry);
    this.columns = lastResorts.map(({ column }) => column);
    this.useHighs =
      search.lpSolver === 'highs' || (search.lpSolver === 'auto' && rows.demand.length + rows.supply.length > JS_ROWS);
  }

  has(column: Column): boolean {
    return this.held.has(column);
  }

  add(columns: Iterable<Column>): void {
    for (const column of columns) {
      if (this.held.has(column) || !this.formulation.bins.includes(column.bin)) continue;
      const entry = this.formulation.entryOf(column);
      if (entry.rows.length === 0) continue;
      this.held.add(column);
      this.columns.push(column);
      this.entries.push(entry);
    }
  }

  /** Undefined when time ran out, or when a second attempt from scratch failed its check too. */
  async solve(): Promise<Lp | undefined> {
    const { search } = this;
    const { rows } = this.formulation;
    for (let attempt = 0; attempt < 2 && search.budget.spend(0); attempt++) {
      this.solver ??= this.useHighs ? highsMaster(await search.highs(), rows) : jsMaster(rows);
      this.solver.add(this.entries.slice(this.given));
      this.given = this.entries.length;
      const answer = this.solver.solve((work) => search.budget.spend(work));
      search.budget.spend(WORK_PER_ENTRY * this.entries.reduce((sum, entry) => sum + entry.rows.length, 0));
      if (answer && isOptimal(rows, this.entries, answer)) {
        const lp = this.lpOf(answer);
        this.dropDearest(answer);
        return lp;
      }
      this.dispose();
      // A fresh tableau has none of the rounding error that many pivots gather, so the same solver gets one more try.
      this.useHighs ||= search.lpSolver === 'auto';
    }
    return undefined;
  }

  dispose(): void {
    this.solver?.dispose();
    this.solver = undefined;
    this.given = 0;
  }

  private lpOf({ counts, multipliers: byRow, scarcity }: MasterAnswer): Lp {
    const { items, bins, supplyRowOfBin } = this.formulation;
    const multipliers = new Float64Array(this.search.problem.items.length);
    for (const [row, item] of items.entries()) multipliers[item] = byRow[row];
    const thresholds = new Float64Array(supplyRowOfBin.length).fill(Infinity);
    for (const bin of bins) thresholds[bin] = this.search.known.prices[bin] + (scarcity[supplyRowOfBin[bin]] ?? 0);
    const used = this.columns.flatMap((column, index) =>
      column && counts[index] > 1e-6 ? [{ column, count: counts[index] }] : [],
    );
    const value = this.entries.reduce((sum, entry, index) => sum + entry.cost * counts[index], 0);
    return { value, multipliers, thresholds, used };
  }

  /** Dropped columns stay in the pool, from where pricing brings back any that is wanted again. */
  private dropDearest(answer: MasterAnswer): void {
    const permanent = this.formulation.lastResorts.length;
    const size = Math.max(10, permanent + this.formulation.rows.supply.length);
    if (this.entries.length - permanent <= COLUMNS_PER_ROW * size) return;
    const costs = this.entries.map((entry) => reducedCost(entry, answer));
    const limit = Math.max(1e-6, costs.slice(permanent).sort((a, b) => a - b)[KEPT_PER_ROW * size]);
    const isKept = (_: unknown, index: number): boolean => index < permanent || costs[index] <= limit;
    const dropped = [...costs.keys()].filter((index) => !isKept(undefined, index));
    if (dropped.length < size) return;
    this.solver?.remove(dropped);
    for (const index of dropped) this.held.delete(this.columns[index] as Column);
    this.entries = this.entries.filter(isKept);
    this.columns = this.columns.filter(isKept);
    this.given = this.entries.length;
  }
}
