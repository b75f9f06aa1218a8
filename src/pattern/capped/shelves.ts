import type { Build } from './build.js';

/** The kept builds that have one size across an axis, on the relaxation's grid, shortest first. */
export interface Shelf {
  readonly builds: Build[];
  /** For each build, its size along the axis and its reduced value. */
  readonly numbers: number[];
  /** The largest size across of a partner that any of them can afford the waste beside. */
  reach: number;
}

export function emptyShelves(count: number): Shelf[] {
  return Array.from({ length: count }, () => ({ builds: [], numbers: [], reach: -1 }));
}

export function shelve(shelf: Shelf, build: Build, size: number, reach: number): void {
  let place = shelf.builds.length;
  while (place > 0 && shelf.numbers[2 * place - 2] > size) place--;
  shelf.builds.splice(place, 0, build);
  shelf.numbers.splice(2 * place, 0, size, build.reduced);
  shelf.reach = Math.max(shelf.reach, reach);
}
