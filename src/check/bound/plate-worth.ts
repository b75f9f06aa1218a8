import type { Meter } from '../meter.js';
import { anyStages } from './any-stages.js';
import { UnsoundProof } from './hosts.js';
import { inStages } from './in-stages.js';
import { above, type Raster, rasterOf } from './raster.js';

/** A part as it lies, in whole steps of a grid. */
export interface Tile {
  readonly length: number;
  readonly width: number;
  readonly value: number;
}

/** The largest table of one plate: steps along a side, and cells. */
const MOST = { side: 4_000_000, cells: 16_000_000 };
const WORK_PER_COMPARISON = 8;
const TOO_FINE = 'has a grid too fine to verify';

/**
 * The value of the best guillotine pattern with unlimited copies, in at most `stages` stages that start either way.
 * Every tile fits the plate and has a whole value above 0, and no pattern is worth 2^53, so all sums are exact.
 */
export function plateWorth(all: readonly Tile[], length: number, width: number, stages: number, meter: Meter): number {
  if (all.length === 0) return 0;
  if (Math.max(length, width) > MOST.side) throw new UnsoundProof(TOO_FINE);
  const tiles = undominated(all, stages === Infinity, meter);
  meter((tiles.length + WORK_PER_COMPARISON) * (length + width));
  const xs = rasterOf(
    tiles.map((tile) => tile.length),
    length,
  );
  const ys = rasterOf(
    tiles.map((tile) => tile.width),
    width,
  );
  if (xs.points.length * ys.points.length > MOST.cells) throw new UnsoundProof(TOO_FINE);
  const turned = tiles.map((tile) => ({ length: tile.width, width: tile.length, value: tile.value }));
  if (stages === Infinity) return anyStages(tileTable(turned, ys, xs), xs, ys, meter);
  return Math.max(
    inStages(tileTable(tiles, xs, ys), xs, ys, stages, meter),
    inStages(tileTable(turned, ys, xs), ys, xs, stages, meter),
  );
}

/** Leaves out each tile that a smaller one, or where stages are free a grid of it, replaces at no loss. */
function undominated(tiles: readonly Tile[], byGrids: boolean, meter: Meter): Tile[] {
  const kept: Tile[] = [];
  for (const tile of tiles.toSorted((a, b) => a.length * a.width - b.length * b.width || b.value - a.value)) {
    meter(WORK_PER_COMPARISON * kept.length);
    const replaces = ({ length, width, value }: Tile): boolean =>
      length <= tile.length &&
      width <= tile.width &&
      value * (byGrids ? Math.floor(tile.length / length) * Math.floor(tile.width / width) : 1) >= tile.value;
    if (!kept.some(replaces)) kept.push(tile);
  }
  return kept;
}

/** A row for each point of `ys`, with each tile's value in the first cell that holds it. */
function tileTable(tiles: readonly Tile[], xs: Raster, ys: Raster): Float64Array {
  const table = new Float64Array(xs.points.length * ys.points.length);
  for (const { length, width, value } of tiles) {
    const cell = above(ys, width) * xs.points.length + above(xs, length);
    table[cell] = Math.max(table[cell], value);
  }
  return table;
}
