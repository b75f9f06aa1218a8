import type { Job } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import type { LpSolver } from '../../planner/options.js';
import { planJob } from '../../planner/plan-job.js';
import { planJson } from '../../write/plan-json.js';
import { EXIT } from '../exit-status.js';
import type { FileFlags } from '../flags/groups.js';
import { abortOnInterrupt } from '../interrupt.js';
import { type JobFlags, loadJob } from '../load-job.js';
import { progressLine } from '../progress-line.js';
import { print, printJson, tell, warn } from '../terminal.js';
import { defaultThreads, startThread } from '../threads.js';
import { secondsToSearch } from '../time-reserve.js';

interface PlanFlags extends JobFlags, FileFlags {
  readonly json?: boolean;
  readonly timeLimit: number;
  readonly effort?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly lp: LpSolver;
}

export async function run(orderPath: string, flags: PlanFlags): Promise<number> {
  const { job, inputs } = await loadJob(orderPath, flags);
  const { out, format, paper, labels, code, font, layer } = flags;
  const wantsFiles = [out, format, paper, labels, code, font, layer].some((flag) => flag !== undefined);
  const copies = job.parts.reduce((sum, part) => sum + part.quantity, 0);
  const output = wantsFiles
    ? await (await import('../output/prepare.js')).prepareOutput(flags, { job, inputs, mostPatterns: copies })
    : undefined;

  const plan = await search(job, flags, output?.formats);
  for (const warning of plan.warnings) warn(warning);
  try {
    await output?.write(plan);
  } finally {
    // A plan that could not be saved is still worth seeing.
    if (flags.json) printJson(planJson(plan));
    else print((await import('../../write/summary-text.js')).summaryText(plan));
  }
  if (plan.unplaced.length === 0) return EXIT.done;
  if (flags.json || !process.stdout.isTTY) await (await import('../left-out.js')).warnOfLeftOut(plan);
  return EXIT.partsLeftOut;
}

async function search(job: Job, flags: PlanFlags, formats?: readonly string[]): Promise<Plan> {
  const progress = progressLine();
  const signal = abortOnInterrupt(() => {
    progress.end();
    tell('Stopping with the best plan so far. Press Ctrl-C again to quit without it.');
  });
  try {
    return await planJob(job, {
      timeLimit: secondsToSearch(flags.timeLimit, job, formats),
      effort: flags.effort,
      threads: flags.threads ?? defaultThreads(),
      seed: flags.seed,
      lp: flags.lp,
      signal,
      onProgress: progress.show,
      startThread,
    });
  } finally {
    progress.end();
  }
}
