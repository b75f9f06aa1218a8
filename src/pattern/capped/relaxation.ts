import type { Size } from '../../model/geometry.js';
import { bestPattern } from '../best-pattern.js';
import { type Budget, limitWork } from '../budget.js';
import type { Incumbent } from '../incumbent.js';
import { capLayout, countItems } from '../layout.js';
import type { Plate, Wanted } from '../plate.js';
import { pricedShapes } from '../priced.js';

/**
 * A Lagrangian relaxation of the caps. Each copy pays a penalty and the caps' worth of penalties is handed back, so no
 * pattern within the caps is worth more than its `reduced` value plus `refund`, whatever the penalties are.
 */
export interface Relaxation {
  /** The plate and its shapes, rounded down: whatever fits at true sizes fits here. */
  readonly grid: Plate;
  /** Cells of the grid in one unit along x and y: powers of two, so that scaling is exact. */
  readonly scale: { readonly x: number; readonly y: number };
  /** By item: its value less its penalty. */
  readonly reduced: Float64Array;
  readonly refund: number;
  /** No pattern that beats the incumbent is worth more. */
  readonly bound: number;
}

/** A finer grid gives tighter bounds, and its tables take longer. */
const MAX_CELLS = 1_200_000;
const MAX_SIDE = 8192;
/** Subgradient steps: more tighten the bound, and delay the search. */
const MAX_STEPS = 80;
/** The step is halved after this many in a row without a gain. */
const PATIENCE = 3;

/**
 * Looks for the penalties with the lowest bound, from those of `start` if given, for about `work` beyond the first table.
 * Caps must be finite. Undefined when the budget ends before there is a bound.
 */
export function relaxCaps(
  plate: Plate,
  wanted: Required<Wanted>,
  best: Incumbent,
  work: number,
  budget: Budget,
  start?: Relaxation,
): Relaxation | undefined {
  const values = Float64Array.from(wanted.values);
  const caps = Float64Array.from(wanted.caps);
  const { grid, scale, vanished } = roundDown(plate);
  let tightest: Relaxation | undefined;

  /** The bound that some penalties give, and how far the pattern behind it overshoots each cap. */
  const evaluate = (penalties: Float64Array, within: Budget): Trial | undefined => {
    const reduced = values.map((value, item) => (vanished.has(item) ? 0 : value - penalties[item]));
    const refund = caps.reduce((sum, cap, item) => sum + cap * (values[item] - reduced[item]), 0);
    const table = bestPattern(grid, reduced, best.needed - refund, within);
    if (!table) return undefined;
    if (grid === plate) best.offer(capLayout(table.layout, caps, plate.firstAxis));
    const bound = table.value + refund;
    if (!tightest || bound < tightest.bound) tightest = { grid, scale, reduced, refund, bound };
    const counts = countItems(table.layout);
    return {
      penalties,
      bound,
      excess: caps.map((cap, item) => (vanished.has(item) ? 0 : (counts.get(item) ?? 0) - cap)),
    };
  };

  let trial = evaluate(
    start ? values.map((value, item) => value - start.reduced[item]) : areaPenalties(plate, wanted),
    budget,
  );
  const steps = limitWork(work, budget);
  if (!start && trial?.penalties.some((penalty) => penalty > 0)) {
    const free = evaluate(new Float64Array(values.length), steps);
    if (free && free.bound < trial.bound) trial = free;
  }
  for (let step = 0, pace = 1, idle = 0; trial && step < MAX_STEPS && trial.bound >= best.needed; step++) {
    const before = tightest;
    const penalties = subgradientStep(trial, values, pace * (trial.bound - best.value));
    trial = penalties && evaluate(penalties, steps);
    idle = tightest === before ? idle + 1 : 0;
    if (idle > 0 && idle % PATIENCE === 0) pace /= 2;
  }
  return tightest;
}

interface Trial {
  readonly penalties: Float64Array;
  readonly bound: number;
  readonly excess: Float64Array;
}

/** Polyak's step towards a bound that is `drop` lower, with each penalty moving in proportion to its item's value. */
function subgradientStep({ penalties, excess }: Trial, values: Float64Array, drop: number): Float64Array | undefined {
  const slope = excess.map((over, item) => (over < 0 && penalties[item] === 0 ? 0 : over));
  const norm = slope.reduce((sum, over, item) => sum + over * over * values[item], 0);
  if (norm === 0) return undefined;
  return penalties.map((penalty, item) => Math.max(0, penalty + (drop / norm) * slope[item] * values[item]));
}

/** The penalties behind the area bound: what each item is worth above the density at which the area runs out. */
function areaPenalties(plate: Plate, wanted: Required<Wanted>): Float64Array {
  const shapes = [...new Map(pricedShapes(plate, wanted).map((shape) => [shape.item, shape])).values()];
  let area = plate.length * plate.width;
  const last = shapes.find(({ item, length, width }) => {
    area -= wanted.caps[item] * length * width;
    return area <= 0;
  });
  const penalties = new Float64Array(wanted.values.length);
  for (const { item, length, width, density } of shapes)
    penalties[item] = Math.max(0, density - (last?.density ?? 0)) * length * width;
  return penalties;
}

export function needsNoRounding({ length, width }: Size): boolean {
  return length * width <= MAX_CELLS && Math.max(length, width) <= MAX_SIDE;
}

/** Items with a side below one cell vanish: they get their whole value as a penalty. */
function roundDown(plate: Plate): Pick<Relaxation, 'grid' | 'scale'> & { vanished: Set<number> } {
  const scale = { x: 1, y: 1 };
  for (;;) {
    const [length, width] = [plate.length * scale.x, plate.width * scale.y];
    if (needsNoRounding({ length, width })) break;
    scale[length > width ? 'x' : 'y'] /= 2;
  }
  if (scale.x === 1 && scale.y === 1) return { grid: plate, scale, vanished: new Set() };
  const shrink = <Sized extends Size>(size: Sized): Sized => ({
    ...size,
    length: Math.floor(size.length * scale.x),
    width: Math.floor(size.width * scale.y),
  });
  const shapes = plate.shapes.map(shrink);
  const vanished = new Set(shapes.filter((shape) => shape.length * shape.width === 0).map((shape) => shape.item));
  return { grid: { ...shrink(plate), shapes: shapes.filter((shape) => !vanished.has(shape.item)) }, scale, vanished };
}
