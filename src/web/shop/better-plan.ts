import { plateTicks, tariffOf } from '../../model/cost.js';
import type { Job, Stock } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import { yetToCut } from '../../model/rest-of-job.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { stockGone } from './rack.js';
import { total } from './records.js';

type Cut = readonly number[];

/** All that a row says but how much of it is left. */
function termsOf({ quantity: _, ...row }: Stock): string {
  return JSON.stringify(Object.entries(row.roll ? { ...row, length: 0 } : row).sort());
}

/** Whether what a plan has yet to cut can be cut from a job's stock, on the terms that it was planned with. */
export function standsOn(plan: Plan, cut: Cut, { stock }: Job): boolean {
  const offered = new Set(stock.map(termsOf));
  return (
    yetToCut(plan, cut).patterns.every((pattern) => offered.has(termsOf(plan.job.stock[pattern.stock]))) &&
    stockGone(stock, plan, cut).length === 0
  );
}

/**
 * Whether a plan beats what an older one, which `standsOn` its job, has yet to cut: it leaves out less, else costs less,
 * else is quicker to saw, else has a nearer bound. Once the older is begun, only the plates count.
 */
export function isBetter(plan: Plan, older: Plan, cut: Cut): boolean {
  const priorities = [...new Set(plan.job.parts.map(({ priority = 0 }) => priority))].sort((a, b) => b - a);
  const isComparable = total(cut) === 0 && plan.summary.costUnit === older.summary.costUnit;
  const figuresOf = (each: Plan, done: Cut): number[] => {
    const { cost, sawMinutes = Infinity, lowerBound } = each.summary;
    const spent = isComparable ? [cost, sawMinutes, -lowerBound] : [plateCostIn(plan.job, each, done)];
    return [...leftOutBy(priorities, each), ...spent];
  };
  const [ours, theirs] = [figuresOf(plan, []), figuresOf(older, cut)];
  const differing = ours.findIndex((figure, index) => figure !== theirs[index]);
  return differing >= 0 && ours[differing] < theirs[differing];
}

function leftOutBy(priorities: readonly number[], { job, unplaced }: Plan): number[] {
  const bulks = new Map<number, number>();
  for (const { part, quantity } of unplaced) {
    const { priority = 0 } = job.parts[part];
    bulks.set(priority, (bulks.get(priority) ?? 0) + quantity * bulkOf(job.parts[part]));
  }
  return priorities.map((priority) => bulks.get(priority) ?? 0);
}

/** In the ticks of `job`, whose cost unit changes when the first offcut joins one unpriced size. */
function plateCostIn(job: Job, plan: Plan, cut: Cut): number {
  const tariff = tariffOf(job);
  const rows = new Map(job.stock.map((row, index) => [termsOf(row), index]));
  return total(
    yetToCut(plan, cut).patterns.map((pattern) => {
      const stock = rows.get(termsOf(plan.job.stock[pattern.stock]));
      return stock === undefined ? Infinity : pattern.count * plateTicks(tariff, { ...pattern, stock });
    }),
  );
}
