import { batch, signal } from '@preact/signals';
import type { Job } from '../../model/job.js';
import { basisOf } from '../job/draft.js';
import { readSettings } from '../job/settings.js';
import { errorOf, WORKER_LOST } from '../workers/calls.js';
import type { PlanNews, PlanRequest } from '../workers/plan-messages.js';
import { askReader } from '../workers/remote.js';
import { attempt, showFailure } from './notice.js';
import { showView } from './view.js';
import { draft, result } from './work.js';

interface Search {
  readonly worker: Worker;
  /** On the clock of `performance.now()`. */
  readonly began: number;
  readonly timeLimit: number;
  /** Whether `result` is this search's yet. */
  readonly hasPlan: boolean;
}

/** The search that is running. */
export const search = signal<Search | undefined>();
/** Set when planning is refused, until the page has led the user to the error. */
export const refused = signal(false);

export function startPlanning(): Promise<void> {
  return attempt(async () => {
    const planned = draft.value;
    try {
      launch(await askReader('jobOfDraft', planned), readSettings(planned.settings).timeLimit, basisOf(planned));
      showView('plan');
    } catch (error) {
      showView('job');
      refused.value = true;
      throw error;
    }
  });
}

function launch(job: Job, timeLimit: number, basis: string): void {
  dropSearch();
  const worker = new Worker(new URL('../workers/plan.worker.ts', import.meta.url), { type: 'module' });
  const running = { worker, began: performance.now(), timeLimit, hasPlan: false };
  const fail = (error: Error): void => {
    dropSearch();
    showFailure(error);
  };
  worker.onerror = () => fail(new Error(WORKER_LOST));
  worker.onmessage = ({ data }: MessageEvent<PlanNews>) =>
    batch(() => {
      if (data.kind === 'failed') return fail(errorOf(data.failure));
      result.value = { plan: data.plan, basis, text: data.text };
      if (data.kind === 'done') dropSearch();
      else search.value = { ...running, hasPlan: true };
    });
  worker.postMessage({ kind: 'plan', job, timeLimit } satisfies PlanRequest);
  search.value = running;
}

/** Asks the search for its best plan. */
export function stopPlanning(): void {
  search.value?.worker.postMessage({ kind: 'stop' } satisfies PlanRequest);
}

/** Ends the search without waiting for a last plan. Its own threads end with it. */
export function dropSearch(): void {
  if (!search.value) return;
  search.value.worker.onmessage = null;
  search.value.worker.terminate();
  search.value = undefined;
}
