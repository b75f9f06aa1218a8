import type { Meter } from '../meter.js';
import type { Raster } from './raster.js';

const WORK_PER_CELL = 6;

/**
 * Builds patterns from the last stage to the first: a stage is a knapsack along each row over what the stage after it
 * can make. Each stage writes its table transposed, so that the next one runs the other way.
 */
export function inStages(tiles: Float64Array, first: Raster, second: Raster, stages: number, meter: Meter): number {
  let [table, next]: Float64Array[] = [tiles, new Float64Array(tiles.length)];
  let [along, other] = [first, second];
  for (let stage = 1; ; stage++) {
    const [columns, rows] = [along.points.length, other.points.length];
    const row = new Float64Array(columns);
    let gained = false;
    // From the second stage on a table rises along both sides, so the outermost stage needs only its last row.
    const firstNeeded = stage === stages - 1 ? columns - 1 : 1;
    for (let y = stage === stages && stage > 1 ? rows - 1 : 1; y < rows; y++) {
      let work = WORK_PER_CELL * columns;
      for (let x = 1; x < columns; x++) {
        const value = table[y * columns + x];
        if (value > row[x]) {
          admit(row, along, x, value);
          work += columns - x;
        }
        if (row[x] > value) gained = true;
        if (x >= firstNeeded) next[x * rows + y] = row[x];
      }
      meter(work);
    }
    if (stage === stages || (stage > 1 && !gained)) return row[columns - 1];
    [table, next, along, other] = [next, table, other, along];
  }
}

/** Lets an unbounded knapsack, whose `best` values are by point, also take the size at index `item` for `value`. */
function admit(best: Float64Array, { points, below }: Raster, item: number, value: number): void {
  const size = points[item];
  for (let index = item; index < points.length; index++) {
    const sum = value + best[below[points[index] - size]];
    if (sum > best[index]) best[index] = sum;
  }
}
