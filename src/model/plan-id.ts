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

/** 32 bits of plain data. Neither the order of an object's fields nor its undefined ones count. */
function digest(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((hash: number, each) => mixed(hash, digest(each)), 1);
  if (typeof value === 'object' && value !== null) {
    return Object.entries(value).reduce(
      (hash, [key, field]) => (field === undefined ? hash : (hash + mixed(digest(key), digest(field))) | 0),
      2,
    );
  }
  const text = String(value);
  let hash = 3;
  for (let index = 0; index < text.length; index++) hash = mixed(hash, text.charCodeAt(index));
  return hash;
}

/** The constants are those of MurmurHash3's finaliser. */
function mixed(hash: number, value: number): number {
  let bits = Math.imul(hash, 0x01000193) ^ value;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return bits ^ (bits >>> 16);
}
