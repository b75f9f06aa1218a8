import { batch, computed, effect, signal } from '@preact/signals';
import { InputError } from '../../model/input-error.js';
import type { Plan } from '../../model/plan.js';
import { basisOf, type Draft, listBasis } from '../job/draft.js';
import { readSettings } from '../job/settings.js';
import { isBetter, standsOn } from '../shop/better-plan.js';
import { jobPlanOf } from '../shop/job-plan.js';
import type { JobToPlan } from '../shop/job-to-plan.js';
import { isBegun, type JobPlan, jobKey, planKey, planRecord, total } from '../shop/records.js';
import { errorOf, WORKER_LOST } from '../workers/calls.js';
import type { PlanNews, PlanRequest } from '../workers/plan-messages.js';
import { askReader } from '../workers/remote.js';
import { isMidPlate } from './cutting.js';
import { attempt, notice, showFailure } from './notice.js';
import { change, changeQuietly, openJobId, records } from './records.js';
import { jobPlan, planFault, planOfText, rememberPlan } from './result.js';
import { showView } from './view.js';
import { jobDraft } from './work.js';

interface Search {
  readonly worker: Worker;
  readonly jobId: string;
  /** On the clock of `performance.now()`. */
  readonly began: number;
  readonly timeLimit: number;
  /** The job's plan as the search last saw it, and whether that is a plan of what it searches. */
  readonly seen: JobPlan | undefined;
  readonly hasPlan: boolean;
  readonly stopped: boolean;
}

interface Start extends JobToPlan {
  readonly jobId: string;
  readonly draft: Draft;
  readonly before: JobPlan | undefined;
  /** The job's plan so far, where it is still good: only a better one takes its place. */
  readonly standing: Plan | undefined;
}

/** The search that is running, for whichever job. */
export const anySearch = signal<Search | undefined>();
export const search = computed(() => (anySearch.value?.jobId === openJobId.value ? anySearch.value : undefined));
/** Set when planning is refused, until the page has led the user to the error. */
export const refused = signal(false);

/** Each search of a job tries other random choices than the last. */
let seed = 0;

// Once plates are marked, or the plan is undone or changed in another tab, a search must not replace it.
effect(() => {
  const running = anySearch.value;
  if (running && (records.value[planKey(running.jobId)] !== running.seen || !records.value[jobKey(running.jobId)]))
    dropSearch();
});

export function startPlanning(): Promise<void> {
  return attempt(async () => {
    if (isMidPlate.value) {
      showView('saw');
      throw new InputError(
        'This one is half cut. Mark it as done, or go back to its first step, and then plan the rest.',
      );
    }
    const [jobId, draft, before] = [openJobId.value, jobDraft.value, jobPlan.value];
    // A plan that cannot be read must not block a new one, unless plates of it are cut.
    const counts = !planFault.value || isBegun(before);
    const { job, doubts, locked } = await askReader('jobToPlan', draft, counts ? before : undefined).catch(
      (error: unknown) => {
        showView('parts');
        refused.value = true;
        throw error;
      },
    );
    const isSame = before?.basis === basisOf(draft) && total(before.spoilt) === 0;
    const plan = isSame ? await planOfText(before.text).catch(() => undefined) : undefined;
    launch({
      jobId,
      draft,
      job,
      doubts,
      locked,
      before,
      standing: plan && standsOn(plan, before?.cut ?? [], job) ? plan : undefined,
    });
    showView('plan');
  });
}

function launch(start: Start): void {
  const { jobId, draft, job, doubts, locked, before, standing } = start;
  dropSearch();
  const { timeLimit } = readSettings(draft.settings);
  const worker = new Worker(new URL('../workers/plan.worker.ts', import.meta.url), { type: 'module' });
  const fail = (error: Error): void => {
    dropSearch();
    showFailure(error);
  };
  worker.onerror = () => fail(new Error(WORKER_LOST));
  worker.onmessage = ({ data }: MessageEvent<PlanNews>) =>
    batch(() => (data.kind === 'failed' ? fail(errorOf(data.failure)) : receive(start, data)));
  worker.postMessage({
    kind: 'plan',
    job,
    doubts,
    locked,
    timeLimit,
    seed: standing ? ++seed : undefined,
  } satisfies PlanRequest);
  const began = performance.now();
  anySearch.value = { worker, jobId, began, timeLimit, seen: before, hasPlan: standing !== undefined, stopped: false };
}

function receive({ jobId, draft, before, standing }: Start, news: Extract<PlanNews, { plan: Plan }>): void {
  const running = anySearch.value;
  if (!running) return;
  const { kind, plan, text } = news;
  const isFirst = running.seen === before;
  // A plan that beats that of a full search is no poor one, however soon it was found.
  const cutShort =
    (kind !== 'done' || running.stopped) && !plan.summary.optimal && (!standing || before?.cutShort === true);
  if (!standing || !isFirst || isBetter(plan, standing, before?.cut ?? [])) {
    const seen = { ...jobPlanOf(plan, text, draft, before), cutShort };
    rememberPlan(text, plan);
    if (isFirst) change(planRecord(jobId, seen), { name: 'the new plan' });
    else changeQuietly(planRecord(jobId, seen));
    anySearch.value = { ...running, seen, hasPlan: true };
  } else if (kind === 'done' && before) {
    changeQuietly(planRecord(jobId, { ...before, cutShort, stockBasis: listBasis(draft.stock) }));
    notice.value = { tone: 'info', text: 'The search found no better plan, so this one stays.' };
  }
  if (kind === 'done') dropSearch();
}

/** Asks the search for its best plan. */
export function stopPlanning(): void {
  const running = anySearch.value;
  if (!running) return;
  running.worker.postMessage({ kind: 'stop' } satisfies PlanRequest);
  anySearch.value = { ...running, stopped: true };
}

/** Ends the search without waiting for a last plan. Its own threads end with it. */
function dropSearch(): void {
  const running = anySearch.peek();
  if (!running) return;
  running.worker.onmessage = null;
  running.worker.terminate();
  anySearch.value = undefined;
}

/** Resolves once no search can change this job's plan. */
export async function searchEnded(jobId: string): Promise<void> {
  let stopWatching = (): void => undefined;
  await new Promise<void>((resolve) => {
    stopWatching = anySearch.subscribe((running) => running?.jobId !== jobId && resolve());
  });
  stopWatching();
}
