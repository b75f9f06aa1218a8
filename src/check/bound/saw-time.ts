import type { Rules } from '../../model/job.js';
import { sawTimesOf } from '../../model/saw-times.js';

/**
 * What the time at the saw must cost in any plan that makes `made`. A cycle with k parts on each plate takes a loading
 * and at least k - 1 cuts, and gives at most k times `book` parts.
 */
export function leastTimeCost(rules: Rules, made: readonly number[]): number {
  const { hourCost = 0, book } = rules;
  const { cutSeconds, loadSeconds } = sawTimesOf(rules);
  let parts = 0;
  for (const copies of made) parts += copies;
  const seconds = Math.ceil(parts / book) * Math.min(cutSeconds, loadSeconds);
  return (hourCost * seconds) / 3600;
}
