import type { Axis, Shape } from './plate.js';

/** Ascending positions along one side, from 0. */
export type Positions = readonly number[];

/** Each size takes a pass over the positions, so thousands of sizes must make do with fewer positions. */
const MAX_SIZES_TIMES_POSITIONS = 3e7;

export function sizeAlong(size: Pick<Shape, 'length' | 'width'>, axis: Axis): number {
  return axis === 'x' ? size.length : size.width;
}

/** The different sizes of some shapes along an axis, ascending. */
export function sizesAlong(shapes: readonly Shape[], axis: Axis): number[] {
  return [...new Set(shapes.map((shape) => sizeAlong(shape, axis)))].sort((a, b) => a - b);
}

/** The index of the last position that is at most `size`. */
export function indexBelow(positions: ArrayLike<number>, size: number): number {
  let low = 0;
  let high = positions.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (positions[middle] <= size) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** `sums` with any number of `size` added to each, up to `side`; undefined when more than `limit` are above 0. */
function extend(sums: Positions, size: number, side: number, limit: number): Positions | undefined {
  if (sums[indexBelow(sums, size)] === size) return sums;
  const merged = [0];
  for (let old = 1, grown = 0; merged.length <= limit + 1; ) {
    const longer = merged[grown] + size;
    const next = old < sums.length && sums[old] < longer ? sums[old] : longer;
    if (next > side) return merged;
    merged.push(next);
    if (old < sums.length && sums[old] === next) old++;
    if (longer === next) grown++;
  }
  return undefined;
}

/**
 * Herz's cut positions, the paper's P or Q: every sum of the ascending `sizes` up to `side`. No optimum is lost by
 * cutting only there. Undefined when there are more than `limit`, or too many to find quickly.
 */
export function herzPositions(sizes: readonly number[], side: number, limit: number): Positions | undefined {
  let sums: Positions | undefined = [0];
  const most = Math.min(limit, MAX_SIZES_TIMES_POSITIONS / sizes.length);
  for (const size of sizes) sums &&= extend(sums, size, side, most);
  return sums;
}

/** H1: Herz's positions after dropping the smallest size until at most `maxPoints` (the paper's M) are left. */
export function h1Positions(
  sizes: readonly number[],
  side: number,
  maxPoints: number,
): { positions: Positions; dropped: boolean } {
  // Adding sizes from the largest down ends on the same set as dropping them from the smallest up.
  let positions: Positions = [0];
  const most = Math.min(maxPoints, MAX_SIZES_TIMES_POSITIONS / sizes.length);
  for (const size of sizes.toReversed()) {
    const more = extend(positions, size, side, most);
    if (!more) return { positions, dropped: true };
    positions = more;
  }
  return { positions, dropped: false };
}

/**
 * Reduced raster points: for each of Herz's positions, the last one that fits beside it. Taking a sum of sizes from a
 * raster point and rounding down to a sum gives a raster point again, so a table needs no others.
 */
export function rasterPoints(sums: Positions, side: number): Positions {
  const points = [0];
  let below = 0;
  for (let index = sums.length - 1; index >= 0; index--) {
    while (below + 1 < sums.length && sums[below + 1] <= side - sums[index]) below++;
    if (sums[below] > points[points.length - 1]) points.push(sums[below]);
  }
  return points;
}
