import { fitsInside, type Size, turned } from '../../model/geometry.js';
import type { Rules } from '../../model/job.js';
import { type Length, NANOMETRES } from '../../model/length.js';

/** A leftover that the job does not keep is worth extra turns on the saw only from this side and share of its plate. */
export const LARGE = { side: 100 * NANOMETRES.mm, share: 1 / 8 };

/** No leftover that is narrower is worth freeing in one piece. */
export function usefulSide({ minOffcut }: Rules): Length {
  return minOffcut ? Math.min(LARGE.side, minOffcut.length, minOffcut.width) : LARGE.side;
}

export function isOffcut(size: Size, { minOffcut }: Rules): boolean {
  return minOffcut !== undefined && (fitsInside(minOffcut, size) || fitsInside(turned(minOffcut), size));
}

/** A leftover's share of its plate, plus 2 for an offcut and 1 for another large piece. Scrap stays below 1. */
export function leftoverWorth(size: Size, plateArea: number, rules: Rules): number {
  const share = (size.length * size.width) / plateArea;
  if (isOffcut(size, rules)) return 2 + share;
  return share >= LARGE.share && Math.min(size.length, size.width) >= LARGE.side ? 1 + share : share;
}
