import { jobFrom } from './job.js';
import { search } from './search.js';
import type { Job, MixedJob, Plan, PlanOptions } from './types.js';

/** An order that was spread into the job brings its warnings along, and the plan takes them to its paper. */
function doubtsOf(job: Job | MixedJob): string[] {
  const warnings = 'warnings' in job && Array.isArray(job.warnings) ? job.warnings : [];
  return warnings.filter((warning) => typeof warning === 'string');
}

/** Plans a job on worker threads. The plan has passed `check`; parts that it cannot make are in `unplaced`. */
export async function plan(job: Job | MixedJob, options: PlanOptions = {}): Promise<Plan> {
  const start = performance.now();
  const found = await search(jobFrom(job), options, start);
  return { ...found, warnings: [...doubtsOf(job), ...found.warnings] };
}
