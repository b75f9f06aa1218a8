import { tariffOf } from '../../model/cost.js';
import { materialKey } from '../../model/material.js';
import type { Plan } from '../../model/plan.js';
import { type Meter, OutOfWork } from '../meter.js';
import { appraise, assertWellFormed } from './appraise.js';
import { UnsoundProof } from './hosts.js';
import { leastTimeCost } from './saw-time.js';
import { leastSetUps } from './set-ups.js';

/** Past 2^53 ticks a plan's own sums are rounded, by far less than this share. */
const ROUNDING = 1e-12;

/** What is wrong with a plan's lower bound; or, if the work ran out, how much of it the proofs were seen to show. */
export interface BoundVerdict {
  readonly fault?: string;
  readonly verifiedOnly?: number;
}

/** Works the lower bound out again from the plan's proofs, for the ordered copies `made` and `locked` ticks more. */
export function judgeBound(plan: Plan, made: readonly number[], locked: bigint, meter: Meter): BoundVerdict {
  const { job, proofs, summary } = plan;
  const { setup, ticks } = tariffOf(job);
  let proven = locked + (setup > 0 ? BigInt(setup) * leastSetUps(plan, made) : 0n);
  const sawing = leastTimeCost(job.rules, made);
  const shown = (): number => Number(proven) / ticks + sawing;
  const isMet = (): boolean => summary.lowerBound <= shown() * (proven > Number.MAX_SAFE_INTEGER ? 1 + ROUNDING : 1);

  const covered = new Set<string>();
  let number = 0;
  try {
    for (const proof of proofs) {
      number++;
      assertWellFormed(job, proof);
      for (const key of new Set(proof.parts.map((part) => materialKey(job.parts[part])))) {
        if (covered.has(key)) throw new UnsoundProof('counts a material a second time');
        covered.add(key);
      }
    }
    for (number = 1; number <= proofs.length && !isMet(); number++) {
      const cost = appraise(job, proofs[number - 1], made, meter);
      if (cost === undefined) throw new UnsoundProof('shows that the stock cannot hold the parts that are made');
      proven += cost;
    }
  } catch (error) {
    if (error instanceof UnsoundProof) return { fault: `Proof ${number} of the lower bound ${error.message}.` };
    if (error instanceof OutOfWork) return { verifiedOnly: shown() };
    throw error;
  }
  if (isMet()) return {};
  return { fault: `The summary claims a lower bound of ${summary.lowerBound}, but its proofs show only ${shown()}.` };
}
