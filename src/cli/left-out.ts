import type { Plan } from '../model/plan.js';
import { counted, leftOutHeadline, unplacedPhrase } from '../write/phrases.js';
import { warnOfEach } from './terminal.js';

/** More would bury the headline; the plan itself lists them all. */
const LISTED_ROWS = 20;

export function warnOfLeftOut(plan: Plan): void {
  const lines = plan.unplaced.slice(0, LISTED_ROWS).map((entry) => unplacedPhrase(plan.job, entry));
  const more = plan.unplaced.length - lines.length;
  if (more > 0) lines.push(`... and ${counted(more, 'more row')}; plan.json and parts.csv list them all.`);
  warnOfEach([`${leftOutHeadline(plan)}.`, ...lines]);
}
