import type { Job } from '../model/job.js';
import { formatLength, type Length } from '../model/length.js';

/** Above the float error of sums taken in another order, and below a tick of any ordinary cost. */
const TOLERANCE = 1e-12;

export function agree(stated: number, actual: number, tolerance = TOLERANCE): boolean {
  return Math.abs(stated - actual) <= tolerance * Math.abs(actual);
}

export function isCount(value: number): boolean {
  return Number.isSafeInteger(value) && value > 0;
}

export function lengthText({ unit }: Job, length: Length): string {
  return `${formatLength(length, unit)} ${unit}`;
}

/** `at (10, 570.5)`. */
export function placeText({ unit }: Job, { x, y }: { x: Length; y: Length }): string {
  return `at (${formatLength(x, unit)}, ${formatLength(y, unit)})`;
}

export function partText({ parts }: Job, part: number): string {
  return `"${parts[part].name}"`;
}
