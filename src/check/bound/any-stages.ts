import type { Meter } from '../meter.js';
import type { Raster } from './raster.js';

/** Rows that are worked on together, so that they and one column stay in the processor's cache. */
const BAND = 32;
const WORK_PER_CELL = 10;

/**
 * Gilmore and Gomory's recursion for any number of stages. `table` has a column after a column, and starts with the
 * single tiles.
 *
 * Each row and each column is an unbounded knapsack, and a rectangle is an item of one only where it beats every smaller
 * rectangle and every cut that way: a cut that improves on the row below must hold such a piece.
 */
export function anyStages(table: Float64Array, xs: Raster, ys: Raster, meter: Meter): number {
  const [columns, rows] = [xs.points.length, ys.points.length];
  const band = new Float64Array(BAND * columns);
  const [rowItems, rowCounts] = [new Int32Array(BAND * columns), new Int32Array(BAND)];
  const [columnItems, columnCounts] = [new Int32Array(columns * rows), new Int32Array(columns)];
  for (let first = 1; first < rows; first += BAND) {
    const height = Math.min(BAND, rows - first);
    rowCounts.fill(0);
    for (let x = 1; x < columns; x++) {
      const column = x * rows;
      let work = WORK_PER_CELL * height;
      for (let line = 0; line < height; line++) {
        const y = first + line;
        const row = line * columns;
        const beside = bestCut(band, rowItems, row, rowCounts[line], xs, x);
        const stacked = bestCut(table, columnItems, column, columnCounts[x], ys, y);
        const smaller = Math.max(band[row + x - 1], table[column + y - 1]);
        const value = Math.max(table[column + y], smaller, beside, stacked);
        table[column + y] = value;
        band[row + x] = value;
        work += rowCounts[line] + columnCounts[x];
        if (value <= smaller) continue;
        if (value > beside) rowItems[row + rowCounts[line]++] = x;
        if (value > stacked) columnItems[column + columnCounts[x]++] = y;
      }
      meter(work);
    }
  }
  return table[table.length - 1];
}

/** The best way to cut one of `count` items off the size at `point`. A line's values and items both begin at `start`. */
function bestCut(
  values: Float64Array,
  items: Int32Array,
  start: number,
  count: number,
  raster: Raster,
  point: number,
): number {
  const { points, below } = raster;
  const size = points[point];
  let best = 0;
  for (let index = start; index < start + count; index++) {
    const item = items[index];
    const sum = values[start + item] + values[start + below[size - points[item]]];
    if (sum > best) best = sum;
  }
  return best;
}
