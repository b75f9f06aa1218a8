import { squareMetres } from './geometry.js';
import type { Job, Stock } from './job.js';
import { serves } from './material.js';

/** `plates` with one unpriced size, `m2` with several or with cheaper offcuts, and `price` as soon as a row has a cost. */
export type CostUnit = 'plates' | 'm2' | 'price';

/** A job's costs as whole numbers of ticks, so that sums and comparisons are exact. */
interface Tariff {
  readonly unit: CostUnit;
  /** Ticks in one cost unit: a power of ten. */
  readonly ticks: number;
  /** One plate of each stock row. */
  readonly plate: readonly number[];
  /** One pattern's set-up. */
  readonly setup: number;
}

const FINEST_TICKS = 1e6;

export function tariffOf({ stock, rules }: Pick<Job, 'stock' | 'rules'>): Tariff {
  const priced = stock.filter((row) => row.cost !== undefined);
  const oneSize = stock.every((row) => row.length === stock[0].length && row.width === stock[0].width);
  const offcutShare = (rules.offcutValue ?? 100) / 100;
  const allAlike = oneSize && (offcutShare === 1 || !stock.some((row) => row.offcut));
  const unit = priced.length > 0 ? 'price' : allAlike ? 'plates' : 'm2';
  const costs = stock.map((row) => row.cost ?? (unit === 'plates' ? 1 : costByArea(row, priced, offcutShare)));
  let ticks = 1;
  const isWhole = (cost: number): boolean => Math.round(cost * ticks) / ticks === cost;
  while (ticks < FINEST_TICKS && !(costs.every(isWhole) && isWhole(rules.setupCost))) ticks *= 10;
  return {
    unit,
    ticks,
    plate: costs.map((cost) => Math.round(cost * ticks)),
    setup: Math.round(rules.setupCost * ticks),
  };
}

/** An unpriced row costs its area, at the mean price per m² of the new plates of its material where any has a price. */
function costByArea(row: Stock, priced: readonly Stock[], offcutShare: number): number {
  const plates = priced.filter((other) => !other.offcut);
  const alike = plates.filter((other) => serves(other, row));
  const peers = alike.length > 0 ? alike : plates;
  const rate = peers.reduce((sum, other) => sum + (other.cost ?? 0) / squareMetres(other), 0) / peers.length;
  const fine = squareMetres(row) * (rate > 0 ? rate : 1) * FINEST_TICKS;
  // Offcuts round down, so that two halves never cost more than the plate that they came from.
  return (row.offcut ? Math.floor(fine * offcutShare + 1e-6) : Math.ceil(fine - 1e-6)) / FINEST_TICKS;
}
