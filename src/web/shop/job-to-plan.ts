import { createJob } from '../../model/create-job.js';
import { InputError } from '../../model/input-error.js';
import type { Job } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import { lockedToCut, partsToCut, restOfJob } from '../../model/rest-of-job.js';
import type { PlanOptions } from '../../planner/options.js';
import { readPlan } from '../../read/plan/read-plan.js';
import { addList } from '../job/add-list.js';
import { BLANK_DRAFT, type Draft, type List } from '../job/draft.js';
import { orderList } from '../job/from-plan.js';
import { readParts } from '../job/read-list.js';
import { jobOfDraft, reviewDraft } from '../job/review.js';
import { readSettings } from '../job/settings.js';
import type { JobPlan, ListedJob, Round } from './records.js';

function planIn({ text }: Round): Plan {
  return readPlan(new TextEncoder().encode(text), 'The stored plan');
}

export interface JobToPlan extends Pick<PlanOptions, 'locked'> {
  readonly job: Job;
  /** The warnings of the lists, which the plan takes to its paper. */
  readonly doubts: readonly string[];
}

/** The job of a draft, less all that its plan so far has cut, and the patterns to keep of that plan. */
export function jobToPlan(draft: Draft, before?: JobPlan): JobToPlan {
  const job = jobOfDraft(draft);
  const { order, stock, warnings } = reviewDraft(draft);
  const doubts = [...order.warnings, ...stock.warnings, ...warnings];
  if (!before) return { job, doubts };
  const plan = planIn(before);
  return {
    job: restOfJob(plan, before, { title: undefined, ...job }),
    doubts,
    locked: lockedToCut(plan, before.cut, before.locked),
  };
}

/** What several jobs have yet to cut, as one list in the first one's unit. Each job becomes a customer order. */
export function joinedOrder(jobs: readonly ListedJob[]): List {
  const { unit } = jobs[0].settings;
  const joined = jobs.reduce(
    (list, job) =>
      addList('order', list, { ...orderToCut(job), file: job.name, unit: job.settings.unit }, unit, job.name),
    BLANK_DRAFT.order,
  );
  if (joined.rows.length === 0) throw new InputError('These jobs have nothing left to cut.');
  return joined;
}

function orderToCut({ order, settings, plan: before }: ListedJob): List {
  const { parts, faults } = readParts(order, settings.unit);
  if (!before || faults.length > 0) return order;
  const plan = planIn(before);
  const job = createJob({ ...plan.job, parts, rules: readSettings(settings).rules });
  const left = partsToCut(plan, before, job.parts);
  if (!left.some(({ earlier }) => earlier)) return order;
  return orderList(
    left.filter(({ quantity }) => quantity > 0),
    settings.unit,
  );
}
