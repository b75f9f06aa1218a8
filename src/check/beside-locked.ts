import { plateTicks, tariffOf } from '../model/cost.js';
import type { Plan } from '../model/plan.js';
import { stockLeft } from '../model/stock-after.js';
import { tallyOf } from './quantities.js';

/** A plan's proofs are of what it cuts beside its locked patterns. Their plates cost `locked` ticks in any plan. */
export function besideLocked(whole: Plan): { plan: Plan; locked: bigint } {
  const patterns = whole.patterns.filter(({ locked }) => locked);
  if (patterns.length === 0) return { plan: whole, locked: 0n };
  const { job } = whole;
  const { made, extra } = tallyOf({ ...whole, patterns });
  const parts = job.parts.map((part, row) => ({
    ...part,
    quantity: part.quantity - made[row],
    extra: part.extra && part.extra - extra[row],
  }));
  const tariff = tariffOf(job);
  return {
    plan: {
      ...whole,
      job: { ...job, parts, stock: stockLeft({ job, patterns }) },
      patterns: whole.patterns.filter(({ locked }) => !locked),
    },
    locked: patterns.reduce((sum, each) => sum + BigInt(each.count) * BigInt(plateTicks(tariff, each)), 0n),
  };
}
