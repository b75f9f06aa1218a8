import type { Budget } from '../budget.js';
import { block, type Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import type { Axis } from '../plate.js';
import type { Priced } from '../priced.js';
import { type Rulers, roundDown } from './ruler.js';
import { stepOff } from './step-off.js';

/** The best pattern of each rectangle, by the indexes of its sides on the rulers. */
export interface Cells {
  value(column: number, row: number): number;
  layout(column: number, row: number): Layout | undefined;
}

/**
 * For any number of stages; see `stepOff` for `slack`. Only values are stored: their sums are exact, so they show which
 * cut gave each one.
 */
export function unstagedCells(
  shapes: readonly Priced[],
  rulers: Rulers,
  slack: number,
  budget: Budget,
): Cells | undefined {
  const table = stepOff(shapes, rulers, slack, budget);
  if (!table) return undefined;
  const columns = rulers.x.positions.length;
  const layouts = new Map<number, Layout | undefined>();

  /** The cells that lie side by side along `axis` in a best pattern; just the cell itself if no such cut reaches it. */
  const slices = (cell: number, axis: Axis): number[] => {
    const ruler = rulers[axis];
    const stride = axis === 'x' ? 1 : columns;
    let rest = axis === 'x' ? cell % columns : Math.floor(cell / columns);
    const origin = cell - rest * stride;
    const at = (index: number): number => origin + index * stride;
    const cells: number[] = [];
    for (let slice = 1; slice < rest && 2 * ruler.positions[slice] <= ruler.positions[rest]; ) {
      const beside = roundDown(ruler, ruler.positions[rest] - ruler.positions[slice]);
      if (table[at(slice)] > 0 && table[at(slice)] + table[at(beside)] === table[at(rest)]) {
        cells.push(at(slice));
        rest = beside;
      } else slice++;
    }
    cells.push(at(rest));
    return cells;
  };

  const recover = (cell: number): Layout | undefined => {
    const length = rulers.x.positions[cell % columns];
    const width = rulers.y.positions[Math.floor(cell / columns)];
    const single = shapes.find(
      (shape) => shape.value === table[cell] && shape.length <= length && shape.width <= width,
    );
    if (single) return block(single);
    const sideBySide = slices(cell, 'x');
    if (sideBySide.length > 1) return joinMerging('x', sideBySide.map(layoutOf));
    return joinMerging('y', slices(cell, 'y').map(layoutOf));
  };

  const layoutOf = (cell: number): Layout | undefined => {
    if (table[cell] === 0) return undefined;
    let tight = cell;
    while (table[tight - 1] === table[cell]) tight--;
    while (table[tight - columns] === table[cell]) tight -= columns;
    if (!layouts.has(tight)) layouts.set(tight, recover(tight));
    return layouts.get(tight);
  };

  return {
    value: (column, row) => table[row * columns + column],
    layout: (column, row) => layoutOf(row * columns + column),
  };
}
