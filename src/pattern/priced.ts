import type { Plate, Shape, Wanted } from './plate.js';

/** A shape with its item's value (the paper's π), and that value per unit of area. */
export interface Priced extends Shape {
  readonly value: number;
  readonly density: number;
}

/** Only this many of the densest shapes are tried as stand-ins, so that the time stays linear. */
const MAX_RIVALS = 400;

/** The shapes that are worth something and may be cut at all, densest first. */
export function pricedShapes(plate: Plate, { values, caps }: Wanted): Priced[] {
  const priced: Priced[] = [];
  for (const { item, rotated, length, width } of plate.shapes) {
    const value = values[item];
    if (value > 0 && (!caps || caps[item] > 0))
      priced.push({ item, rotated, length, width, value, density: value / (length * width) });
  }
  return priced.sort((a, b) => b.density - a.density);
}

/**
 * Drops each shape whose outline holds a denser shape that is worth as much: with unlimited copies it is never needed.
 * With `inGrids` a whole grid of the denser shape may stand in, which can take more stages.
 */
export function dropDominated(densestFirst: readonly Priced[], inGrids: boolean): Priced[] {
  const kept: Priced[] = [];
  const rivals: Priced[] = [];
  for (const shape of densestFirst) {
    const dominates = ({ length, width, value }: Priced): boolean =>
      length <= shape.length &&
      width <= shape.width &&
      value * (inGrids ? Math.floor(shape.length / length) * Math.floor(shape.width / width) : 1) >= shape.value;
    if (rivals.some(dominates)) continue;
    kept.push(shape);
    if (rivals.length < MAX_RIVALS) rivals.push(shape);
  }
  return kept;
}

/**
 * The values rounded up in about their fifteenth digit, so that the value of any pattern on the plate is an exact
 * float and equal patterns tie exactly. Whole numbers stay as they are while the area bound is below 2^50.
 */
export function withExactSums(densestFirst: readonly Priced[], plate: Plate): Priced[] {
  if (densestFirst.length === 0) return [];
  const areaBound = densestFirst[0].density * plate.length * plate.width;
  const quantum = Math.max(2 ** (Math.ceil(Math.log2(areaBound)) - 51), Number.MIN_VALUE);
  return densestFirst.map((shape) => ({ ...shape, value: Math.ceil(shape.value / quantum) * quantum }));
}

/** By item, a number of copies that no pattern on the plate can pass. */
export function mostCopies(plate: Plate, items: number): Float64Array {
  const most = new Float64Array(items);
  for (const { item, length, width } of plate.shapes) {
    const grid = Math.floor(plate.length / length) * Math.floor(plate.width / width);
    // Mixing both ways round can beat either grid, but not the area.
    most[item] = most[item] === 0 ? grid : Math.floor((plate.length / length) * (plate.width / width) + 1e-6);
  }
  return most;
}

/** How far below its area bound a pattern worth `value` lies, with a margin for float error. */
export function slackAt(value: number, densestFirst: readonly Priced[], plate: Plate): number {
  return (densestFirst[0]?.density ?? 0) * plate.length * plate.width * (1 + 1e-9) - value;
}
