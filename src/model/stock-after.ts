import type { Rules, Stock } from './job.js';
import type { Length } from './length.js';
import { NANOMETRES } from './length.js';
import { materialKey, materialOf } from './material.js';
import { offcutName } from './offcut-name.js';
import type { Pattern, Plan } from './plan.js';
import { bulkOf } from './stock-kinds.js';
import { keptOffcuts } from './totals.js';

type Cutting = Pick<Plan, 'job' | 'patterns'>;

/** An offcut's share of its plate's price has four decimals. */
const PRICE_STEPS = 1e4;

/** The rack after cutting, as a stock list for the next job. */
export function stockAfter(plan: Cutting): Stock[] {
  return [...stockLeft(plan).filter((row) => !isUsedUp(row)), ...offcutStock(plan)];
}

/** Each of the job's stock rows, less what the patterns take of it. */
export function stockLeft({ job, patterns }: Cutting): Stock[] {
  const left = [...job.stock];
  for (const pattern of patterns) left[pattern.stock] = lessPattern(left[pattern.stock], pattern, job.rules.kerf);
  return left;
}

/** How many of a pattern's plates can be cut from a row. */
export function platesIn(row: Stock, { length = 0 }: Pick<Pattern, 'length'>, kerf: Length): number {
  return row.roll && row.length > 0 && row.quantity !== 0
    ? Math.floor((row.length + kerf) / (length + kerf))
    : (row.quantity ?? Infinity);
}

/** A row once a pattern's plates are cut from it. A negative count puts them back. */
export function lessPattern(row: Stock, { count, length = 0 }: Pattern, kerf: Length): Stock {
  if (!row.roll) return row.quantity === undefined ? row : { ...row, quantity: row.quantity - count };
  const { quantity, ...roll } = row;
  if (row.length === 0 && quantity !== 0) return row;
  const left = row.length - count * (length + kerf);
  return left > 0 ? { ...roll, length: left } : { ...roll, length: 0, quantity: 0 };
}

/** An empty row of new plates stays on the rack, as they can be bought again. */
export function isUsedUp({ offcut, quantity }: Stock): boolean {
  return offcut === true && quantity === 0;
}

/** Equal for rows that a pattern can be cut from alike, whatever their names, prices and quantities. */
export function stockKey(row: Stock): string {
  return JSON.stringify([
    materialKey(row),
    row.roll ? 'roll' : row.length,
    row.width,
    row.offcut === true,
    row.defects,
  ]);
}

/** The offcuts that the patterns yield, as rows of stock. */
export function offcutStock(plan: Cutting): Stock[] {
  return keptOffcuts(plan).map((offcut): Stock => {
    const { length, width, quantity } = offcut;
    const plate = plan.job.stock[offcut.stock];
    const [name, cost] = [offcutName(plan.job, offcut.number), priceShare(plate, bulkOf(offcut), plan.job.rules)];
    return {
      name,
      length,
      width,
      cost,
      quantity,
      ...materialOf(offcut),
      offcut: true,
      grain: plate.grain,
      rotate: plate.rotate,
    };
  });
}

/** Rounds down, so that offcuts never cost more than the plate that they came from. */
function priceShare(plate: Stock, area: number, { offcutValue = 100 }: Rules): number | undefined {
  if (plate.cost === undefined) return undefined;
  // An offcut's own price is a lowered one already.
  const cost = plate.offcut ? plate.cost : plate.cost * (offcutValue / 100);
  const priced = plate.roll ? { length: NANOMETRES.m, width: plate.width } : plate;
  return Math.floor(((cost * area) / bulkOf(priced)) * PRICE_STEPS + 1e-6) / PRICE_STEPS;
}
