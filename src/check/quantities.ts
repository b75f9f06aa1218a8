import type { Plan } from '../model/plan.js';
import { pieceNoun } from '../model/stock-kinds.js';
import { causeFaults } from './causes.js';
import type { Meter } from './meter.js';
import { purchaseFaults } from './purchases.js';
import { isCount, lengthText, partText } from './report.js';

/** What a plan's patterns add up to. */
export interface Tally {
  /** Ordered and extra copies, by part. */
  readonly made: readonly number[];
  readonly extra: readonly number[];
  /** Plates by stock row. */
  readonly used: readonly number[];
}

export function tallyOf({ job, patterns }: Plan): Tally {
  const [made, extra, used] = [job.parts, job.parts, job.stock].map((rows) => rows.map(() => 0));
  for (const { stock, count, placements } of patterns) {
    used[stock] += count;
    for (const placement of placements) (placement.extra ? extra : made)[placement.part] += count;
  }
  return { made, extra, used };
}

/** The plan makes what was ordered, from stock that there is, and says truly what it leaves out. */
export function* quantityFaults(plan: Plan, tally: Tally, meter: Meter): Generator<string> {
  const { job, unplaced } = plan;
  for (const [row, { quantity = Infinity }] of job.stock.entries()) {
    if (tally.used[row] > quantity)
      yield `Stock row ${row + 1} is overdrawn: the plan uses ${tally.used[row]} ${pieceNoun(job.stock[row])}s, and there are ${quantity}.`;
  }
  const unrolled = job.stock.map(() => -BigInt(job.rules.kerf));
  for (const { stock, count, length } of plan.patterns)
    if (length) unrolled[stock] += BigInt(count) * BigInt(length + job.rules.kerf);
  for (const [row, { length }] of job.stock.entries()) {
    if (length > 0 && unrolled[row] > length)
      yield `Stock row ${row + 1} is overdrawn: the plan unrolls ${lengthText(job, Number(unrolled[row]))}, and there are ${lengthText(job, length)}.`;
  }
  if (unplaced.some(({ part, quantity }) => !job.parts[part] || !isCount(quantity)))
    return yield 'The list of unplaced parts names a part that the job does not have, or no whole number of copies.';

  const left = job.parts.map(() => 0);
  for (const { part, quantity } of unplaced) left[part] += quantity;
  for (const [index, { quantity, extra: welcome = 0 }] of job.parts.entries()) {
    const [made, extra] = [tally.made[index], tally.extra[index]];
    const surplus = made + left[index] - quantity;
    if (surplus === 0 && extra === 0) continue;
    const part = `Part ${index + 1} (${partText(job, index)})`;
    const counts = `${made} made, ${left[index] > 0 ? `${left[index]} unplaced, ` : ''}${quantity} ordered`;
    if (surplus !== 0) yield `${part}: ${Math.abs(surplus)} too ${surplus > 0 ? 'many' : 'few'} (${counts}).`;
    if (extra > welcome) yield `${part}: ${extra} extra copies are made, and the order welcomes ${welcome}.`;
    else if (extra > 0 && made < quantity) yield `${part}: extra copies are made while ordered ones are missing.`;
  }
  yield* causeFaults(plan);
  yield* purchaseFaults(plan, meter);
}
