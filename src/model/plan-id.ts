import { digest } from './digest.js';
import type { Plan } from './plan.js';

/** Crockford's base 32, which has no I, L, O or U to be misread. */
const DIGITS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';
const SHIFTS = [25, 20, 15, 10, 5, 0];

const ids = new WeakMap<Plan, string>();

/**
 * `K7M-2QX`: tells the paper of one plan from that of another. It is a digest of all that decides what is cut, so it
 * is the same after saving, under another title, and on any machine.
 */
export function planId(plan: Plan): string {
  const known = ids.get(plan);
  if (known) return known;
  const { unit, rules, parts, stock } = plan.job;
  const hash = digest([unit, rules, parts, stock, plan.patterns]);
  const digits = SHIFTS.map((shift) => DIGITS[(hash >>> shift) % DIGITS.length]).join('');
  const id = `${digits.slice(0, 3)}-${digits.slice(3)}`;
  ids.set(plan, id);
  return id;
}
