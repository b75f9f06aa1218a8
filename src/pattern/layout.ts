import type { Size } from '../model/geometry.js';
import { type Axis, firstAxes, type Plate, type Shape } from './plate.js';

/** A grid of equal items: the paper's homogeneous pattern. Columns stand side by side along x. */
export interface Block {
  readonly item: number;
  readonly rotated: boolean;
  readonly columns: number;
  readonly rows: number;
}

/** Two or more layouts side by side along `axis`. */
interface Join {
  readonly axis: Axis;
  readonly children: readonly Layout[];
}

/**
 * The structure of a guillotine pattern, packed towards the origin. It holds no sizes, so a layout that was found on a
 * coarse grid can be laid out with the true ones. An empty plate is `undefined`.
 */
export type Layout = Block | Join;

export function isJoin(layout: Layout): layout is Join {
  return 'axis' in layout;
}

export function block({ item, rotated }: Pick<Shape, 'item' | 'rotated'>, columns = 1, rows = 1): Block {
  return { item, rotated, columns, rows };
}

/** Puts layouts side by side, leaving out empty ones and flattening joins along the same axis. */
export function join(axis: Axis, layouts: readonly (Layout | undefined)[]): Layout | undefined {
  const children: Layout[] = [];
  for (const layout of layouts) {
    if (!layout) continue;
    if (isJoin(layout) && layout.axis === axis) for (const child of layout.children) children.push(child);
    else children.push(layout);
  }
  return children.length > 1 ? { axis, children } : children[0];
}

export function forEachBlock(layout: Layout | undefined, visit: (block: Block) => void): void {
  if (!layout) return;
  if (isJoin(layout)) for (const child of layout.children) forEachBlock(child, visit);
  else visit(layout);
}

/** Copies by item. */
export function countItems(layout: Layout | undefined): Map<number, number> {
  const counts = new Map<number, number>();
  forEachBlock(layout, ({ item, columns, rows }) => counts.set(item, (counts.get(item) ?? 0) + columns * rows));
  return counts;
}

export function layoutValue(layout: Layout | undefined, values: ArrayLike<number>): number {
  let value = 0;
  forEachBlock(layout, ({ item, columns, rows }) => {
    value += values[item] * columns * rows;
  });
  return value;
}

/** The smallest rectangle that holds a layout; `items` are unturned sizes. */
export function measure(layout: Layout, items: readonly Size[]): Size {
  if (!isJoin(layout)) {
    const { length, width } = items[layout.item];
    return layout.rotated
      ? { length: width * layout.columns, width: length * layout.rows }
      : { length: length * layout.columns, width: width * layout.rows };
  }
  let length = 0;
  let width = 0;
  for (const child of layout.children) {
    const size = measure(child, items);
    length = layout.axis === 'x' ? length + size.length : Math.max(length, size.length);
    width = layout.axis === 'y' ? width + size.width : Math.max(width, size.width);
  }
  return { length, width };
}

/** Stages that leave each item alone on its piece, when the first parts pieces along `axis`. A stage may be idle. */
export function stagesFrom(layout: Layout, axis: Axis): number {
  if (!isJoin(layout)) {
    const [first, second] = axis === 'x' ? [layout.columns, layout.rows] : [layout.rows, layout.columns];
    return second > 1 ? 2 : first > 1 ? 1 : 0;
  }
  if (layout.axis !== axis) return 1 + stagesFrom(layout, layout.axis);
  let deepest = 1;
  for (const child of layout.children) deepest = Math.max(deepest, stagesFrom(child, axis));
  return deepest;
}

/** Whether a layout keeps the plate's stage limit and first cut (see `Rules.firstCut`). */
export function obeysSaw(layout: Layout, plate: Plate, items: readonly Size[]): boolean {
  const { firstAxis, stages } = plate;
  if (stages < Infinity && !firstAxes(plate).some((axis) => stagesFrom(layout, axis) <= stages)) return false;
  if (!firstAxis || !isJoin(layout) || layout.axis === firstAxis) return true;
  const side = firstAxis === 'x' ? 'length' : 'width';
  const strip = measure(layout, items)[side];
  let spanned = false;
  forEachBlock(layout, (each) => {
    spanned ||= measure(block(each), items)[side] === strip;
  });
  return spanned;
}

/** The layout with at most `caps[item]` copies of each item; it never grows, nor needs more stages. */
export function capLayout(
  layout: Layout | undefined,
  caps: ArrayLike<number>,
  firstAxis: Axis = 'y',
): Layout | undefined {
  const used = new Map<number, number>();
  const trimmed = (node: Layout, parent: Axis): Layout | undefined => {
    if (isJoin(node))
      return join(
        node.axis,
        node.children.map((child) => trimmed(child, node.axis)),
      );
    const taken = used.get(node.item) ?? 0;
    const copies = Math.min(node.columns * node.rows, caps[node.item] - taken);
    used.set(node.item, taken + copies);
    return copies === node.columns * node.rows ? node : partialBlock(node, copies, parent);
  };
  return layout && trimmed(layout, firstAxis);
}

/** `copies` items inside a block's outline: whole lines side by side along `axis`, then a shorter one. */
export function partialBlock(outline: Block, copies: number, axis: Axis): Layout | undefined {
  const perLine = axis === 'x' ? outline.rows : outline.columns;
  const lines = (count: number, each: number): Block | undefined => {
    if (count === 0 || each === 0) return undefined;
    return axis === 'x' ? block(outline, count, each) : block(outline, each, count);
  };
  return join(axis, [lines(Math.floor(copies / perLine), perLine), lines(1, copies % perLine)]);
}
