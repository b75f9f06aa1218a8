import { coarsen } from '../../../pattern/grid.js';
import { type Layout, obeysSaw } from '../../../pattern/layout.js';
import type { Plate, Wanted } from '../../../pattern/plate.js';
import { stripSearch } from '../../../pattern/pricing/strips.js';
import { type Column, columnValue } from '../../problem/pool.js';
import { withinCaps } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { firstGrid, priceExactly } from './exact-pricing.js';
import { priceByBeam, priceByDfhc } from './pricers.js';
import type { Lp, RestrictedMaster } from './restricted-master.js';

/** How hard a ladder tries. */
export interface Pricing {
  /** The most copies of each item in a pattern; absent is unlimited. */
  readonly caps?: Float64Array;
  /** The widest beam. */
  readonly beamWidth: number;
  /** What one exact pricing may spend; 0 leaves that rung out. */
  readonly exactWork: number;
}

/** Finds layouts, by bin, that are worth much at these values. */
type Rung = (values: Float64Array, bins: readonly number[], lp: Lp) => (readonly Layout[] | undefined)[];

/** A column must beat its threshold by this share; below it lies the LP's own rounding error. */
const IMPROVEMENT = 1e-6;
/** The share of the last round's values that is kept. Multipliers swing wildly; their running mean does not. */
const SMOOTHING = 0.7;
/** A rung that has found nothing this often in a row is left out from then on. */
const PATIENCE = 2;
/** The exact rung also proves the bound, so it gets a turn whenever the others have spent this many times its work. */
const EXACT_SPACING = 2;
/** A round climbs on until it has this share of the columns that it may add. */
const ENOUGH = 0.3;
const STRIP_CELLS = 3000;
const BINS_PER_ROUND = 6;
const NARROW_BEAM = 3;
const BEAM_REPEATS = 2;
const POOL_WORK_PER_ENTRY = 2;
const WORK_PER_LAYOUT = 3000;

/** Prices columns with the cheapest search that still finds any: the pool, DF/HC, strips, ever wider beams, the exact table. */
export class Ladder {
  private readonly rungs: { readonly price: Rung; misses: number }[];
  private smoothed: Float64Array | undefined;
  private readonly results: number;
  private nextBin = 0;
  /** Of the last exact pricing; each is finer than the one before. */
  private grid = 0;
  private readonly exact: Rung | undefined;
  /** The work at which the exact rung is next used out of turn. */
  private exactDue: number;

  constructor(
    private readonly search: Search,
    private readonly master: RestrictedMaster,
    private readonly pricing: Pricing,
    start?: Float64Array,
  ) {
    this.smoothed = start;
    this.results = Math.max(8, Math.ceil(master.formulation.items.length / 2));
    const { caps, beamWidth, exactWork } = pricing;
    const eachBin =
      (price: (plate: Plate, wanted: Wanted) => Layout[]): Rung =>
      (values, bins) => {
        const layouts: Layout[][] = [];
        for (const bin of bins) layouts[bin] = price(search.problem.bins[bin], { values, caps });
        return layouts;
      };
    const rungs = [eachBin((plate, wanted) => priceByDfhc(search, plate, wanted))];
    if (search.uses('strips')) {
      rungs.push(
        eachBin((plate, wanted) => stripSearch(coarsen(plate, STRIP_CELLS), wanted, this.results, search.budget)),
      );
    }
    const widths = search.uses('beam') ? new Set([Math.min(NARROW_BEAM, beamWidth), beamWidth]) : [];
    for (const width of widths)
      rungs.push(eachBin((plate, wanted) => priceByBeam(search, plate, wanted, width, BEAM_REPEATS)));
    if (exactWork > 0 && search.uses('exact')) {
      this.exact = (values, _, lp) => {
        const before = search.budget.spent;
        this.grid = this.grid > 0 ? Math.ceil(this.grid / 2) : firstGrid(search, lp.value);
        const layouts = priceExactly(search, values, this.grid, exactWork, this.results);
        this.exactDue = search.budget.spent + EXACT_SPACING * (search.budget.spent - before);
        return layouts;
      };
      rungs.push(this.exact);
    }
    this.exactDue = search.budget.spent + exactWork;
    this.rungs = rungs.map((price) => ({ price, misses: 0 }));
  }

  /** Columns that would improve the LP; none when no rung finds one at its multipliers. */
  price(lp: Lp): Column[] {
    const pooled = this.best(this.search.known.pool.columns(), lp);
    this.search.budget.spend(POOL_WORK_PER_ENTRY * this.search.known.pool.entries);
    if (pooled.length >= this.results / 2) return pooled;

    const { multipliers } = lp;
    const { items } = this.master.formulation;
    for (const share of [SMOOTHING, SMOOTHING / 2, 0]) {
      const values = new Float64Array(multipliers.length);
      for (const item of items)
        values[item] = share * (this.smoothed ?? multipliers)[item] + (1 - share) * multipliers[item];
      this.smoothed = values;
      const found = this.climb(values, lp);
      if (found.length + pooled.length > 0) return [...pooled, ...found];
    }
    return [];
  }

  private climb(values: Float64Array, lp: Lp): Column[] {
    const isDue = this.exact && this.search.budget.spent >= this.exactDue;
    const found = new Set<Column>();
    for (const rung of isDue ? this.rungs.slice(-1) : this.rungs) {
      if (found.size >= (rung.price === this.exact ? 1 : this.results * ENOUGH)) break;
      if (rung.misses >= PATIENCE && rung !== this.rungs.at(-1)) continue;
      const columns = this.tryRung(rung.price, values, lp);
      rung.misses = columns.length > 0 ? 0 : rung.misses + 1;
      for (const column of columns) found.add(column);
    }
    return [...found];
  }

  /** With a rack of many offcuts, a few at a time are priced until one of them gives a column. */
  private tryRung(price: Rung, values: Float64Array, lp: Lp): Column[] {
    const { bins } = this.master.formulation;
    const turns = price === this.exact ? 1 : Math.ceil(bins.length / BINS_PER_ROUND);
    for (let turn = 0; turn < turns && this.search.budget.spend(0); turn++) {
      const some = bins.slice(0, BINS_PER_ROUND).map(() => bins[this.nextBin++ % bins.length]);
      const found = this.best(this.columnsOf(price(values, some, lp)), lp);
      if (found.length > 0) return found;
    }
    return [];
  }

  private columnsOf(layoutsByBin: ReturnType<Rung>): Set<Column> {
    const { problem, known, budget } = this.search;
    const { caps } = this.pricing;
    const columns = new Set<Column>();
    layoutsByBin.forEach((layouts = [], bin) => {
      budget.spend(WORK_PER_LAYOUT * layouts.length);
      for (const layout of layouts) {
        if (!obeysSaw(layout, problem.bins[bin], problem.items)) continue;
        const usable = caps ? withinCaps(problem, bin, layout, caps) : layout;
        if (usable) columns.add(known.pool.add(bin, usable));
      }
    });
    return columns;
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
