import * as z from 'zod';
import { checkPlan } from '../check/check-plan.js';
import { InputError } from '../model/input-error.js';
import { lockedIn, lockedToCut, restOfJob } from '../model/rest-of-job.js';
import { savedPlanOf } from '../read/plan/read-plan.js';
import { jobFrom } from './job.js';
import { search } from './search.js';
import type { Plan, PlanOptions, WorkSoFar } from './types.js';
import { validated } from './validate.js';

/** Its lists go by the plan's patterns and parts, so the plan is part of what they are held to. */
function workOn({
  patterns,
  parts,
}: Plan): z.ZodType<Omit<WorkSoFar, 'parts' | 'stock'> & { parts?: unknown; stock?: unknown }> {
  const count = z.int().min(0);
  const cut = z
    .array(count)
    .max(patterns.length)
    .superRefine((counts, context) => {
      const at = counts.findIndex((each, pattern) => each > patterns[pattern]?.count);
      if (at >= 0)
        context.addIssue({ code: 'custom', path: [at], message: `That pattern has only ${patterns[at].count} plates` });
    });
  return z.strictObject({
    cut: cut.optional(),
    spoilt: z.array(z.strictObject({ part: count.lt(parts.length), quantity: count })).optional(),
    locked: z.array(count.lt(patterns.length)).optional(),
    parts: z.unknown().optional(),
    stock: z.unknown().optional(),
  });
}

/** Plans what remains of a plan's job, under its rules. The result holds only the plates that are still to be cut. */
export async function planRest(plan: Plan, work: WorkSoFar, options: PlanOptions = {}): Promise<Plan> {
  const start = performance.now();
  const saved = savedPlanOf(plan).plan;
  const faults = checkPlan(saved);
  if (faults.length > 0) throw new InputError(faults.map((message) => ({ message })));
  const { cut = [], spoilt = [], locked = lockedIn(saved), parts, stock } = validated('work', workOn(plan), work);
  const copies = plan.parts.map(() => 0);
  for (const { part, quantity } of spoilt) copies[part] += quantity;

  const now = jobFrom({ unit: plan.unit, rules: plan.rules, parts: parts ?? plan.parts, stock: stock ?? plan.stock });
  const changes = {
    ...(parts !== undefined && { parts: now.parts }),
    ...(stock !== undefined && { stock: now.stock, hasStockFile: true }),
  };
  return search(restOfJob(saved, { cut, spoilt: copies }, changes), options, start, lockedToCut(saved, cut, locked));
}
