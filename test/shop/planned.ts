import type { Plan } from '../../src/model/plan.js';
import { planJob } from '../../src/planner/plan-job.js';
import { type JobSketch, jobOf } from '../support/jobs.js';

/** Plans a small job with a fixed, small amount of work. `planJob` has checked what it returns. */
export function planned(sketch: JobSketch): Promise<Plan> {
  return planJob(jobOf(sketch), { effort: 0.01 });
}

/** Plates by stock row. */
export function platesUsed({ job, patterns }: Plan): number[] {
  return job.stock.map((_, row) => patterns.reduce((sum, { stock, count }) => sum + (stock === row ? count : 0), 0));
}
