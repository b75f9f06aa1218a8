import { jsMaster } from '../../../master/js-master.js';
import { isOptimal, type MasterColumn, type MasterRows, type MasterSolver } from '../../../master/master.js';
import { limitWork } from '../../../pattern/budget.js';
import { block, type Layout } from '../../../pattern/layout.js';
import { beamSearch } from '../../../pattern/pricing/beam.js';
import { priceByDfhc } from '../../../pattern/pricing/dfhc-pricing.js';
import { type Choice, worthOf } from '../../problem/choice.js';
import { type Column, columnValue } from '../../problem/pool.js';
import { type Court, keep, SCALE } from './court.js';

/** Whole values for the items; what the demand is worth; and by row, what the best pattern so far is worth. */
export interface Valuation {
  readonly values: Float64Array;
  readonly needed: number;
  readonly worths: readonly number[];
}

/** A column must beat its row's worth by this much; below it lies the LP's own rounding error. */
export const IMPROVEMENT = 2e-6 * SCALE;
/** The plates of a row that the choice lacks. A few keep the values useful against other choices. */
const TOKEN_PLATES = 1e-3;
/** A pattern costs a trifle beside a plate, so that the simplex method meets no ties, yet far more than its precision. */
const COST = { plate: 1e4, pattern: 2e-3 };
/** The share of the last round's values that is kept. Their running mean swings less than they do. */
const SMOOTHING = 0.6;
/** Values that reach this share of the widest margin that the LP still allows are good enough. */
const NEARLY = 0.6;
const DFHC = { depth: 2, work: 1e7 };
const BEAM_WIDTH = 12;
/** The patterns that one search gives. */
const RESULTS = 12;
const COLUMNS_PER_ROW = { kept: 1.5, most: 3 };
const WORK_PER_POOL_ENTRY = 2;

/**
 * The LP of one choice of plates: how many times over the choice must be taken for fractions of patterns to make the
 * order. Its multipliers are the values at which the order most outweighs the choice.
 */
export class ChoiceLp {
  private readonly caps: Float64Array | undefined;
  private readonly masterRows: MasterRows;
  private readonly rowOfBin: number[] = [];
  private readonly solver: MasterSolver;
  private entries: MasterColumn[];
  /** By entry after the first, which takes the choice. */
  private columns: Column[] = [];
  private readonly permanent: number;
  private given = 0;

  /** Without `isCapped`, patterns count copies beyond the demand. */
  constructor(
    private readonly court: Court,
    private readonly choice: Choice,
    isCapped: boolean,
  ) {
    const { search, rows, pool } = court;
    const { items, bins } = search.problem;
    const demand = items.map((item) => item.demand);
    this.caps = isCapped ? Float64Array.from(demand) : undefined;
    this.masterRows = { demand: [...demand, ...rows.map(() => 0)], supply: [] };
    this.solver = jsMaster(this.masterRows);
    for (const [index, row] of rows.entries()) for (const bin of row.bins) this.rowOfBin[bin] = index;
    const copies = choice.map((plates) => plates || TOKEN_PLATES);
    const cost = COST.plate * copies.reduce((sum, plates) => sum + plates, 0);
    this.entries = [{ cost, rows: rows.map((_, row) => items.length + row), copies, supplyRow: -1 }];

    const alone = new Map<number, Column>();
    for (const row of [...rows.keys()].sort((a, b) => choice[b] - choice[a])) {
      for (const bin of rows[row].bins) {
        for (const shape of bins[bin].shapes)
          if (!alone.has(shape.item)) alone.set(shape.item, pool.add(bin, block(shape)));
      }
    }
    this.add([...alone.values()]);
    this.permanent = this.entries.length;
    this.add(court.last.columns);
  }

  private add(columns: Iterable<Column>): void {
    const { items } = this.court.search.problem;
    const held = new Set(this.columns);
    for (const column of new Set(columns)) {
      if (held.has(column)) continue;
      this.columns.push(column);
      this.entries.push({
        cost: COST.pattern * (1 + this.court.search.random()),
        rows: [...column.items, items.length + this.rowOfBin[column.bin]],
        copies: [...column.copies.map((copies, at) => Math.min(copies, this.caps?.[column.items[at]] ?? copies)), -1],
        supplyRow: -1,
      });
    }
  }

  /** Undefined when the solver fails twice, or the time ends. */
  solve(): Valuation | undefined {
    const { problem, budget } = this.court.search;
    for (let attempt = 0; attempt < 2; attempt++) {
      this.solver.add(this.entries.slice(this.given));
      this.given = this.entries.length;
      const answer = this.solver.solve((work) => budget.spend(work));
      if (answer && isOptimal(this.masterRows, this.entries, answer)) {
        const duals = Array.from(answer.multipliers);
        const unit = SCALE / Math.max(...duals);
        const values = Float64Array.from(problem.items, (_, item) => Math.round(unit * duals[item]));
        const valuation = this.valuationAt(values, this.columns);
        this.court.last.columns = this.columns.filter((_, index) => answer.counts[index + 1] > 0);
        this.dropPoorest(valuation);
        return valuation;
      }
      this.solver.dispose();
    }
    return undefined;
  }

  /**
   * Adds patterns that beat their row's worth. Once there are none, or some values refute the choice by nearly as much as
   * any can, it returns those values instead.
   */
  price(solved: Valuation): Valuation | undefined {
    const { search, pool, last } = this.court;
    search.budget.spend(WORK_PER_POOL_ENTRY * (pool.entries + search.known.pool.entries));
    const columns = [...pool.columns(), ...search.known.pool.columns()];
    if (this.addBest(columns, solved)) return undefined;
    const margin = ({ needed, worths }: Valuation): number => needed / worthOf(this.choice, worths) - 1;
    const enough = margin(solved) > 0 ? NEARLY * margin(solved) : Infinity;
    for (const share of [SMOOTHING, 0]) {
      const smoothed = last.values;
      const values = solved.values.map((value, item) => Math.round(share * smoothed[item] + (1 - share) * value));
      last.values = values;
      const isBetter = (column: Column): boolean => this.gainOf(column, solved) > IMPROVEMENT;
      const found = this.patternsAt(values, false);
      if (!found.some(isBetter) || margin(this.valuationAt(values, [...columns, ...found])) >= enough) {
        found.push(...this.patternsAt(values, true));
        const valuation = this.valuationAt(values, [...columns, ...found]);
        if (margin(valuation) >= enough) return valuation;
      }
      if (this.addBest(found, solved)) return undefined;
    }
    return solved;
  }

  /** By a shallow DF/HC on the choice's own rows. A false hope costs a census, so a thorough search also tries a beam. */
  private patternsAt(values: Float64Array, isThorough: boolean): Column[] {
    const { problem, budget } = this.court.search;
    const wanted = { values, caps: this.caps };
    return problem.bins.flatMap((plate, bin) => {
      const isChosen = this.choice[this.rowOfBin[bin]] > 0;
      if (!isChosen && !isThorough) return [];
      const layouts = isThorough && isChosen ? beamSearch(plate, wanted, BEAM_WIDTH, RESULTS, budget) : [];
      const isEnough = (more: readonly Layout[]): boolean => {
        layouts.push(...more);
        return !isThorough || !isChosen;
      };
      priceByDfhc(plate, wanted, { depth: DFHC.depth, results: RESULTS, isEnough }, limitWork(DFHC.work, budget));
      return layouts.map((layout) => keep(this.court, bin, layout));
    });
  }

  private valuationAt(values: Float64Array, columns: readonly Column[]): Valuation {
    const worths = this.court.rows.map(() => 0);
    for (const column of columns) {
      const row = this.rowOfBin[column.bin];
      worths[row] = Math.max(worths[row], columnValue(column, values, this.caps));
    }
    const needed = this.court.search.problem.items.reduce((sum, { demand }, item) => sum + demand * values[item], 0);
    return { values, needed, worths };
  }

  /** Adds the best of those that beat their row's worth. False when none does. */
  addBest(columns: readonly Column[], valuation: Valuation): boolean {
    const best = columns
      .map((column) => ({ column, gain: this.gainOf(column, valuation) }))
      .filter(({ gain }) => gain > IMPROVEMENT)
      .sort((a, b) => b.gain - a.gain);
    const room = this.court.rows.map(() => Math.max(RESULTS, valuation.values.length / 2));
    const kept = best.filter(({ column }) => room[this.rowOfBin[column.bin]]-- > 0);
    this.add(kept.map(({ column }) => this.court.pool.add(column.bin, column.layout)));
    return best.length > 0;
  }

  private gainOf(column: Column, { values, worths }: Valuation): number {
    return columnValue(column, values, this.caps) - worths[this.rowOfBin[column.bin]];
  }

  private dropPoorest(valuation: Valuation): void {
    const size = this.masterRows.demand.length;
    if (this.entries.length - this.permanent <= COLUMNS_PER_ROW.most * size) return;
    const gains = [0, ...this.columns.map((column) => this.gainOf(column, valuation))];
    const cutoff = gains.slice(this.permanent).sort((a, b) => b - a)[Math.floor(COLUMNS_PER_ROW.kept * size)];
    const isKept = (entry: number): boolean => entry < this.permanent || gains[entry] >= Math.min(cutoff, -IMPROVEMENT);
    this.solver.remove([...gains.keys()].filter((entry) => !isKept(entry)));
    this.entries = this.entries.filter((_, entry) => isKept(entry));
    this.columns = this.columns.filter((_, index) => isKept(index + 1));
    this.given = this.entries.length;
  }
}
