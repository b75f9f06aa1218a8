import type { Job } from '../model/job.js';
import type { Pattern } from '../model/plan.js';
import { limitFaults } from './limits.js';
import { setFaults } from './matched.js';
import { type Meter, meterFor } from './meter.js';
import { placementFaults } from './placements.js';
import { treeFaults } from './tree.js';

/** Judges one pattern by all the rules that it can break alone. The numbers of its offcuts are added to `offcuts`. */
export function* patternFaults(job: Job, pattern: Pattern, meter: Meter, offcuts: number[] = []): Generator<string> {
  let canBeSawn = true;
  for (const faults of [placementFaults(job, pattern, meter), treeFaults(job, pattern, offcuts)]) {
    for (const fault of faults) {
      canBeSawn = false;
      yield fault;
    }
  }
  if (!canBeSawn) return;
  yield* setFaults(job, pattern, meter);
  yield* limitFaults(job, pattern, meter);
}

export function isSound(job: Job, pattern: Pattern): boolean {
  return patternFaults(job, pattern, meterFor(pattern.placements.length)).next().done === true;
}
