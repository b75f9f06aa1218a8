import { type DecimalMark, formatLength, type Length, type Unit } from './length.js';

/** `length` is the side in the direction of x, which is that of the grain, even where it is the shorter one. */
export interface Size {
  readonly length: Length;
  readonly width: Length;
}

/** Measured from the plate's corner before any trimming. Drawings show that corner bottom left, with y upwards. */
export interface Rectangle extends Size {
  readonly x: Length;
  readonly y: Length;
}

/** One value for each edge of a plate: left is x = 0 and bottom is y = 0. */
export interface Edges<Value> {
  readonly left: Value;
  readonly right: Value;
  readonly bottom: Value;
  readonly top: Value;
}

/** The plate side that a cut runs parallel to: along the length is a rip, along the width a crosscut. */
export type Direction = 'length' | 'width';

export function everyEdge<Value>(value: Value): Edges<Value> {
  return { left: value, right: value, bottom: value, top: value };
}

export function turned(size: Size): Size {
  return { length: size.width, width: size.length };
}

export function fitsInside(inner: Size, outer: Size): boolean {
  return inner.length <= outer.length && inner.width <= outer.width;
}

export function squareMetres(size: Size): number {
  return (size.length / 1e9) * (size.width / 1e9);
}

/** `720 x 560`, without the unit; for a bar, only its length. */
export function formatSize(size: Size, unit: Unit, mark: DecimalMark = '.'): string {
  const length = formatLength(size.length, unit, mark);
  return size.width === 0 ? length : `${length} x ${formatLength(size.width, unit, mark)}`;
}
