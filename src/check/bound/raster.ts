/**
 * The reduced raster points of one side: for each sum of sizes, the largest sum that still fits beside it. A best
 * guillotine pattern needs no piece of any other size (Scheithauer and Terno).
 */
export interface Raster {
  /** Ascending, from 0. */
  readonly points: Int32Array;
  /** For each size up to the side, the index of the last point that is not above it. */
  readonly below: Int32Array;
}

export function rasterOf(sizes: readonly number[], side: number): Raster {
  const isSum = new Uint8Array(side + 1);
  isSum[0] = 1;
  for (const size of Int32Array.from(sizes).sort()) {
    if (isSum[size]) continue;
    for (let sum = size; sum <= side; sum++) isSum[sum] |= isSum[sum - size];
  }
  const isPoint = new Uint8Array(side + 1);
  for (let room = 0, largest = 0; room <= side; room++) {
    if (isSum[room]) largest = room;
    if (isSum[side - room]) isPoint[largest] = 1;
  }
  const points: number[] = [];
  const below = new Int32Array(side + 1);
  for (let size = 0; size <= side; size++) {
    if (isPoint[size]) points.push(size);
    below[size] = points.length - 1;
  }
  return { points: Int32Array.from(points), below };
}

/** The index of the first point that holds `size`. */
export function above({ below }: Raster, size: number): number {
  return below[size - 1] + 1;
}
