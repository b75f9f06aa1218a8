import type { Size } from '../../model/geometry.js';
import { block, isJoin, type Layout } from '../../pattern/layout.js';
import type { Axis } from '../../pattern/plate.js';
import { type Content, extent, gridOf, memberOf, type Single, singleOf, stripOf } from './content.js';

/** Pieces that are cut off one after another along `axis`, in this order. Every strip is one. */
export interface Parting {
  readonly axis: Axis;
  readonly members: readonly { readonly content: Cutting; readonly repeat: number; readonly thickness: number }[];
  /** What lies in all that is left beyond them. */
  readonly rest?: Cutting;
}

/** How a piece is cut. */
export type Cutting = Single | Parting;

/** An item as it lies; `items` are unturned sizes. */
export function itemAs(items: readonly Size[], item: number, rotated: boolean): Single {
  return singleOf(item, extent(rotated ? 'y' : 'x', items[item].length, items[item].width), rotated);
}

/** A grid is first cut into lines that stand side by side along the axis of its join, or along `axis` if it is alone. */
export function contentOf(layout: Layout, axis: Axis, items: readonly Size[]): Content {
  if (isJoin(layout)) {
    const members = layout.children.map((child) => memberOf(layout.axis, contentOf(child, layout.axis, items)));
    return stripOf(layout.axis, members);
  }
  const { item, rotated, columns, rows } = layout;
  const [lines, perLine] = axis === 'x' ? [columns, rows] : [rows, columns];
  return gridOf(itemAs(items, item, rotated), axis, lines, perLine);
}

/** The same parts in the same places. Lines are not merged into grids, which would lose the way that they are cut. */
export function layoutOfCutting(cutting: Cutting): Layout {
  if (!cutting.axis) return block({ item: cutting.index, rotated: cutting.rotated });
  const { axis, members, rest } = cutting;
  const children: Layout[] = [];
  const add = (content: Cutting, repeat: number): void => {
    if (content.axis) {
      const layout = layoutOfCutting(content);
      const inner = isJoin(layout) && layout.axis === axis ? layout.children : [layout];
      for (let copy = 0; copy < repeat; copy++) for (const child of inner) children.push(child);
    } else {
      const shape = { item: content.index, rotated: content.rotated };
      children.push(axis === 'x' ? block(shape, repeat, 1) : block(shape, 1, repeat));
    }
  };
  for (const { content, repeat } of members) add(content, repeat);
  if (rest) add(rest, 1);
  return children.length === 1 ? children[0] : { axis, children };
}
