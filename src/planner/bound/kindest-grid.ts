import type { Size } from '../../model/geometry.js';
import type { Item } from '../problem/problem.js';

/** The steps that are looked at, as multiples of the wanted one, and how many of them at most. */
const NEAR = { finest: 0.85, coarsest: 1.4, most: 24 };

/**
 * A step near `wanted` at which rounding down flatters the parts least against the plate. Orders are full of round
 * numbers, so a coarser step is often the truer one.
 */
export function kindestGrid(items: readonly Item[], values: ArrayLike<number>, plate: Size, wanted: number): number {
  const shrinking = ({ length, width }: Size, grid: number): number =>
    (length % grid) / length + (width % grid) / width;
  const finest = Math.ceil(NEAR.finest * wanted);
  let best = { grid: wanted, error: Infinity };
  for (let grid = finest; grid <= NEAR.coarsest * wanted && grid < finest + NEAR.most; grid++) {
    const onPlate = shrinking(plate, grid);
    const error = items.reduce(
      (sum, item, at) => sum + item.demand * values[at] * (shrinking(item, grid) - onPlate),
      0,
    );
    if (error < best.error) best = { grid, error };
  }
  return best.grid;
}
