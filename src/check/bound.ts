import { tariffOf } from '../model/cost.js';
import { fewestPatterns } from '../model/fewest-patterns.js';
import { materialKey } from '../model/material.js';
import type { Plan } from '../model/plan.js';
import { proofFlaw, provenCost } from './proven-cost.js';
import { agree } from './report.js';

/** Works the lower bound out again from the plan's proofs. `made` counts the ordered copies of each part. */
export function* boundFaults({ job, patterns, proofs, summary }: Plan, made: readonly number[]): Generator<string> {
  const { setup, ticks } = tariffOf(job);
  const per = patterns.some(({ layout }) => layout !== undefined) ? 'layout' : 'pattern';
  let proven = setup > 0 ? setup * fewestPatterns(job, made, per) : 0;
  const covered = new Set<string>();
  for (const [index, proof] of proofs.entries()) {
    const flaw = proofFlaw(job, proof);
    if (flaw) return yield `Proof ${index + 1} of the lower bound ${flaw}.`;
    proven += provenCost(job, proof, made);
    for (const key of new Set(proof.parts.map((part) => materialKey(job.parts[part])))) {
      if (covered.has(key)) return yield `Proof ${index + 1} of the lower bound counts a material a second time.`;
      covered.add(key);
    }
  }
  const claimed = summary.lowerBound;
  if (!(claimed <= proven / ticks) && !agree(claimed, proven / ticks))
    yield `The summary claims a lower bound of ${claimed}, but its proofs show only ${proven / ticks}.`;
}
