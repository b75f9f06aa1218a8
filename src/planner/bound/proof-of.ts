import type { Evidence, Proof } from '../../model/proof.js';
import type { Problem } from '../problem/problem.js';

/** Evidence that speaks of a problem's items, as a proof about the job's parts. */
export function proofOf({ items }: Problem, evidence: Evidence): Proof {
  const parts = items.flatMap((item) => item.parts);
  /** What follows the items' entries stays as it is. */
  const byPart = (byItem: readonly number[]): number[] => [
    ...items.flatMap((item, index) => item.parts.map(() => byItem[index])),
    ...byItem.slice(items.length),
  ];
  if ('values' in evidence) return { ...evidence, parts, values: byPart(evidence.values) };
  if (evidence.kind !== 'refutation') return { ...evidence, parts };
  const trials = evidence.trials.map(({ weighings, ...trial }) => ({
    ...trial,
    values: byPart(trial.values),
    ...(weighings && { weighings: weighings.map(({ modulus, weights }) => ({ modulus, weights: byPart(weights) })) }),
  }));
  return { ...evidence, parts, trials };
}
