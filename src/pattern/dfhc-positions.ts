import { h1Positions, sizeAlong, sizesAlong } from './cut-positions.js';
import { type Axis, across, type Plate, type Wanted } from './plate.js';
import type { Priced } from './priced.js';

/** The cuts that DF/HC tries along one axis: the paper's P or Q. */
export interface CutSet {
  /** Ascending, above 0. */
  readonly positions: readonly number[];
  /** For each position, the least size across at which a cut there has a use. */
  readonly needs: readonly number[];
  /** The share of a side up to which cuts are tried. */
  readonly reach: number;
  /** Whether no optimum can be lost by cutting only here. */
  readonly exhaustive: boolean;
}

/** H1 sets in here even when it is off, to keep memory in bounds. */
const MAX_POINTS = 100_000;
/** Further multiples of a tiny shape add many cuts and little value. */
const MAX_MULTIPLES = 128;

/** Herz's positions under H1. A cut past the middle mirrors one before it. */
export function herzCuts(plate: Plate, shapes: readonly Priced[], axis: Axis, maxPoints = MAX_POINTS): CutSet {
  const limit = Math.min(maxPoints, MAX_POINTS);
  const { positions, dropped } = h1Positions(sizesAlong(shapes, axis), sizeAlong(plate, axis), limit);
  return { positions: positions.slice(1), needs: positions.map(() => 0), reach: 0.5, exhaustive: !dropped };
}

/** Multiples of one shape's size, along the whole side. H1 again drops the smallest sizes. */
export function multipleCuts(
  plate: Plate,
  shapes: readonly Priced[],
  caps: Wanted['caps'],
  axis: Axis,
  maxPoints = MAX_POINTS,
): CutSet {
  const side = sizeAlong(plate, axis);
  const needs = new Map<number, number>();
  for (const shape of shapes.toSorted((a, b) => sizeAlong(b, axis) - sizeAlong(a, axis))) {
    const size = sizeAlong(shape, axis);
    const most = Math.min(Math.floor(side / size), caps?.[shape.item] ?? Infinity, MAX_MULTIPLES);
    let points = needs.size;
    for (let count = 1; count <= most; count++) if (!needs.has(count * size)) points++;
    if (points > maxPoints) break;
    for (let count = 1; count <= most; count++)
      needs.set(count * size, Math.min(needs.get(count * size) ?? Infinity, sizeAlong(shape, across(axis))));
  }
  const positions = [...needs.keys()].sort((a, b) => a - b);
  return { positions, needs: positions.map((position) => needs.get(position) ?? 0), reach: 1, exhaustive: false };
}
