import type { Meter } from '../../meter.js';
import type { Tile } from '../plate-worth.js';

/** For each line of a table, the sizes and values, in turn, of the rectangles that no cut across the line matches. */
type Pieces = number[][];

const WORK = { cell: 12, cut: 1 };

/**
 * For each rectangle on a plate of whole steps, row after row, the most that a guillotine pattern of unlimited copies can
 * hold around it. That may be too low where no such pattern is worth `least`, and is undefined if none at all is.
 */
export function outlook(
  tiles: readonly Tile[],
  columns: number,
  rows: number,
  least: number,
  meter: Meter,
): Float64Array | undefined {
  meter(2 * WORK.cell * columns * rows);
  const within = new Float64Array(columns * rows);
  for (const { length, width, value } of tiles)
    within[width * columns + length] = Math.max(within[width * columns + length], value);
  const [byRow, byColumn] = [rows, columns].map((count): Pieces => Array.from({ length: count }, () => []));
  for (let y = 1; y < rows; y++) {
    let cuts = 0;
    for (let x = 1; x < columns; x++) {
      const cell = y * columns + x;
      const lengthwise = bestWith(byRow[y], within, cell, 1);
      const crosswise = bestWith(byColumn[x], within, cell, columns);
      within[cell] = Math.max(within[cell], lengthwise, crosswise);
      cuts += byRow[y].length + byColumn[x].length;
      if (within[cell] > lengthwise) byRow[y].push(x, within[cell]);
      if (within[cell] > crosswise) byColumn[x].push(y, within[cell]);
    }
    meter(WORK.cut * cuts);
  }
  if (within[within.length - 1] < least) return undefined;

  // A rectangle has around it all that a larger one has, and whatever fills the difference.
  const around = new Float64Array(columns * rows);
  for (let y = rows - 1; y > 0; y--) {
    let cuts = 0;
    for (let x = columns - 1; x > 0; x--) {
      const cell = y * columns + x;
      const ofLonger = x + 1 < columns ? around[cell + 1] : -1;
      const ofWider = y + 1 < rows ? around[cell + columns] : -1;
      around[cell] = Math.max(around[cell], ofLonger, ofWider);
      if (around[cell] + within[cell] < least) continue;
      if (around[cell] > ofLonger) cuts += cutOff(byRow[y], around, cell, 1, x);
      if (around[cell] > ofWider) cuts += cutOff(byColumn[x], around, cell, columns, y);
    }
    meter(WORK.cut * cuts);
  }
  return around;
}

function bestWith(pieces: readonly number[], within: Float64Array, cell: number, stride: number): number {
  let best = within[cell - stride];
  for (let index = 0; index < pieces.length; index += 2) {
    const sum = within[cell - stride * (pieces[index] | 0)] + pieces[index + 1];
    if (sum > best) best = sum;
  }
  return best;
}

function cutOff(pieces: readonly number[], around: Float64Array, cell: number, stride: number, size: number): number {
  let index = 0;
  for (; index < pieces.length && pieces[index] < size; index += 2) {
    const rest = cell - stride * (pieces[index] | 0);
    if (around[cell] + pieces[index + 1] > around[rest]) around[rest] = around[cell] + pieces[index + 1];
  }
  return index;
}
