import type { Budget } from '../budget.js';
import { block, join, type Layout } from '../layout.js';
import type { Plate, Wanted } from '../plate.js';
import { type Goods, knapsack } from './knapsack.js';

/** A plate on which only one axis is cut, such as a bar. */
export function isLine({ width, stages, firstAxis }: Plate): boolean {
  return width === 1 && stages === 1 && firstAxis === 'x';
}

/** The finest grid on which the table of a line has at most `cells` cells. */
export function lineGrid({ length, shapes }: Plate, { caps }: Wanted, cells: number): number {
  let rows = 0;
  for (const shape of shapes) rows += Math.log2(1 + Math.min(caps?.[shape.item] ?? Infinity, length / shape.length));
  return Math.max(1, Math.ceil((length * rows) / cells));
}

/**
 * The best pattern of a line, then up to `results` of the best that hold a given item; those may hold it once too often.
 * On a `grid` above 1, rounding `up` gives patterns that fit, and rounding `down` a value that no pattern beats. Items
 * shorter than the grid must then be worth nothing.
 */
export function fillLine(
  line: Plate,
  wanted: Wanted,
  { grid, rounding, results }: { grid: number; rounding: 'up' | 'down'; results: number },
  budget: Budget,
): { value: number; layouts: Layout[] } {
  const capacity = Math.max(1, Math.floor(line.length / grid));
  const cellsOf = (size: number): number => Math.min(capacity, Math[rounding === 'up' ? 'ceil' : 'floor'](size / grid));
  const goods = goodsOf(line, wanted, cellsOf);
  const table = knapsack(goods, capacity, budget);
  const layoutOf = (room: number, first?: number): Layout | undefined => {
    const copies = new Map(first === undefined ? [] : [[first, 1]]);
    for (const load of table.loadsAt(room)) copies.set(load.goods, (copies.get(load.goods) ?? 0) + load.copies);
    return join(
      'x',
      [...copies].map(([shape, count]) => block(line.shapes[shape], count)),
    );
  };
  const worthWith = ({ forms: [{ size, value }] }: Goods): number => value + table.valueAt(capacity - size);
  const worths = goods.map((each) => (each.cap > 0 && each.forms[0].value > 0 ? worthWith(each) : 0));
  const holding = [...goods.keys()]
    .filter((shape) => worths[shape] > 0)
    .sort((a, b) => worths[b] - worths[a])
    .slice(0, results);
  const layouts = [
    layoutOf(capacity),
    ...holding.map((shape) => layoutOf(capacity - goods[shape].forms[0].size, shape)),
  ];
  return { value: table.valueAt(capacity), layouts: layouts.filter((layout) => layout !== undefined) };
}

function goodsOf({ shapes }: Plate, { values, caps }: Wanted, cellsOf: (size: number) => number): Goods[] {
  return shapes.map(({ item, length }) => ({
    forms: [{ size: cellsOf(length), value: values[item] }],
    cap: caps?.[item] ?? Infinity,
  }));
}
