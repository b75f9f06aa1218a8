import { plateTicks, tariffOf } from '../../model/cost.js';
import type { Job } from '../../model/job.js';
import { groupByMaterial } from '../../model/material-groups.js';
import type { Pattern } from '../../model/plan.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { copiesMade } from '../../model/totals.js';

/** No part weighs less than this fraction of its share by area. More blurs what the multipliers say. */
const AREA_FLOOR = 0.05;
/** Shares are whole numbers of a decimal unit: at most this many in one cost unit, and in the whole cost. */
const FINEST = { perCostUnit: 1e9, inAll: 1e12 };

/** Shares each material's cost among its parts by their multipliers. The shares add up to the material cost exactly. */
export function costShares(job: Job, patterns: readonly Pattern[], multipliers: readonly number[]): number[] {
  const tariff = tariffOf(job);
  const { ticks } = tariff;
  const { ordered, extra } = copiesMade({ job, patterns });
  const spent = job.parts.map(() => 0);
  for (const pattern of patterns) spent[pattern.placements[0].part] += pattern.count * plateTicks(tariff, pattern);
  const total = sum(spent);
  let perTick = 1;
  while (ticks * perTick < FINEST.perCostUnit && total * perTick * 10 <= FINEST.inAll) perTick *= 10;

  const shares = job.parts.map(() => 0);
  const cut = [...job.parts.keys()].filter((part) => ordered[part] + extra[part] > 0);
  for (const rows of groupByMaterial(job.parts, cut)) {
    const area = (part: number): number => bulkOf(job.parts[part]);
    const priced = rows.some((part) => multipliers[part] * ordered[part] > 0);
    const fair = fractions(rows.map((part) => (priced ? multipliers[part] : area(part)) * ordered[part]));
    const byArea = fractions(rows.map((part) => area(part) * (ordered[part] + extra[part])));
    const weights = fractions(fair.map((fraction, index) => Math.max(fraction, AREA_FLOOR * byArea[index])));
    const units = apportion(sum(rows.map((part) => spent[part])) * perTick, weights);
    for (const [index, part] of rows.entries()) shares[part] = units[index] / (ticks * perTick);
  }
  return withExactSum(shares, total / ticks);
}

/** Adding decimals has a float error. Where it shows, shares move to multiples of the total's last bit, which add exactly. */
function withExactSum(shares: number[], total: number): number[] {
  if (sum(shares) === total) return shares;
  const lastBit = 2 ** Math.floor(Math.log2(total)) * Number.EPSILON;
  const snapped = shares.map((share) => Math.round(share / lastBit) * lastBit);
  const largest = snapped.reduce((best, share, part) => (share > snapped[best] ? part : best), 0);
  snapped[largest] = 0;
  snapped[largest] = total - sum(snapped);
  return snapped;
}

/** The largest-remainder method, with one unit for everyone first where there are enough. */
function apportion(units: number, weights: readonly number[]): number[] {
  const least = weights.some((weight) => weight * units < 1) && units >= weights.length ? 1 : 0;
  const quotas = weights.map((weight) => least + weight * (units - least * weights.length));
  const whole = quotas.map(Math.floor);
  const byRemainder = [...quotas.keys()].sort((a, b) => (quotas[b] % 1) - (quotas[a] % 1));
  for (const index of byRemainder.slice(0, Math.max(0, units - sum(whole)))) whole[index]++;
  return whole;
}

function fractions(amounts: readonly number[]): number[] {
  const total = sum(amounts);
  return amounts.map((amount) => amount / total);
}

function sum(amounts: readonly number[]): number {
  return amounts.reduce((total, amount) => total + amount, 0);
}
