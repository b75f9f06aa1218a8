import type { Plan } from '../model/plan.js';
import { leftOutHeadline, unplacedPhrase } from '../write/phrases.js';
import { warnOfEach } from './terminal.js';

export function warnOfLeftOut(plan: Plan): void {
  warnOfEach([`${leftOutHeadline(plan)}.`, ...plan.unplaced.map((entry) => unplacedPhrase(plan.job, entry))]);
}
