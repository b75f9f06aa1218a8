import { limitWork } from '../../../pattern/budget.js';
import { tableWork } from '../../../pattern/exact-table.js';
import type { Layout } from '../../../pattern/layout.js';
import { priceByDfhc } from '../../../pattern/pricing/dfhc-pricing.js';
import { coverCost, demandValue } from '../../bound/bound.js';
import { mended } from '../../problem/cuttable.js';
import type { Column } from '../../problem/pool.js';
import { columnValue } from '../../problem/pool.js';
import { withinCaps } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { firstGrid, priceExactly } from './exact-pricing.js';
import { priceLines } from './line-pricing.js';
import type { Lp, RestrictedMaster } from './restricted-master.js';

/** How hard a ladder tries. */
export interface Pricing {
  /** The most copies of each item in a pattern; absent is unlimited. */
  readonly caps?: Float64Array;
  /** DF/HC's greatest DEPTH. */
  readonly depth: number;
  /** What one exact pricing may spend; 0 leaves that rung out. */
  readonly exactWork: number;
}

/** A column must beat its threshold by this share; below it lies the LP's own rounding error. */
const IMPROVEMENT = 1e-6;
/** The share of the last round's values that is kept. Multipliers swing wildly; their running mean does not. */
const SMOOTHING = 0.7;
/** The exact rung also proves the bound, so it gets a turn whenever DF/HC has spent this many times its work. */
const EXACT_SPACING = 2;
/** Once the LP has fallen by less than this share in so many rounds, the exact rung has its first turn. */
const TAILING_OFF = { share: 4e-4, rounds: 3 };
/** DF/HC searches deeper while less than this share of its patterns improve the LP. */
const ENOUGH = 0.2;
/** What one DF/HC call may spend before it stops searching deeper. */
const DFHC_WORK = 2e7;
const BINS_PER_ROUND = 6;
const POOL_WORK_PER_ENTRY = 2;
const WORK_PER_LAYOUT = 3000;

/** Prices columns with the cheapest search that still finds any: the pool, DF/HC ever deeper, the exact table. */
export class Ladder {
  private smoothed: Float64Array | undefined;
  private readonly results: number;
  private nextBin = 0;
  /** Of the last exact pricing; each is finer than the one before. */
  private grid = 0;
  /** The work at which the exact rung is next used out of turn. */
  private exactDue: number;
  /** The LP's value in each round so far. */
  private readonly history: number[] = [];

  constructor(
    private readonly search: Search,
    private readonly master: RestrictedMaster,
    private readonly pricing: Pricing,
    start?: Float64Array,
  ) {
    this.smoothed = start;
    this.results = Math.max(8, Math.ceil(master.formulation.items.length / 2));
    const tables = (): number =>
      start ? search.problem.bins.reduce((sum, bin) => sum + tableWork(bin, start), 0) : Infinity;
    this.exactDue = search.budget.spent + (pricing.exactWork && Math.min(pricing.exactWork, EXACT_SPACING * tables()));
  }

  /** Columns that would improve the LP; none when no rung finds one at its multipliers. */
  price(lp: Lp): Column[] {
    const { problem, known, budget } = this.search;
    const pooled = this.best(known.pool.columns(), lp);
    budget.spend(POOL_WORK_PER_ENTRY * known.pool.entries);
    if (pooled.length >= this.results / 2) return pooled;

    const { multipliers } = lp;
    for (const share of [SMOOTHING, SMOOTHING / 2, 0]) {
      const values = new Float64Array(multipliers.length);
      for (const item of this.master.formulation.items)
        values[item] = share * (this.smoothed ?? multipliers)[item] + (1 - share) * multipliers[item];
      this.smoothed = values;
      const found = problem.kind === 'bars' ? this.byKnapsack(values, lp) : this.byDfhcThenTable(values, lp);
      if (found.length + pooled.length > 0) return [...pooled, ...found];
    }
    return [];
  }

  private byDfhcThenTable(values: Float64Array, lp: Lp): Column[] {
    const found = this.byDfhc(values, lp);
    const fall = (this.history.at(-TAILING_OFF.rounds) ?? Infinity) - lp.value;
    const isTailingOff = this.grid === 0 && fall < TAILING_OFF.share * lp.value && fall > 0;
    this.history.push(lp.value);
    const isDue = isTailingOff || this.search.budget.spent >= this.exactDue;
    return found.length === 0 || (isDue && this.mayRaiseBound(values, lp, found))
      ? [...found, ...this.exactly(values, lp)]
      : found;
  }

  /** Whether the values would show more than is proven, if no pattern were worth more than those that are known. */
  private mayRaiseBound(values: Float64Array, lp: Lp, found: readonly Column[]): boolean {
    const { problem, known } = this.search;
    if (this.pricing.exactWork === 0) return false;
    const worths = problem.bins.map(() => 0);
    for (const column of [...found, ...lp.used.map(({ column }) => column)])
      worths[column.bin] = Math.max(worths[column.bin], columnValue(column, values, undefined));
    const demand = problem.items.map((item) => item.demand);
    return coverCost(problem, demandValue(demand, values), worths) > known.bound;
  }

  /** On a line one rung is both quick and exact. */
  private byKnapsack(values: Float64Array, lp: Lp): Column[] {
    const layouts = priceLines(this.search, values, this.pricing.caps, this.results);
    const best = this.best(new Set(layouts.flatMap((each, bin) => this.improving(bin, each, lp))), lp);
    this.search.known.countPriced('exact', best.length);
    return best;
  }

  /** With a rack of many offcuts, a few at a time are priced until one of them gives a column. */
  private byDfhc(values: Float64Array, lp: Lp): Column[] {
    const { problem, known, budget } = this.search;
    const { bins } = this.master.formulation;
    const { caps, depth } = this.pricing;
    const found: Column[] = [];
    for (let tried = 0; tried < bins.length && (found.length === 0 || tried % BINS_PER_ROUND > 0); tried++) {
      if (!budget.spend(0)) break;
      const bin = bins[this.nextBin++ % bins.length];
      const isEnough = (layouts: readonly Layout[]): boolean =>
        found.push(...this.improving(bin, layouts, lp)) >= Math.max(1, ENOUGH * layouts.length);
      const pricing = { depth, results: this.results, isEnough };
      priceByDfhc(problem.bins[bin], { values, caps }, pricing, limitWork(DFHC_WORK, budget));
    }
    const best = this.best(new Set(found), lp);
    known.countPriced('dfhc', best.length);
    return best;
  }

  private exactly(values: Float64Array, lp: Lp): Column[] {
    const { search, pricing } = this;
    if (pricing.exactWork === 0 || !search.uses('exact') || !search.budget.spend(0)) return [];
    const before = search.budget.spent;
    this.grid = this.grid > 0 ? Math.ceil(this.grid / 2) : firstGrid(search, lp.value);
    const layouts = priceExactly(search, values, this.grid, pricing.exactWork, this.results);
    this.exactDue = search.budget.spent + EXACT_SPACING * (search.budget.spent - before);
    if (search.pricing === 'dfhc') return [];
    const best = this.best(new Set(layouts.flatMap((each, bin) => this.improving(bin, each, lp))), lp);
    search.known.countPriced('exact', best.length);
    return best;
  }

  /** Puts the layouts in the pool, and returns the columns of those that improve the LP. */
  private improving(bin: number, layouts: readonly Layout[], lp: Lp): Column[] {
    const { problem, known, budget } = this.search;
    const { caps } = this.pricing;
    budget.spend(WORK_PER_LAYOUT * layouts.length);
    const columns = new Set<Column>();
    for (const layout of layouts) {
      const usable = caps ? withinCaps(problem, bin, layout, caps, budget) : mended(problem, bin, layout, budget);
      if (usable) columns.add(known.pool.add(bin, usable));
    }
    return this.best(columns, lp);
  }

  private best(columns: Iterable<Column>, { multipliers, thresholds }: Lp): Column[] {
    const improving: { column: Column; ratio: number }[] = [];
    for (const column of columns) {
      const ratio = columnValue(column, multipliers, this.pricing.caps) / thresholds[column.bin];
      if (ratio > 1 + IMPROVEMENT && !this.master.has(column)) improving.push({ column, ratio });
    }
    return improving
      .sort((a, b) => b.ratio - a.ratio)
      .slice(0, this.results)
      .map(({ column }) => column);
  }
}
