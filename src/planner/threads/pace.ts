import { WORK_PER_SECOND } from './messages.js';

/** A new thread runs slowly until its code is compiled, which in all costs it about this many seconds. */
const WARM_UP_SECONDS = 1;
/** Until a thread has done about this much work, the usual speed says more than its own. */
const TRUSTED_WORK = 6e6;

function usualWork(seconds: number): number {
  return WORK_PER_SECOND * (seconds + WARM_UP_SECONDS * Math.expm1(-seconds / WARM_UP_SECONDS));
}

/** The work that a thread will do in `seconds` in all, if it did `spent` in the first `elapsed` of them. */
export function foreseenWork(spent: number, elapsed: number, seconds: number): number {
  const speed = (spent + TRUSTED_WORK) / (usualWork(Math.max(0, elapsed)) + TRUSTED_WORK);
  return speed * usualWork(Math.max(0, seconds));
}
