import { squareMetres } from '../../model/geometry.js';
import type { Job, Stock } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import { stockGone } from './rack.js';

/** Whether a plan can still be cut from a job's stock, at the cost that it states. */
export function standsOn(plan: Plan, { stock }: Job): boolean {
  const termsOf = ({ quantity: _, ...row }: Stock): string => JSON.stringify(Object.entries(row).sort());
  const offered = new Set(stock.map(termsOf));
  return (
    plan.patterns.every((pattern) => offered.has(termsOf(plan.job.stock[pattern.stock]))) &&
    stockGone(stock, plan, []).length === 0
  );
}

/** Of two plans for one order: whether the first leaves out less, else costs less, else is less work to saw. */
export function isBetter(plan: Plan, rival: Plan): boolean {
  if (plan.summary.costUnit !== rival.summary.costUnit) return true;
  const priorities = [...new Set(plan.job.parts.map(({ priority = 0 }) => priority))].sort((a, b) => b - a);
  const [ours, theirs] = [plan, rival].map(({ job, unplaced, summary }) => {
    const leftOut = new Map<number, number>();
    for (const { part, quantity } of unplaced) {
      const { priority = 0 } = job.parts[part];
      leftOut.set(priority, (leftOut.get(priority) ?? 0) + quantity * squareMetres(job.parts[part]));
    }
    return [...priorities.map((priority) => leftOut.get(priority) ?? 0), summary.cost, summary.cuts];
  });
  const differing = ours.findIndex((figure, index) => figure !== theirs[index]);
  return differing >= 0 && ours[differing] < theirs[differing];
}
