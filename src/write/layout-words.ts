import { layoutsOf, type SawLayout } from '../model/layouts.js';
import type { Plan } from '../model/plan.js';

/** Whether some layout has several patterns. Until then the two are the same, and paper has one word for them. */
export function sharesLayouts(plan: Plan): boolean {
  return layoutsOf(plan).length < plan.patterns.length;
}

export function layoutNoun(plan: Plan): 'layout' | 'pattern' {
  return sharesLayouts(plan) ? 'layout' : 'pattern';
}

/** `layout 2`, or `pattern 2`. */
export function layoutName(plan: Plan, { number }: SawLayout): string {
  return `${layoutNoun(plan)} ${number}`;
}

/** `Layout 2 of 5`, or `Pattern 2 of 5`. */
export function layoutTitle(plan: Plan, { number }: SawLayout): string {
  return `${sharesLayouts(plan) ? 'Layout' : 'Pattern'} ${number} of ${layoutsOf(plan).length}`;
}

/** `7`, or `7 to 12`. */
export function numberRange(first: number, count: number): string {
  return count > 1 ? `${first} to ${first + count - 1}` : String(first);
}

/** `plate 7`, or `plates 7 to 12`. */
export function namedRange(noun: string, first: number, count: number): string {
  return `${noun}${count > 1 ? 's' : ''} ${numberRange(first, count)}`;
}
