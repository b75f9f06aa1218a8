import type { Budget } from '../budget.js';
import { usefulShapes } from '../exact-table.js';
import { slackAt } from '../priced.js';
import { type Ruler, rulerOf } from '../recurrence/ruler.js';
import { stepOff } from '../recurrence/step-off.js';
import type { Relaxation } from './relaxation.js';

/**
 * For each rectangle of the relaxation's grid, row after row, the most reduced value
 * that a guillotine pattern can hold around it. It runs the table of best patterns backwards from the whole plate, and
 * leaves out every way round that cannot lead to a pattern worth `needed`. Undefined when the budget ends.
 */
export function surroundTable(relaxation: Relaxation, needed: number, budget: Budget): Float64Array | undefined {
  const { grid, reduced, refund } = relaxation;
  const [columns, rows] = [grid.length + 1, grid.width + 1];
  const rulers = { x: everyPosition(columns), y: everyPosition(rows) };
  const shapes = usefulShapes({ ...grid, stages: Infinity }, reduced);
  const lists = (count: number): number[][] => Array.from({ length: count }, () => []);
  const primitives = { x: lists(rows), y: lists(columns) };
  const inside = stepOff(shapes, rulers, slackAt(needed - refund, shapes, grid), budget, primitives);
  if (!inside) return undefined;

  const around = new Float64Array(columns * rows);
  for (let row = rows - 1; row >= 0; row--) {
    let work = 3 * columns;
    for (let column = columns - 1, cell = row * columns + column; column >= 0; column--, cell--) {
      const longer = column < columns - 1 ? around[cell + 1] : -1;
      const wider = row < rows - 1 ? around[cell + columns] : -1;
      const value = Math.max(around[cell], longer, wider);
      around[cell] = value;
      if (value + inside[cell] + refund < needed) continue;
      if (value > longer) work += spread(around, cell, 1, column, primitives.x[row]);
      if (value > wider) work += 2 * spread(around, cell, columns, row, primitives.y[column]);
    }
    if (!budget.spend(work)) return undefined;
  }
  return around;
}

/** Offers each smaller cell of a line the surround of `cell` plus the primitive that lies between them. */
function spread(
  around: Float64Array,
  cell: number,
  stride: number,
  room: number,
  primitives: readonly number[],
): number {
  let at = 0;
  for (; at < primitives.length && primitives[at] <= room; at += 2) {
    const target = cell - (primitives[at] | 0) * stride;
    const sum = around[cell] + primitives[at + 1];
    if (sum > around[target]) around[target] = sum;
  }
  return at / 2;
}

function everyPosition(count: number): Ruler {
  return rulerOf(Array.from({ length: count }, (_, position) => position));
}
