import type { Budget } from '../budget.js';
import type { Plate } from '../plate.js';

/**
 * Upper bounds from a plate and its shapes rounded down to a grid, with unlimited copies and stages. The table has a row of
 * `columns` cells for each step of the width.
 */
export interface Ceilings {
  readonly grid: number;
  readonly columns: number;
  readonly rows: number;
  /** The most that the plate can hold. */
  readonly whole: number;
  /** The most that a pattern can hold around a rectangle. It may be too low where no pattern can be worth `least`. */
  readonly around: Float64Array;
}

const WORK = { cell: 4, cut: 0.6 };

/** Every shape with a value must be at least `grid` each way. Undefined when the budget ends. */
export function ceilingsOf(
  plate: Plate,
  values: ArrayLike<number>,
  grid: number,
  least: number,
  budget: Budget,
): Ceilings | undefined {
  const [columns, rows] = [Math.floor(plate.length / grid) + 1, Math.floor(plate.width / grid) + 1];
  const [inside, around] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  for (const { item, length, width } of plate.shapes) {
    const cell = Math.floor(width / grid) * columns + Math.floor(length / grid);
    inside[cell] = Math.max(inside[cell], values[item]);
  }
  // For each row and each column, the sizes and values of the rectangles that no cut across that line matches.
  const lines = (count: number): number[][] => Array.from({ length: count }, () => []);
  const [ofRow, ofColumn] = [lines(rows), lines(columns)];
  for (let y = 1; y < rows; y++) {
    let cuts = 0;
    for (let x = 1, cell = y * columns + 1; x < columns; x++, cell++) {
      const beside = bestCut(inside, cell, 1, ofRow[y]);
      const stacked = bestCut(inside, cell, columns, ofColumn[x]);
      const value = Math.max(inside[cell], beside, stacked);
      inside[cell] = value;
      cuts += ofRow[y].length + ofColumn[x].length;
      if (value > beside) ofRow[y].push(x, value);
      if (value > stacked) ofColumn[x].push(y, value);
    }
    if (!budget.spend(WORK.cell * columns + (WORK.cut * cuts) / 2)) return undefined;
  }
  const whole = inside[inside.length - 1];
  for (let y = rows - 1; y > 0 && whole >= least; y--) {
    let cuts = 0;
    for (let x = columns - 1, cell = y * columns + x; x > 0; x--, cell--) {
      const longer = x < columns - 1 ? around[cell + 1] : -1;
      const wider = y < rows - 1 ? around[cell + columns] : -1;
      const value = Math.max(around[cell], longer, wider);
      around[cell] = value;
      if (value + inside[cell] < least) continue;
      if (value > longer) cuts += handDown(around, cell, 1, x, ofRow[y]);
      if (value > wider) cuts += handDown(around, cell, columns, y, ofColumn[x]);
    }
    if (!budget.spend(WORK.cell * columns + WORK.cut * cuts)) return undefined;
  }
  return { grid, columns, rows, whole, around };
}

/** The better of the next smaller cell of a line, and one of `pieces` beside the best for what it leaves. */
function bestCut(table: Float64Array, cell: number, stride: number, pieces: readonly number[]): number {
  let best = table[cell - stride];
  for (let at = 0; at < pieces.length; at += 2) {
    const sum = pieces[at + 1] + table[cell - (pieces[at] | 0) * stride];
    if (sum > best) best = sum;
  }
  return best;
}

/** Offers each smaller cell of a line what lies around `cell`, and the piece between them. Returns how many. */
function handDown(around: Float64Array, cell: number, stride: number, room: number, pieces: readonly number[]): number {
  let at = 0;
  for (; at < pieces.length && pieces[at] < room; at += 2) {
    const target = cell - (pieces[at] | 0) * stride;
    const sum = around[cell] + pieces[at + 1];
    if (sum > around[target]) around[target] = sum;
  }
  return at / 2;
}
