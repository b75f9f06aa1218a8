import type { Job } from '../model/job.js';
import { type Pattern, patternPlate } from '../model/plan.js';
import { rulesOn } from '../model/stock-kinds.js';
import { limitFaults } from './limits.js';
import { setFaults } from './matched.js';
import { type Meter, meterFor } from './meter.js';
import { placementFaults } from './placements.js';
import { treeFaults } from './tree.js';

/** Judges one pattern by all the rules that it can break alone. The numbers of its offcuts are added to `offcuts`. */
export function* patternFaults(whole: Job, pattern: Pattern, meter: Meter, offcuts: number[] = []): Generator<string> {
  const job = onItsPlate(whole, pattern);
  let canBeSawn = true;
  for (const faults of [placementFaults(job, pattern, meter), treeFaults(job, pattern, offcuts)]) {
    for (const fault of faults) {
      canBeSawn = false;
      yield fault;
    }
  }
  if (!canBeSawn) return;
  yield* setFaults(whole, pattern, meter);
  yield* limitFaults(job, pattern, meter);
}

/** The job as one pattern knows it: a roll is the pattern's section, and the rules are those that hold there. */
function onItsPlate(job: Job, pattern: Pattern): Job {
  const plate = patternPlate(job, pattern);
  const rules = rulesOn(plate, job.rules);
  return plate.roll || rules !== job.rules ? { ...job, rules, stock: job.stock.with(pattern.stock, plate) } : job;
}

export function isSound(job: Job, pattern: Pattern): boolean {
  return patternFaults(job, pattern, meterFor(pattern.placements.length)).next().done === true;
}
