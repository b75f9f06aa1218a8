import { greatestCommonDivisor } from '../model/length.js';
import { sizeAlong } from './cut-positions.js';
import type { Axis, Plate } from './plate.js';

/** `cells` cells in every `span` units. */
interface Scale {
  readonly cells: number;
  readonly span: number;
}

/** A scale is judged on this many sizes, evenly spread. */
const SAMPLE = 256;
/** How many of the finest scales that divide the side exactly are tried. */
const EXACT_DIVISIONS = 24;
/** Common divisors of this many pairs of sizes are tried as steps. */
const PAIRS = 48;

/**
 * The plate on a grid of at most `maxCells` a side, with shapes rounded up and the plate down, so that any layout on it
 * also fits at true sizes. Each axis takes the step that loses least. A plate that is small enough is returned itself.
 */
export function coarsen(plate: Plate, maxCells: number): Plate {
  if (plate.length <= maxCells && plate.width <= maxCells) return plate;
  const [x, y] = [bestScale(plate, 'x', maxCells), bestScale(plate, 'y', maxCells)];
  const [length, width] = [down(plate.length, x), down(plate.width, y)];
  // A shape that is clamped fills the side, so nothing is put beside it.
  const shapes = plate.shapes.map((shape) => ({
    ...shape,
    length: Math.min(up(shape.length, x), length),
    width: Math.min(up(shape.width, y), width),
  }));
  return { ...plate, length, width, shapes };
}

function up(size: number, { cells, span }: Scale): number {
  return Math.ceil((size * cells) / span);
}

function down(size: number, { cells, span }: Scale): number {
  return Math.floor((size * cells) / span);
}

function bestScale(plate: Plate, axis: Axis, maxCells: number): Scale {
  const side = sizeAlong(plate, axis);
  if (side <= maxCells) return { cells: 1, span: 1 };
  const all = plate.shapes.map((shape) => sizeAlong(shape, axis));
  const common = all.reduce(greatestCommonDivisor, 0) || side;
  if (Math.floor(side / common) <= maxCells) return { cells: 1, span: common };

  const sizes = all.filter((_, index) => index % Math.ceil(all.length / SAMPLE) === 0);
  const scales: Scale[] = likelySteps(sizes, side)
    .filter((step) => Math.floor(side / step) <= maxCells)
    .map((span) => ({ cells: 1, span }));
  // The products in `up` must stay exact.
  const finest = Math.min(maxCells, Math.floor(2 ** 52 / side));
  for (let cells = finest; cells > Math.max(0, finest - EXACT_DIVISIONS); cells--) scales.push({ cells, span: side });

  /** The mean factor by which a size grows against the side. */
  const growth = (scale: Scale): number =>
    sizes.reduce((sum, size) => sum + up(size, scale) / size, 0) * (side / down(side, scale));
  const growths = scales.map(growth);
  return scales[growths.indexOf(Math.min(...growths))];
}

/** Steps that many sizes may be whole multiples of: round numbers, and common divisors of neighbours in the list. */
function likelySteps(sizes: readonly number[], side: number): number[] {
  const steps = new Set<number>();
  for (let power = 1; power <= side; power *= 10) {
    for (const step of [power, 2 * power, 2.5 * power, 5 * power])
      if (Number.isInteger(step) && step <= side) steps.add(step);
  }
  for (let index = 1; index < Math.min(sizes.length, PAIRS); index++)
    steps.add(greatestCommonDivisor(sizes[index - 1], sizes[index]));
  return [...steps];
}
