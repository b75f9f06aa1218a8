import type { Job } from '../model/job.js';
import { materialKey } from '../model/material.js';
import type { Purchase, Unplaced } from '../model/plan.js';
import { isJoin, type Layout } from '../pattern/layout.js';
import { firstSolution } from './methods/sequential/first-solution.js';
import { foldJob } from './problem/fold.js';

/** New plates that are enough for the parts that a shortage left out, from a quick plan of just those parts. */
export function purchasesFor(job: Job, unplaced: readonly Unplaced[]): Purchase[] {
  const parts = unplaced
    .filter(({ cause }) => cause === 'shortage')
    .map(({ part, quantity }) => ({ ...job.parts[part], quantity }));
  const stock = job.stock.map((row) => ({ ...row, quantity: row.offcut ? 0 : undefined, defects: undefined }));
  const purchases = new Map<string, Purchase>();
  for (const problem of parts.length > 0 ? foldJob({ ...job, parts, stock }) : []) {
    for (const { bin, layout, count } of firstSolution(problem, parts.length).runs) {
      const part = parts[problem.items[firstItem(layout)].parts[0]];
      const row = problem.bins[bin].stock;
      const made = {
        material: part.material ?? stock[row].material,
        thickness: part.thickness ?? stock[row].thickness,
      };
      const key = `${row} ${materialKey(made)}`;
      purchases.set(key, { stock: row, quantity: count + (purchases.get(key)?.quantity ?? 0), ...made });
    }
  }
  return [...purchases.values()];
}

function firstItem(layout: Layout): number {
  return isJoin(layout) ? firstItem(layout.children[0]) : layout.item;
}
