import type { Budget } from '../budget.js';
import type { Axis } from '../plate.js';
import type { Priced } from '../priced.js';
import { type Rulers, roundUp } from './ruler.js';

/** Takes the primitives of each row (`x`) and of each column (`y`), as pairs of size and value, shortest first. */
type Primitives = Readonly<Record<Axis, readonly number[][]>>;

/** Passes of the inner loops that one cell costs besides its own. */
const WORK_PER_CELL = 3;

/**
 * The best value of every rectangle on the rulers, row after row, for unlimited copies and stages: Gilmore and Gomory's
 * step-off. Undefined when the budget ends.
 *
 * Each row is a knapsack whose items are its primitives: the cells that beat both their left neighbour and every cut
 * within the row. Only a cell that beats its left neighbour is worth extending, and only by primitives no longer than
 * the one that it took last, since any set of primitives can be taken longest first. Columns work alike.
 *
 * A cell that falls more than `slack` short of its area bound is not extended. Values are then exact only for the
 * cells of patterns that lose no more than that in all, and too low elsewhere.
 */
export function stepOff(
  densestFirst: readonly Priced[],
  { x, y }: Rulers,
  slack: number,
  budget: Budget,
  found?: Primitives,
): Float64Array | undefined {
  const columns = x.positions.length;
  const rows = y.positions.length;
  // Until a cell is reached, it holds the best single shape or cut within its column.
  const table = new Float64Array(columns * rows);
  for (const { length, width, value } of densestFirst) {
    const cell = roundUp(y, width) * columns + roundUp(x, length);
    table[cell] = Math.max(table[cell], value);
  }
  // An allowance is how many primitives may extend a cell; 0 where no cut has reached it.
  const columnAllowance = new Uint16Array(columns * rows);
  const columnCount = new Uint16Array(columns);
  // Pairs of size and value: the first primitive of every column, then the second of every column, and so on.
  let columnPrimitives: Float64Array = new Float64Array(2 * columns * 16);
  const rowCut = new Float64Array(columns);
  const rowAllowance = new Uint16Array(columns);
  const rowPrimitives = new Float64Array(2 * columns);

  for (let row = 1; row < rows; row++) {
    const width = y.positions[row];
    const boundPerLength = width * (densestFirst[0]?.density ?? 0);
    let work = columns * WORK_PER_CELL;
    let rowCount = 0;
    let left = 0;
    rowCut.fill(0);
    for (let column = 1, cell = row * columns + 1; column < columns; column++, cell++) {
      const byColumn = table[cell];
      const byRow = rowCut[column];
      const below = table[cell - columns];
      let value = left;
      if (below > value) value = below;
      if (byColumn > value) value = byColumn;
      if (byRow > value) value = byRow;
      table[cell] = value;
      const longer = value > left;
      left = value;
      const length = x.positions[column];
      if (length * boundPerLength - value > slack) continue;

      if (longer) {
        let allowance = rowAllowance[column];
        if (value > byRow) {
          rowPrimitives[2 * rowCount] = length;
          rowPrimitives[2 * rowCount + 1] = value;
          allowance = ++rowCount;
          found?.x[row].push(length, value);
        }
        for (let taken = 0; taken < allowance; taken++, work++) {
          const reach = length + rowPrimitives[2 * taken];
          if (reach > x.end) break;
          const target = roundUp(x, reach);
          const sum = value + rowPrimitives[2 * taken + 1];
          if (sum >= rowCut[target]) {
            rowCut[target] = sum;
            rowAllowance[target] = taken + 1;
          }
        }
      }

      if (value > below) {
        let allowance = columnAllowance[cell];
        if (allowance === 0 || value > byColumn) {
          const slot = 2 * (columnCount[column] * columns + column);
          if (slot >= columnPrimitives.length) columnPrimitives = doubled(columnPrimitives);
          columnPrimitives[slot] = width;
          columnPrimitives[slot + 1] = value;
          allowance = ++columnCount[column];
          found?.y[column].push(width, value);
        }
        for (let taken = 0, slot = 2 * column; taken < allowance; taken++, slot += 2 * columns, work += 2) {
          const reach = width + columnPrimitives[slot];
          if (reach > y.end) break;
          const target = roundUp(y, reach) * columns + column;
          const sum = value + columnPrimitives[slot + 1];
          if (sum >= table[target]) {
            table[target] = sum;
            columnAllowance[target] = taken + 1;
          }
        }
      }
    }
    if (!budget.spend(work)) return undefined;
  }
  return table;
}

function doubled(numbers: Float64Array): Float64Array {
  const longer = new Float64Array(2 * numbers.length);
  longer.set(numbers);
  return longer;
}
