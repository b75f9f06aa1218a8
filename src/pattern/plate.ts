import type { Size } from '../model/geometry.js';
/** Pieces side by side along `x` are parted by cuts along the width, those along `y` by cuts along the length. */
export type Axis = 'x' | 'y';

export const AXES: readonly Axis[] = ['x', 'y'];

export function across(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

/** One way round that an item may lie, with its size as it lies. */
export interface Shape {
  readonly item: number;
  readonly rotated: boolean;
  readonly length: number;
  readonly width: number;
}

/** What a search fills. Sizes are whole numbers with kerf and trim folded in, so no search knows of either. */
export interface Plate {
  readonly length: number;
  readonly width: number;
  /** Every shape fits the plate. */
  readonly shapes: readonly Shape[];
  /** Infinity for any number. */
  readonly stages: number;
  /** The axis of the first stage, where the job fixes it. */
  readonly firstAxis?: Axis;
  readonly leeway?: Leeway;
}

/** What a search had better heed of the machine's limits, though its layouts are judged apart. Sizes need not be whole. */
export interface Leeway {
  /** What is left beside a part must be no more than the blade takes, or at least the thinnest waste. */
  readonly blade: number;
  readonly leastWaste: number;
  /** Of the first stage, along `firstAxis`. */
  readonly widestStrip: number;
}

export function isSliver({ blade, leastWaste }: Leeway, rest: number): boolean {
  return rest > blade && rest < leastWaste;
}

/** What each item is worth (the paper's π), and the most copies that a pattern may hold; no `caps` is unlimited. */
export interface Wanted {
  readonly values: ArrayLike<number>;
  readonly caps?: ArrayLike<number>;
}

/** The axes that a pattern's first stage may have. */
export function firstAxes(plate: Pick<Plate, 'firstAxis'>): readonly Axis[] {
  return plate.firstAxis ? [plate.firstAxis] : AXES;
}

/** The unturned size of each item that has a shape. */
export function itemSizes({ shapes }: Plate): Size[] {
  const items: Size[] = [];
  for (const { item, rotated, length, width } of shapes)
    items[item] = rotated ? { length: width, width: length } : { length, width };
  return items;
}
