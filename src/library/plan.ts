import * as z from 'zod';
import { LARGEST_SEED, MOST_THREADS } from '../node/search-settings.js';
import { defaultThreads, startThread } from '../node/threads.js';
import { DEFAULT_SECONDS } from '../pattern/budget.js';
import { planJob } from '../planner/plan-job.js';
import { LP_SOLVERS, PRICINGS } from '../planner/problem/search.js';
import { unitWarnings } from '../read/unit-check.js';
import { planDocument } from '../write/plan-json.js';
import { jobFrom } from './job.js';
import type { Job, Plan, PlanOptions } from './types.js';
import { validated } from './validate.js';

const planOptions = z.strictObject({
  timeLimit: z.number().positive().default(DEFAULT_SECONDS),
  effort: z.number().positive().optional(),
  threads: z.int().min(1).max(MOST_THREADS).default(defaultThreads),
  seed: z.int().min(0).max(LARGEST_SEED).optional(),
  lp: z.enum(LP_SOLVERS).optional(),
  pricing: z.enum(PRICINGS).optional(),
  signal: z.instanceof(AbortSignal).optional(),
  onProgress: z.custom<PlanOptions['onProgress']>((value) => typeof value === 'function', 'Give a function').optional(),
});

/** Plans a job on worker threads. The plan has passed `check`; parts that it cannot make are in `unplaced`. */
export async function plan(job: Job, options: PlanOptions = {}): Promise<Plan> {
  const start = performance.now();
  const { onProgress, timeLimit, ...search } = validated('options', planOptions, options);
  const accepted = jobFrom(job);
  const planned = await planJob(accepted, {
    ...search,
    timeLimit: Math.max(0, timeLimit - (performance.now() - start) / 1000),
    startThread,
    onProgress: ({ plates, cost, lowerBound, costUnit, secondsLeft }) =>
      onProgress?.({ plates, cost, lowerBound, costUnit, secondsLeft }),
  });
  return planDocument({ ...planned, warnings: [...unitWarnings(accepted), ...planned.warnings] });
}
