import { fitsInside, type Size, turned } from '../../model/geometry.js';
import type { Rules } from '../../model/job.js';
import { type Length, NANOMETRES } from '../../model/length.js';

/** A leftover narrower than this is not worth an extra turn of the piece on the saw, unless the job keeps it. */
const USEFUL_SIDE = 100 * NANOMETRES.mm;

export function usefulSide({ minOffcut }: Rules): Length {
  return minOffcut ? Math.min(USEFUL_SIDE, minOffcut.length, minOffcut.width) : USEFUL_SIDE;
}

export function isOffcut(size: Size, { minOffcut }: Rules): boolean {
  return minOffcut !== undefined && (fitsInside(minOffcut, size) || fitsInside(turned(minOffcut), size));
}

/** 2 for an offcut, 1 for another leftover that is worth freeing in one piece, 0 for scrap. */
export function leftoverRank(size: Size, rules: Rules): number {
  return isOffcut(size, rules) ? 2 : Math.min(size.length, size.width) >= USEFUL_SIDE ? 1 : 0;
}
