import { expect } from 'vitest';
import type { Size } from '../../src/model/geometry.js';
import { countItems, type Layout, layoutValue, measure, stagesFrom } from '../../src/pattern/layout.js';
import { type Axis, across, firstAxes, type Plate, type Shape, type Wanted } from '../../src/pattern/plate.js';

export interface Case {
  readonly plate: Plate;
  readonly items: readonly Size[];
  readonly wanted: Wanted;
}

interface Kind {
  readonly side: number;
  readonly items: number;
  readonly capped?: boolean;
  readonly firstAxis?: boolean;
}

/** A small plate with whole values near the area or far from it, with or without turning and a stage limit. */
export function randomCase(seed: number, kind: Kind): Case {
  let state = seed * 7919 + 13;
  const between = (low: number, high: number): number => {
    state = (state * 48271) % 2147483647;
    return low + ((state >> 5) % (high - low + 1));
  };
  const [length, width] = [between(kind.side >> 1, kind.side), between(kind.side >> 1, kind.side)];
  const items = Array.from({ length: between(2, kind.items) }, () => ({
    length: between(Math.ceil(length / 8), Math.ceil(length * 0.6)),
    width: between(Math.ceil(width / 8), Math.ceil(width * 0.6)),
  }));
  const spread = [0, 10, 100][between(0, 2)];
  const values = items.map((item) => item.length * item.width * (100 + between(-spread, spread)));
  const turning = between(0, 1) === 1;
  const shapes: Shape[] = items.flatMap((size, item) => [
    { item, rotated: false, ...size },
    ...(turning && size.width <= length && size.length <= width
      ? [{ item, rotated: true, length: size.width, width: size.length }]
      : []),
  ]);
  const stages = [1, 2, 3, 4, 40, Infinity, Infinity, Infinity][between(0, 7)];
  const firstAxis = kind.firstAxis ? ([undefined, 'x', 'y'] as const)[between(0, 2)] : undefined;
  const caps = kind.capped ? items.map(() => between(0, 3)) : undefined;
  return { plate: { length, width, shapes, stages, firstAxis }, items, wanted: { values, caps } };
}

/** The optimum by every cut at every whole position, and with caps by every way to share the copies between the halves. */
export function bruteForce(plate: Plate, { values, caps }: Wanted): number {
  const known = new Map<string, number>();
  const shares = (left: readonly number[]): number[][] =>
    left.reduce<number[][]>(
      (all, most) => all.flatMap((some) => Array.from({ length: most + 1 }, (_, count) => [...some, count])),
      [[]],
    );
  const best = (length: number, width: number, axis: Axis, stages: number, left?: readonly number[]): number => {
    const key = `${length} ${width} ${axis} ${stages} ${left}`;
    let value = known.get(key);
    if (value !== undefined) return value;
    const fitting = plate.shapes.filter(
      (shape) => shape.length <= length && shape.width <= width && left?.[shape.item] !== 0,
    );
    value = Math.max(0, ...fitting.map((shape) => values[shape.item]));
    for (const cut of fitting.length > 0 ? [axis, across(axis)] : []) {
      const after = cut === axis ? stages : stages - 1;
      const side = cut === 'x' ? length : width;
      const half = (size: number, copies?: readonly number[]): number =>
        cut === 'x' ? best(size, width, cut, after, copies) : best(length, size, cut, after, copies);
      for (const share of after === 0 ? [] : left ? shares(left) : [undefined]) {
        const rest = share && left?.map((count, item) => count - share[item]);
        for (let at = 1; 2 * at <= side; at++) value = Math.max(value, half(at, share) + half(side - at, rest));
      }
    }
    known.set(key, value);
    return value;
  };
  const stages = plate.stages > plate.length + plate.width ? Infinity : plate.stages;
  const left = caps && Array.from(caps);
  return Math.max(...firstAxes(plate).map((axis) => best(plate.length, plate.width, axis, stages, left)));
}

/** The layout fits, keeps the stage limit and the caps, and is worth what the search says. */
export function expectSound({ plate, items, wanted }: Case, found: { value: number; layout?: Layout }): void {
  const { layout } = found;
  expect(layoutValue(layout, wanted.values)).toBeCloseTo(found.value, 6);
  if (!layout) return;
  const { length, width } = measure(layout, items);
  expect(length).toBeLessThanOrEqual(plate.length);
  expect(width).toBeLessThanOrEqual(plate.width);
  expect(Math.min(...firstAxes(plate).map((axis) => stagesFrom(layout, axis)))).toBeLessThanOrEqual(plate.stages);
  for (const [item, count] of countItems(layout)) expect(count).toBeLessThanOrEqual(wanted.caps?.[item] ?? Infinity);
}

/** The same case with every size `factor` times as large and the plate a little larger still, which changes no optimum. */
export function magnified({ plate, items, wanted }: Case, factor: number): Case {
  const grow = <Sized extends Size>(size: Sized, extra: number): Sized => ({
    ...size,
    length: size.length * factor + extra,
    width: size.width * factor + extra,
  });
  return {
    plate: { ...grow(plate, factor - 1), shapes: plate.shapes.map((shape) => grow(shape, shape.item + 1)) },
    items: items.map((size, item) => grow(size, item + 1)),
    wanted,
  };
}

export function seeds(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index + 1);
}
