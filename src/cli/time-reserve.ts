import { squareMetres } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import type { Format } from '../write/export-options.js';
import { orderedCopies } from './copies.js';

/** Seconds that an output takes: to load its code, for each pattern, for each part drawn, and for each copy cut. */
interface Expense {
  readonly start: number;
  readonly pattern: number;
  readonly placement: number;
  readonly copy?: number;
}

/** Printing the result and leaving. */
const PRINTING: Expense = { start: 0.03, pattern: 0.00005, placement: 0.00002 };

/** Too much costs a little search; too little overruns the limit. */
const WRITING: Readonly<Record<Format, Expense>> = {
  pdf: { start: 0.6, pattern: 0.004, placement: 0.0003 },
  labels: { start: 0.6, pattern: 0, placement: 0, copy: 0.0008 },
  svg: { start: 0.06, pattern: 0.002, placement: 0.00015 },
  dxf: { start: 0.05, pattern: 0.002, placement: 0.0001 },
  csv: { start: 0.04, pattern: 0, placement: 0.00005 },
  xlsx: { start: 0.15, pattern: 0, placement: 0.0002 },
  ptx: { start: 0.03, pattern: 0, placement: 0.00003 },
};

/** When the files alone would take the whole limit, it cannot be kept, and a poor plan would not help. */
const LEAST_SEARCH_SHARE = 0.25;

/** What is left of a limit that counts from the start of the process. */
export function secondsLeft(limit: number): number {
  return Math.max(0, limit - performance.now() / 1000);
}

/** The time left, less what printing and writing these formats are likely to take. */
export function secondsToSearch(limit: number, job: Job, formats: readonly Format[] = []): number {
  const copies = orderedCopies(job);
  const area = job.parts.reduce((sum, part) => sum + part.quantity * squareMetres(part), 0);
  const plates = Math.ceil(area / job.stock.reduce((most, row) => Math.max(most, squareMetres(row)), 0)) || 1;
  // A basic solution of the master has no more patterns than the order has rows.
  const patterns = Math.min(plates, job.parts.length);
  const placements = (copies * patterns) / plates;
  const reserve = [PRINTING, ...formats.map((format) => WRITING[format])].reduce(
    (sum, { start, pattern, placement, copy = 0 }) =>
      sum + start + pattern * patterns + placement * placements + copy * copies,
    0,
  );
  const left = secondsLeft(limit);
  return Math.max(left - reserve, left * LEAST_SEARCH_SHARE);
}
