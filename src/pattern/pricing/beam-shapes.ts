import type { Plate, Shape, Wanted } from '../plate.js';

/** The shapes worth placing, shortest first, in flat arrays. */
export interface BeamShapes {
  readonly shapes: readonly Shape[];
  readonly lengths: Float64Array;
  readonly widths: Float64Array;
  readonly values: Float64Array;
  /** Both ways round of an item share one entry of `left`, the copies that may still be placed. */
  readonly slots: Int32Array;
  readonly left: Float64Array;
  /** What a unit of area is worth on a well filled plate. */
  readonly density: number;
  /** The least width of a shape no longer than a length, by `Math.floor(length * cellsPerLength)`. Errs towards fitting. */
  readonly narrowest: Float64Array;
  readonly cellsPerLength: number;
}

const FIT_CELLS = 256;
/** The densest shapes that would fill this many plates set the density: one plate's worth rarely fits together. */
const DENSITY_PLATES = 3;

export function beamShapes(plate: Plate, { values, caps }: Wanted): BeamShapes {
  const capOf = (shape: Shape): number => (caps ? caps[shape.item] : Infinity);
  const shapes = plate.shapes.filter((shape) => values[shape.item] > 0 && capOf(shape) > 0);
  shapes.sort((a, b) => a.length - b.length);
  const count = shapes.length;
  const lengths = new Float64Array(count);
  const widths = new Float64Array(count);
  const worth = new Float64Array(count);
  const slots = new Int32Array(count);
  const left = new Float64Array(count);
  const narrowest = new Float64Array(FIT_CELLS + 1).fill(Infinity);
  const cellsPerLength = FIT_CELLS / plate.length;
  const firstOfItem = new Map<number, number>();
  shapes.forEach((shape, index) => {
    lengths[index] = shape.length;
    widths[index] = shape.width;
    worth[index] = values[shape.item];
    slots[index] = firstOfItem.get(shape.item) ?? index;
    firstOfItem.set(shape.item, slots[index]);
    left[slots[index]] = capOf(shape);
    const cell = Math.floor(shape.length * cellsPerLength);
    narrowest[cell] = Math.min(narrowest[cell], shape.width);
  });
  for (let cell = 1; cell <= FIT_CELLS; cell++) narrowest[cell] = Math.min(narrowest[cell], narrowest[cell - 1]);

  const densities = worth.map((value, index) => value / (lengths[index] * widths[index]));
  let room = DENSITY_PLATES * plate.length * plate.width;
  let area = 0;
  let value = 0;
  for (const index of [...firstOfItem.values()].sort((a, b) => densities[b] - densities[a])) {
    const onPlate = Math.floor(plate.length / lengths[index]) * Math.floor(plate.width / widths[index]);
    const taken = Math.min(room, Math.min(left[index], onPlate) * lengths[index] * widths[index]);
    area += taken;
    value += taken * densities[index];
    room -= taken;
    if (room <= 0) break;
  }
  return { shapes, lengths, widths, values: worth, slots, left, density: value / area, narrowest, cellsPerLength };
}
