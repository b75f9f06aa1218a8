import type { Plan } from '../../model/plan.js';
import type { Progress } from '../../planner/options.js';
import { planJob } from '../../planner/plan-job.js';
import type { StartThread } from '../../planner/threads/messages.js';
import { planJson } from '../../write/plan-json.js';
import { failureOf } from './calls.js';
import type { PlanNews, PlanRequest } from './plan-messages.js';

/** More threads than this cost more memory than they gain in plates. */
const MOST_THREADS = 8;
/** Plans that follow each other faster than this only flicker. */
const LEAST_PAUSE_MS = 400;
/** The pause after building a plan, in times that the building took: it keeps large jobs searching, not reporting. */
const PAUSE_PER_BUILD = 8;

const stop = new AbortController();
const tell = (news: PlanNews): void => self.postMessage(news);

const startThread: StartThread = (onMessage, onDeath) => {
  const worker = new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onDeath(event.message || 'it could not be started');
  };
  return { post: (message) => worker.postMessage(message), stop: () => worker.terminate() };
};

function tellPlan(kind: 'better' | 'done', found: Plan, doubts: readonly string[]): void {
  const plan = { ...found, warnings: [...doubts, ...found.warnings] };
  tell({ kind, plan, text: planJson(plan) });
}

function showBetterPlans(doubts: readonly string[]): (progress: Progress) => void {
  let shown: number | undefined;
  let pausedUntil = 0;
  return (progress) => {
    const began = performance.now();
    if (progress.revision === shown || began < pausedUntil) return;
    shown = progress.revision;
    tellPlan('better', progress.plan(), doubts);
    const ended = performance.now();
    pausedUntil = ended + Math.max(LEAST_PAUSE_MS, PAUSE_PER_BUILD * (ended - began));
  };
}

async function run({ job, doubts, timeLimit, seed, locked }: Extract<PlanRequest, { kind: 'plan' }>): Promise<void> {
  try {
    const plan = await planJob(job, {
      timeLimit,
      seed,
      locked,
      threads: Math.min(MOST_THREADS, navigator.hardwareConcurrency || 1),
      signal: stop.signal,
      onProgress: showBetterPlans(doubts),
      startThread,
    });
    tellPlan('done', plan, doubts);
  } catch (error) {
    tell({ kind: 'failed', failure: failureOf(error) });
  }
}

self.onmessage = ({ data }: MessageEvent<PlanRequest>) => {
  if (data.kind === 'stop') stop.abort();
  else void run(data);
};
