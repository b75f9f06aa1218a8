import type { Job } from '../../model/job.js';
import { rowsCutWith } from '../../model/matched.js';
import type { Proof } from '../../model/proof.js';
import { countItems } from '../../pattern/layout.js';
import type { Problem, Run } from '../problem/problem.js';

/** What the searches found for one problem. */
export interface Solved {
  readonly problem: Problem;
  readonly runs: readonly Run[];
  readonly proof: Proof;
  /** What `proof` shows that the plates must cost, in ticks. */
  readonly bound: number;
}

/** Ordered copies that the runs make, by part. Where an item falls short, its earlier rows are served first. */
export function partsMade(job: Job, solved: readonly Pick<Solved, 'problem' | 'runs'>[]): number[] {
  const made = new Array<number>(job.parts.length).fill(0);
  for (const { problem, runs } of solved) {
    const copies = problem.items.map(() => 0);
    for (const { layout, count } of runs) {
      for (const [item, each] of countItems(layout)) copies[item] += each * count;
    }
    problem.items.forEach(({ parts }, item) => {
      for (const part of parts) {
        for (const row of rowsCutWith(job, part)) made[row] = Math.min(copies[item], job.parts[part].quantity);
        copies[item] -= made[part];
      }
      if (copies[item] > 0) throw new Error(`A search made more of "${job.parts[parts[0]].name}" than was ordered.`);
    });
  }
  return made;
}
