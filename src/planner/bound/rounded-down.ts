import type { Plate } from '../../pattern/plate.js';

/**
 * The plate and its shapes rounded down to whole steps of `grid`. Every true pattern still fits, so the best pattern here
 * limits what a plate can be worth, though it may not be cuttable itself. Shapes that round to nothing are left out.
 */
export function roundedDown(plate: Plate, grid: number): Plate {
  const down = (size: number): number => Math.floor(size / grid);
  const shapes = plate.shapes
    .map((shape) => ({ ...shape, length: down(shape.length), width: down(shape.width) }))
    .filter((shape) => shape.length > 0 && shape.width > 0);
  return { length: down(plate.length), width: down(plate.width), stages: plate.stages, shapes };
}
