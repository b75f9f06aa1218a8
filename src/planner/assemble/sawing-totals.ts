import type { Job, Rules } from '../../model/job.js';
import { layoutsOf, sawCyclesOf } from '../../model/layouts.js';
import type { Pattern, Summary } from '../../model/plan.js';
import { sawTimesOf } from '../../model/saw-times.js';
import { actionsOf } from '../../saw/actions.js';
import { sawSteps } from '../../saw/saw-steps.js';

type SawingTotals = Pick<Summary, 'markedCuts'> &
  Required<Pick<Summary, 'cuts' | 'cutLength' | 'pickups' | 'fenceMoves' | 'sawCycles' | 'sawMinutes' | 'sawCost'>>;

/** Actions are counted for every plate, and timed once for each book. */
export function sawingTotals(job: Job, patterns: readonly Pattern[]): SawingTotals {
  const { hourCost = 0, maxFence } = job.rules;
  const { cutSeconds, pickupSeconds, fenceSeconds, loadSeconds } = sawTimesOf(job.rules);
  const sum = { cuts: 0, cutLength: 0, pickups: 0, fenceMoves: 0, markedCuts: 0 };
  let [sawCycles, seconds] = [0, 0];
  for (const layout of layoutsOf({ patterns })) {
    const each = actionsOf(sawSteps(job, patterns[layout.patterns[0]]));
    for (const name of Object.keys(sum) as (keyof typeof sum)[]) sum[name] += layout.plates * each[name];
    const cycles = sawCyclesOf({ job }, layout);
    sawCycles += cycles;
    seconds +=
      cycles * (loadSeconds + each.cuts * cutSeconds + each.pickups * pickupSeconds + each.fenceMoves * fenceSeconds);
  }
  const { markedCuts, ...counts } = sum;
  const totals = { ...counts, sawCycles, sawMinutes: seconds / 60, sawCost: (hourCost * seconds) / 3600 };
  return maxFence === undefined ? totals : { ...totals, markedCuts };
}

/** A loading brings one piece and a cut makes one more, so each part of a book takes at least one or the other. */
export function leastSawCost(rules: Rules, made: readonly number[]): number {
  const { cutSeconds, loadSeconds } = sawTimesOf(rules);
  const books = Math.ceil(made.reduce((sum, copies) => sum + copies, 0) / rules.book);
  return ((rules.hourCost ?? 0) * (books * Math.min(cutSeconds, loadSeconds))) / 3600;
}
