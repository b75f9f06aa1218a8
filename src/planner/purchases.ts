import type { Job } from '../model/job.js';
import { materialKey, materialOf } from '../model/material.js';
import type { Purchase, Unplaced } from '../model/plan.js';
import { renewed } from '../model/stock-kinds.js';
import { isJoin, type Layout } from '../pattern/layout.js';
import { firstSolution } from './methods/sequential/first-solution.js';
import { foldJob } from './problem/fold.js';
import { sectionLength } from './problem/sections.js';

/** New plates that are enough for the parts that a shortage left out, from a quick plan of just those parts. */
export function purchasesFor(job: Job, unplaced: readonly Unplaced[]): Purchase[] {
  const parts = unplaced
    .filter(({ cause }) => cause === 'shortage')
    .map(({ part, quantity }) => ({ ...job.parts[part], quantity }));
  const stock = job.stock.map((row) => ({ ...renewed(row), quantity: row.offcut ? 0 : undefined, defects: undefined }));
  const purchases = new Map<string, Purchase>();
  for (const problem of parts.length > 0 ? foldJob({ ...job, parts, stock }) : []) {
    for (const run of firstSolution(problem, parts.length).runs) {
      const { bin, layout, count } = run;
      const part = parts[problem.items[firstItem(layout)].parts[0]];
      const row = problem.bins[bin].stock;
      const made = materialOf(part, stock[row]);
      const key = `${row} ${materialKey(made)}`;
      const { quantity = 0, length = -job.rules.kerf } = purchases.get(key) ?? {};
      const section = sectionLength(problem, run);
      const amount = section
        ? { quantity: 1, length: length + count * (section + job.rules.kerf) }
        : { quantity: quantity + count };
      purchases.set(key, { stock: row, ...amount, ...made });
    }
  }
  return [...purchases.values()];
}

function firstItem(layout: Layout): number {
  return isJoin(layout) ? firstItem(layout.children[0]) : layout.item;
}
