import * as z from 'zod';
import type { Job } from '../model/job.js';
import { LARGEST_SEED, MOST_THREADS } from '../node/search-settings.js';
import { defaultThreads, startThread } from '../node/threads.js';
import { DEFAULT_SECONDS } from '../pattern/budget.js';
import type { PlanOptions as Search } from '../planner/options.js';
import { planJob } from '../planner/plan-job.js';
import { LP_SOLVERS, PRICINGS } from '../planner/problem/search.js';
import { unitWarnings } from '../read/unit-check.js';
import { planDocument } from '../write/plan-json.js';
import type { Plan, PlanOptions } from './types.js';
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

/** Plans an accepted job with a caller's options, whose time limit counts from `start`. */
export async function search(job: Job, options: PlanOptions, start: number, locked?: Search['locked']): Promise<Plan> {
  const { onProgress, timeLimit, ...settings } = validated('options', planOptions, options);
  const planned = await planJob(job, {
    ...settings,
    timeLimit: Math.max(0, timeLimit - (performance.now() - start) / 1000),
    locked,
    startThread,
    onProgress: ({ plates, cost, lowerBound, costUnit, secondsLeft }) =>
      onProgress?.({ plates, cost, lowerBound, costUnit, secondsLeft }),
  });
  return planDocument({ ...planned, warnings: [...unitWarnings(job), ...planned.warnings] });
}
