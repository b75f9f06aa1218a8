import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { type Measure, shortened, shown } from './type.js';

/** Less room than this, in type sizes, would show nothing of a title. */
const LEAST_TITLE = 2;

/**
 * `Kitchen · K7M-2QX`, which ties a page or a label to its plan, and whatever comes `after` that. Only the title gives
 * way to fit `room`, which is in type sizes.
 */
export function stamp(plan: Plan, room: number, measure: Measure, after: readonly string[] = []): string {
  const title = shown(plan.job.title ?? '');
  const fixed = [planId(plan), ...after].join(' · ');
  const left = room - measure(` · ${fixed}`);
  return title && left >= LEAST_TITLE ? `${shortened(title, left, measure)} · ${fixed}` : fixed;
}
