import type { Job } from '../model/job.js';
import type { Proof } from '../model/proof.js';
import { appraise } from './bound/appraise.js';
import { UnsoundProof } from './bound/hosts.js';
import { meterFor, OutOfWork } from './meter.js';

/**
 * For the planner: what a check will grant that the plates for `made` copies of a proof's parts must cost, in ticks.
 * A proof that is unsound, or too dear to verify, shows 0.
 */
export function provenCost(job: Job, proof: Proof, made: readonly number[]): number {
  try {
    return Number(appraise(job, proof, made, meterFor(0)) ?? Infinity);
  } catch (error) {
    if (error instanceof UnsoundProof || error instanceof OutOfWork) return 0;
    throw error;
  }
}
