import type { Job } from './job.js';

/** Marks a plan's offcut for good: number 3 is `2-3` when the rack's latest are `offcut 1-...`, so that no two clash. */
export function offcutMark({ stock }: Job, number: number): string {
  const latest = stock.reduce(
    (most, { name }) => Math.max(most, Number(name?.match(/^offcut (\d{1,9})-/i)?.[1] ?? 0)),
    0,
  );
  return `${latest + 1}-${number}`;
}

/** `offcut 2-3`: the one name on the drawing, in the cuts, on the label and in the rack. */
export function offcutName(job: Job, number: number): string {
  return `offcut ${offcutMark(job, number)}`;
}
