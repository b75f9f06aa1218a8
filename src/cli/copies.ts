import type { Job } from '../model/job.js';
import type { Plan } from '../model/plan.js';

export function orderedCopies({ parts }: Job): number {
  return parts.reduce((sum, part) => sum + part.quantity, 0);
}

export function madeCopies({ patterns }: Plan): number {
  return patterns.reduce((sum, { count, placements }) => sum + count * placements.length, 0);
}
