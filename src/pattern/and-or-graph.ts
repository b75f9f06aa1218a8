/*
 * The and-or graph of Morabito, Arenales and Arcaro (1990). A node is a rectangle. Its or-arcs are the cuts that it may
 * take, and each cut's and-arcs lead to the two rectangles that it makes.
 *
 *   (p, q)   a Rectangle's length and width      L(p, q)   homogeneousBound
 *   π        a shape's value                     U(p, q)   areaBound
 *   P, Q     cut positions along x and y         M         maxPoints
 *   A; B, C  a node; its first and second half   DEPTH     depth
 */
import { block, type Layout, partialBlock } from './layout.js';
import type { Axis, Plate } from './plate.js';
import type { Priced } from './priced.js';

/** A node, with the saw's state: the axis of the stage that it is in, and the stages left, that one included. */
export interface Rectangle {
  readonly length: number;
  readonly width: number;
  /** Undefined where the first cut may go either way at no cost. */
  readonly axis: Axis | undefined;
  readonly stages: number;
}

/** Copies of one shape in a rectangle; `shape` is undefined when nothing fits. */
export interface Homogeneous {
  readonly value: number;
  readonly shape: Priced | undefined;
  readonly copies: number;
}

/** Copies that may still be cut, by item; undefined is unlimited. */
type CopiesLeft = ArrayLike<number> | undefined;

/** A value must be this many times another to beat it: a gain within float error is no gain. */
export const GAIN = 1 + 1e-13;

export function initialNode({ length, width, firstAxis, stages }: Plate): Rectangle {
  return { length, width, axis: firstAxis, stages };
}

/** The stages left after a cut along `axis`; the cut is not allowed when that is 0. */
export function stagesAfter(node: Rectangle, axis: Axis): number {
  return node.axis === undefined || node.axis === axis ? node.stages : node.stages - 1;
}

/** What a cut along `axis` leaves on one side, where that half is `size` long. */
export function half(node: Rectangle, axis: Axis, size: number): Rectangle {
  return {
    length: axis === 'x' ? size : node.length,
    width: axis === 'y' ? size : node.width,
    axis: node.stages === Infinity ? undefined : axis,
    stages: stagesAfter(node, axis),
  };
}

/** With one stage left a grid can only be one line, along this axis. */
function lineAxis(node: Rectangle, columns: number, rows: number): Axis {
  return node.axis ?? (columns >= rows ? 'x' : 'y');
}

/** The lower bound L(p, q): the best pattern of one shape alone. */
export function homogeneousBound(node: Rectangle, densestFirst: readonly Priced[], left: CopiesLeft): Homogeneous {
  const { length, width } = node;
  const area = length * width;
  let value = 0;
  let shape: Priced | undefined;
  let copies = 0;
  for (let index = 0; index < densestFirst.length; index++) {
    const each = densestFirst[index];
    if (each.length > length || each.width > width) continue;
    if (each.density * area <= value) break;
    const cap = left ? left[each.item] : Infinity;
    if (cap * each.value <= value) continue;
    const columns = Math.floor(length / each.length);
    const rows = Math.floor(width / each.width);
    const room = node.stages > 1 ? columns * rows : lineAxis(node, columns, rows) === 'x' ? columns : rows;
    const count = Math.min(room, cap);
    if (count * each.value > value) {
      value = count * each.value;
      shape = each;
      copies = count;
    }
  }
  return { value, shape, copies };
}

export function homogeneousLayout(node: Rectangle, { shape, copies }: Homogeneous): Layout | undefined {
  if (!shape) return undefined;
  const columns = Math.floor(node.length / shape.length);
  const rows = Math.floor(node.width / shape.width);
  const axis = lineAxis(node, columns, rows);
  if (node.stages > 1) return partialBlock(block(shape, columns, rows), copies, axis);
  return axis === 'x' ? block(shape, copies, 1) : block(shape, 1, copies);
}

/**
 * The upper bound U(p, q): the area, filled with the densest shape that fits. Where its copies run out, the next
 * densest fills the rest.
 */
export function areaBound({ length, width }: Rectangle, densestFirst: readonly Priced[], left: CopiesLeft): number {
  let area = length * width;
  let value = 0;
  let counted = -1;
  for (let index = 0; index < densestFirst.length; index++) {
    const each = densestFirst[index];
    if (each.length > length || each.width > width || each.item === counted) continue;
    const cap = left ? left[each.item] : Infinity;
    const covered = cap * each.length * each.width;
    if (covered >= area) return value + area * each.density;
    value += cap * each.value;
    area -= covered;
    counted = each.item;
  }
  return value;
}
