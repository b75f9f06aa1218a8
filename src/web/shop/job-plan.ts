import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { lockedIn } from '../../model/rest-of-job.js';
import { planNoun } from '../../write/stock-words.js';
import { basisOf, type Draft, listBasis } from '../job/draft.js';
import { type JobPlan, type Round, type ShopJob, total } from './records.js';

/** The record of a new plan of `draft`. It takes the place of `before`, of which the cut plates are kept. */
export function jobPlanOf(plan: Plan, text: string, draft: Draft, before?: JobPlan): JobPlan {
  return {
    text,
    id: planId(plan),
    plates: plan.summary.plates,
    cut: [],
    spoilt: [],
    taken: [],
    basis: basisOf(draft),
    stockBasis: listBasis(draft.stock),
    locked: lockedIn(plan),
    noun: plan.patterns.length > 0 || !before ? planNoun(plan) : before.noun,
    cutShort: false,
    leftOut: total(plan.unplaced.map(({ quantity }) => quantity)),
    earlier: before ? [...before.earlier, ...(total(before.cut) > 0 ? [roundOf(before)] : [])] : [],
  };
}

function roundOf({ text, id, plates, cut, spoilt, taken }: Round): Round {
  return { text, id, plates, cut, spoilt, taken };
}

/** A job's plates, those of its earlier plans included. */
export function platesOfJob(plan: JobPlan): { readonly cut: number; readonly all: number } {
  const earlier = total(plan.earlier.map(({ cut }) => total(cut)));
  return { cut: earlier + total(plan.cut), all: earlier + plan.plates };
}

/** Whether all that was ordered is cut and sound. */
export function isFinished(job: ShopJob, plan: JobPlan): boolean {
  const { cut, all } = platesOfJob(plan);
  return cut === all && all > 0 && plan.leftOut === 0 && total(plan.spoilt) === 0 && plan.basis === basisOf(job);
}
