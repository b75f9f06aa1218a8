import type { Job } from '../model/job.js';
import { commonNoun } from '../model/stock-kinds.js';
import { defaultThreads, startThreadsEarly } from '../node/threads.js';
import type { PlanOptions } from '../planner/options.js';
import { mayNeedNoThread, planJob } from '../planner/plan-job.js';
import type { LpSolver, PricingChoice } from '../planner/problem/search.js';
import { planJson } from '../write/plan-json.js';
import { summaryText } from '../write/summary-text.js';
import { orderedCopies } from './copies.js';
import { EXIT } from './exit-status.js';
import type { FileFlags } from './flags/groups.js';
import type { InputFile } from './input-file.js';
import { abortOnInterrupt } from './interrupt.js';
import { warnOfLeftOut } from './left-out.js';
import type { LoadedJob } from './load-job.js';
import type { Output } from './output/prepare.js';
import { progressLine } from './progress-line.js';
import { print, printJson, tell, warnOfEach } from './terminal.js';
import { secondsToSearch } from './time-reserve.js';

export interface SearchFlags extends FileFlags {
  readonly json?: boolean;
  readonly timeLimit: number;
  readonly effort?: number;
  readonly threads?: number;
  readonly seed?: number;
  readonly lp: LpSolver;
  readonly pricing: PricingChoice;
}

/** Plans a job, writes its files and prints it. Gives the exit status. */
export async function searchAndReport(
  { job, inputs, doubts }: LoadedJob,
  flags: SearchFlags,
  locked?: PlanOptions['locked'],
): Promise<number> {
  const threads = flags.threads ?? defaultThreads();
  const startThread = startThreadsEarly(mayNeedNoThread(job) ? 0 : threads);
  const progress = progressLine(commonNoun(job.stock));
  const signal = abortOnInterrupt(() => {
    progress.end();
    tell('Stopping with the best plan so far. Press Ctrl-C again to quit without it.');
  });
  const output = await outputFor(flags, job, inputs);

  const found = await planJob(job, {
    timeLimit: secondsToSearch(flags.timeLimit, job, output?.formats),
    effort: flags.effort,
    threads,
    seed: flags.seed,
    lp: flags.lp,
    pricing: flags.pricing,
    locked,
    signal,
    onProgress: progress.show,
    startThread,
  }).finally(progress.end);

  warnOfEach(found.warnings);
  const plan = { ...found, warnings: [...doubts, ...found.warnings] };
  try {
    await output?.write(plan);
  } finally {
    // A plan that could not be saved is still worth seeing.
    if (flags.json) printJson(planJson(plan));
    else print(summaryText(plan));
  }
  if (plan.unplaced.length === 0) return EXIT.done;
  // On a terminal the summary has just named them.
  if (flags.json || !process.stdout.isTTY) warnOfLeftOut(plan);
  return EXIT.partsLeftOut;
}

/** The code that writes files is loaded only for a run that names one of its flags. */
async function outputFor(flags: FileFlags, job: Job, inputs: readonly InputFile[]): Promise<Output | undefined> {
  const { out, format, paper, labels, code, font, layer } = flags;
  if ((out ?? format ?? paper ?? labels ?? code ?? font ?? layer) === undefined) return undefined;
  const { prepareOutput } = await import('./output/prepare.js');
  const copies = orderedCopies(job);
  return prepareOutput(flags, { job, inputs, copies, mostPatterns: copies });
}
