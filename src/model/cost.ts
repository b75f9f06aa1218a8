import type { Job, Stock } from './job.js';
import { type Length, NANOMETRES } from './length.js';
import { serves } from './material.js';
import { bulkOf } from './stock-kinds.js';

/**
 * `price` as soon as a row has a cost. Else `plates` with one size; `length`, in the job's unit, with several lengths of
 * bar or one width of roll; and otherwise `m2`.
 */
export type CostUnit = 'plates' | 'm2' | 'price' | 'length';

/** A job's costs as whole numbers of ticks, so that sums and comparisons are exact. */
export interface Tariff {
  readonly unit: CostUnit;
  /** Ticks in one cost unit: a power of ten. */
  readonly ticks: number;
  /** One plate or bar of each stock row, or `run` of a roll. */
  readonly plate: readonly number[];
  readonly run: Length;
  /** One pattern's set-up. */
  readonly setup: number;
}

const FINEST_TICKS = 1e6;

export function tariffOf({ stock, rules, unit: lengthUnit }: Pick<Job, 'stock' | 'rules' | 'unit'>): Tariff {
  const offcutShare = (rules.offcutValue ?? 100) / 100;
  const unit = costUnitOf(stock, offcutShare);
  const run = NANOMETRES[unit === 'length' ? lengthUnit : 'm'];
  const sold = stock.map((row) => (row.roll ? { ...row, length: run } : row));
  const priced = sold.filter((row) => row.cost !== undefined);
  const unpriced = (row: Stock): number => {
    if (unit === 'plates') return 1;
    const fine = (unit === 'length' ? row.length / run : bulkOf(row) * priceOfBulk(row, priced)) * FINEST_TICKS;
    // Offcuts round down, so that two halves never cost more than the plate that they came from.
    return (row.offcut ? Math.floor(fine * offcutShare + 1e-6) : Math.ceil(fine - 1e-6)) / FINEST_TICKS;
  };
  const costs = sold.map((row) => row.cost ?? unpriced(row));
  let ticks = stock.some((row) => row.roll) ? FINEST_TICKS : 1;
  const isWhole = (cost: number): boolean => Math.round(cost * ticks) / ticks === cost;
  while (ticks < FINEST_TICKS && !(costs.every(isWhole) && isWhole(rules.setupCost))) ticks *= 10;
  return {
    unit,
    ticks,
    plate: costs.map((cost) => Math.round(cost * ticks)),
    run,
    setup: Math.round(rules.setupCost * ticks),
  };
}

/** What one plate of a pattern costs, in ticks. */
export function plateTicks({ plate, run }: Tariff, { stock, length }: { stock: number; length?: Length }): number {
  return length === undefined ? plate[stock] : sectionTicks(length, plate[stock], run);
}

/** Of a roll that costs `ticks` for each `run`, rounded up. */
export function sectionTicks(length: Length, ticks: number, run: Length): number {
  return Number((BigInt(length) * BigInt(ticks) + BigInt(run - 1)) / BigInt(run));
}

function costUnitOf(stock: readonly Stock[], offcutShare: number): CostUnit {
  if (stock.some((row) => row.cost !== undefined)) return 'price';
  const hasOneSize = (rows: readonly Stock[]): boolean =>
    rows.every(({ length, width, roll }) => !roll && length === rows[0].length && width === rows[0].width);
  const [bars, others] = [stock.filter((row) => row.bar), stock.filter((row) => !row.bar)];
  if (hasOneSize(bars) && hasOneSize(others) && (offcutShare === 1 || !stock.some((row) => row.offcut)))
    return 'plates';
  const isOneRoll = bars.length === 0 && others.every((row) => row.roll && row.width === others[0].width);
  return others.length === 0 || isOneRoll ? 'length' : 'm2';
}

/** The mean price per m² of the new stock of a row's material, or else of its kind; 1 where none has a price. */
function priceOfBulk(row: Stock, priced: readonly Stock[]): number {
  const fresh = priced.filter((other) => !other.offcut && !other.bar === !row.bar);
  const alike = fresh.filter((other) => serves(other, row));
  const peers = alike.length > 0 ? alike : fresh;
  const rate = peers.reduce((sum, other) => sum + (other.cost ?? 0) / bulkOf(other), 0) / peers.length;
  return rate > 0 ? rate : 1;
}
