import { computed, signal } from '@preact/signals';
import type { Plan } from '../../model/plan.js';
import { basisOf } from '../job/draft.js';
import { type JobPlan, planKey } from '../shop/records.js';
import { askReader } from '../workers/remote.js';
import { openJobId, records } from './records.js';
import { job } from './work.js';

/** The open job's plan, and how far its cutting has come. */
export interface Result extends JobPlan {
  readonly plan: Plan;
}

/** The plans that were read last, or why they could not be, by their text. */
const MOST_KNOWN = 6;
const known = signal<ReadonlyMap<string, Plan | Error>>(new Map());

export function rememberPlan(text: string, plan: Plan | Error): void {
  const shown = jobPlan.peek()?.text;
  const others = [...known.peek()].filter(([each]) => each !== text);
  const kept = others.filter(([each], index) => each === shown || index > others.length - MOST_KNOWN);
  known.value = new Map([...kept, [text, plan]]);
}

/** Reads and checks a stored plan.json. */
export async function planOfText(text: string): Promise<Plan> {
  const found = known.peek().get(text);
  if (found && !(found instanceof Error)) return found;
  try {
    const plan = await askReader('openPlan', new TextEncoder().encode(text), 'The stored plan');
    rememberPlan(text, plan);
    return plan;
  } catch (error) {
    rememberPlan(text, error as Error);
    throw error;
  }
}

export function titled(plan: Plan, name: string): Plan {
  return { ...plan, job: { ...plan.job, title: name.trim() || undefined } };
}

export const jobPlan = computed(() => records.value[planKey(openJobId.value)]);
const planText = computed(() => jobPlan.value?.text);
const read = computed(() => (planText.value === undefined ? undefined : known.value.get(planText.value)));

export const planFault = computed(() => (read.value instanceof Error ? read.value : undefined));

/** Undefined also while the plan is being read. */
export const result = computed((): Result | undefined =>
  jobPlan.value && read.value && !(read.value instanceof Error) ? { ...jobPlan.value, plan: read.value } : undefined,
);

const basis = computed(() => basisOf(job.value));
export const outOfDate = computed(() => jobPlan.value !== undefined && jobPlan.value.basis !== basis.value);

export function readEveryPlan(): void {
  // A failure reaches the user through `planFault`.
  planText.subscribe((text) => void (text && planOfText(text).catch(() => undefined)));
}
