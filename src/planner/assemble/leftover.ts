import { fitsInside, type Size, turned } from '../../model/geometry.js';
import type { Rules } from '../../model/job.js';
import { NANOMETRES } from '../../model/length.js';

/** A leftover that the job does not keep is spared by the cuts around it only from this side and share of its plate. */
export const LARGE = { side: 100 * NANOMETRES.mm, share: 1 / 8 };

/** What a leftover is worth beside its share of the plate. Scrap is worth only that share. */
export const WORTH = { large: 1, offcut: 2, extras: 3 };

export function isOffcut(size: Size, { minOffcut }: Rules): boolean {
  return minOffcut !== undefined && (fitsInside(minOffcut, size) || fitsInside(turned(minOffcut), size));
}

export function leftoverWorth(size: Size, plateArea: number, rules: Rules): number {
  const share = (size.length * size.width) / plateArea;
  if (isOffcut(size, rules)) return WORTH.offcut + share;
  return share >= LARGE.share && Math.min(size.length, size.width) >= LARGE.side ? WORTH.large + share : share;
}
