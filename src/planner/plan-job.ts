import { checkPlan } from '../check/check-plan.js';
import type { Job } from '../model/job.js';
import type { Plan } from '../model/plan.js';
import { assemblePlan } from './assemble/assemble-plan.js';
import { foldJob } from './fold.js';
import type { PlanOptions } from './options.js';
import { purchasesFor } from './purchases.js';
import { Standing } from './standing.js';

export async function planJob(job: Job, _options: PlanOptions = {}): Promise<Plan> {
  const standings = foldJob(job).map((problem) => new Standing(job, problem, job.parts.length));
  const assembled = assemblePlan(
    job,
    standings.map((standing) => standing.solved()),
    [],
  );
  const plan = { ...assembled, purchases: purchasesFor(job, assembled.unplaced) };
  const faults = checkPlan(plan);
  if (faults.length > 0) throw new Error(`The plan failed its own check, which is a bug in Platecut: ${faults[0]}`);
  return plan;
}
