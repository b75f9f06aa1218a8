import { jobFrom } from './job.js';
import { search } from './search.js';
import type { Job, Plan, PlanOptions } from './types.js';

/** Plans a job on worker threads. The plan has passed `check`; parts that it cannot make are in `unplaced`. */
export async function plan(job: Job, options: PlanOptions = {}): Promise<Plan> {
  const start = performance.now();
  return search(jobFrom(job), options, start);
}
