import type { Positions } from '../cut-positions.js';

/** Positions with a look-up table, so that a size finds its position in a step or two however long the side is. */
export interface Ruler {
  readonly positions: Float64Array;
  /** The last position. */
  readonly end: number;
  /** For each bucket of sizes, the index of the first position in it or after it. */
  readonly firstInBucket: Int32Array;
  /** Buckets per unit of size: a power of two, at most 1. */
  readonly scale: number;
}

/** More buckets shorten the scan within one, and crowd the cache. */
const BUCKETS_PER_POSITION = 16;

export function rulerOf(positions: Positions): Ruler {
  const end = positions[positions.length - 1];
  let scale = 1;
  while (end * scale > BUCKETS_PER_POSITION * positions.length) scale /= 2;
  const firstInBucket = new Int32Array(Math.floor(end * scale) + 1);
  for (let bucket = 0, index = 0; bucket < firstInBucket.length; bucket++) {
    while (positions[index] * scale < bucket) index++;
    firstInBucket[bucket] = index;
  }
  return { positions: Float64Array.from(positions), end, firstInBucket, scale };
}

/** The index of the first position that is at least `size`, for 0 <= `size` <= `end`. */
export function roundUp({ positions, firstInBucket, scale }: Ruler, size: number): number {
  let index = firstInBucket[(size * scale) | 0];
  while (positions[index] < size) index++;
  return index;
}

/** The index of the last position that is at most `size`, for 0 <= `size`. */
export function roundDown(ruler: Ruler, size: number): number {
  if (size >= ruler.end) return ruler.positions.length - 1;
  const index = roundUp(ruler, size);
  return ruler.positions[index] === size ? index : index - 1;
}

/** The rulers of a table: `x` along the plate's length and `y` along its width. */
export interface Rulers {
  readonly x: Ruler;
  readonly y: Ruler;
}
