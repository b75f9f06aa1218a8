import { batch } from '@preact/signals';
import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { isBlank } from '../job/draft.js';
import type { Example } from '../job/examples.js';
import { DEFAULT_SETTINGS, readSettings } from '../job/settings.js';
import { jobPlanOf } from '../shop/job-plan.js';
import { blankJob, freeName, isUnnamed, newJobId } from '../shop/new-job.js';
import {
  isBegun,
  jobRecord,
  jobsIn,
  type ListedJob,
  patched,
  placeRecord,
  planRecord,
  type Records,
  type ShopJob,
} from '../shop/records.js';
import { askReader } from '../workers/remote.js';
import { attempt, notice } from './notice.js';
import { change, openJobId, records } from './records.js';
import { rememberPlan } from './result.js';
import { startPlanning } from './search.js';
import { showView } from './view.js';
import { job, rack } from './work.js';

export function openJob({ id, plan }: Pick<ListedJob, 'id' | 'plan'>): void {
  batch(() => {
    openJobId.value = id;
    notice.value = undefined;
    showView(plan ? 'plan' : 'parts');
  });
}

/** Adds a job and opens it. `beside` gives the other records that change with it. */
function addJob(added: Omit<ShopJob, 'changed'>, beside: (id: string) => Records = () => ({})): void {
  const id = newJobId();
  const fresh = { ...added, name: freeName(records.value, added.name), changed: Date.now() };
  change({ ...jobRecord(id, fresh), ...beside(id) }, { name: `the new job “${fresh.name}”`, open: id });
}

export function startBlankJob(): void {
  const { name, order, ownStock } = job.value;
  if (!isBlank(order) || !isUnnamed(name) || ownStock) addJob(blankJob(records.value));
  showView('parts');
}

export function copyJob({ name, order, settings, ownStock, foreign }: ShopJob): void {
  addJob({ name, order, settings, ownStock, foreign });
  showView('parts');
}

export function deleteJob({ id, name, plan }: ListedJob): void {
  const patch = { ...jobRecord(id, undefined), ...planRecord(id, undefined), ...placeRecord(id, undefined) };
  const open = id === openJobId.value ? (jobsIn(patched(records.value, patch))[0]?.id ?? newJobId()) : undefined;
  change(patch, { name: `deleting “${name}”`, open });
  const stock = isBegun(plan) ? ' Its cut plates stay cut.' : '';
  notice.value = { tone: 'info', text: `“${name}” is deleted.${stock} Undo brings it back.` };
}

/** Makes one job of what several have yet to cut, under the rules of the first. */
export function planTogether(jobs: readonly ListedJob[]): Promise<void> {
  return attempt(async () => {
    const [{ name, settings, ownStock, foreign }] = jobs;
    const order = await askReader('joinedOrder', jobs);
    const stock = isBlank(rack.value) ? { ownStock, foreign } : {};
    addJob({ name: jobs.map((each) => each.name).join(' + '), order, settings, ...stock }, (joinedIn) =>
      Object.assign({}, ...jobs.map(({ id, plan: _, ...member }) => jobRecord(id, { ...member, joinedIn }))),
    );
    if (new Set(jobs.map((each) => JSON.stringify(readSettings(each.settings).rules))).size === 1)
      return startPlanning();
    showView('parts');
    notice.value = {
      tone: 'warning',
      text: `The jobs’ saw rules differ. These are those of “${name}”: check them, then plan.`,
    };
  });
}

/** An example brings stock of its own, so that no made-up plate gets onto the rack. */
export function planExample(example: Example): Promise<void> {
  return attempt(async () => {
    const order = await askReader('tableFromText', example.order, 'order', { file: example.title });
    const stock = await askReader('tableFromText', example.stock, 'stock', { file: example.title });
    const settings = { ...DEFAULT_SETTINGS, ...example.settings };
    addJob({ name: example.title, order, settings, ownStock: { ...stock, unit: settings.unit }, foreign: true });
    await startPlanning();
  });
}

/** Opens a saved plan as a job of its own, which leaves the rack as it is. No plan gets two, or it could be cut twice. */
export async function openSavedPlan(saved: Plan, name: string): Promise<void> {
  const id = planId(saved);
  const owner = jobsIn(records.value).find(
    ({ plan }) => plan && [plan, ...plan.earlier].some((each) => each.id === id),
  );
  if (owner) {
    openJob(owner);
    notice.value = { tone: 'info', text: `That plan belongs to this job, “${owner.name}”.` };
    return;
  }
  const draft = await askReader('draftOfPlan', saved, job.value.settings.timeLimit);
  const text = await askReader('planJson', saved);
  const { order, settings, stock } = draft;
  const ownStock = isBlank(rack.value) ? stock : undefined;
  rememberPlan(text, saved);
  addJob({ name: saved.job.title ?? name, order, settings, ownStock, foreign: true }, (jobId) =>
    planRecord(jobId, jobPlanOf(saved, text, draft)),
  );
  showView('plan');
}
