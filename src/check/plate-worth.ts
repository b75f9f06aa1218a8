import { above, admit, type Raster, rasterOf } from './raster.js';

/** A part as it lies, in whole steps of a grid. */
export interface Tile {
  readonly length: number;
  readonly width: number;
  readonly value: number;
}

/** A gain below this factor is float noise. Ignoring it moves a plate's worth far less than `cheapestCover` allows. */
const NOISE = 1 + 1e-13;
/** The most that one plate may take: steps along a side, cells of its table, and passes of an inner loop. */
const MOST = { side: 4_000_000, cells: 16_000_000, work: 1e10 };

/** A table that would take more memory or time than a check may. */
export class TooFine extends Error {}

/** Counts passes of inner loops, and throws `TooFine` past the limit. */
type Meter = (work: number) => void;

/**
 * The value of the best guillotine pattern with unlimited copies, in at most `stages` stages that start either way.
 * Every tile has a value above 0 and fits the plate.
 */
export function plateWorth(all: readonly Tile[], length: number, width: number, stages: number): number {
  if (all.length === 0) return 0;
  let spent = 0;
  const meter: Meter = (work) => {
    spent += work;
    if (spent > MOST.work) throw new TooFine();
  };
  if (Math.max(length, width) > MOST.side) throw new TooFine();
  const tiles = undominated(all, stages === Infinity, meter);
  meter(tiles.length * (length + width));
  const xs = rasterOf(
    tiles.map((tile) => tile.length),
    length,
  );
  const ys = rasterOf(
    tiles.map((tile) => tile.width),
    width,
  );
  if (xs.points.length * ys.points.length > MOST.cells) throw new TooFine();
  if (stages === Infinity) return anyStages(tileTable(tiles, xs, ys), xs, ys, meter);
  const turned = tiles.map((tile) => ({ length: tile.width, width: tile.length, value: tile.value }));
  return Math.max(
    inStages(tileTable(tiles, xs, ys), xs, ys, stages, meter),
    inStages(tileTable(turned, ys, xs), ys, xs, stages, meter),
  );
}

/** Leaves out each tile that a smaller one, or where stages are free a grid of it, replaces at no loss. */
function undominated(tiles: readonly Tile[], byGrids: boolean, meter: Meter): Tile[] {
  const kept: Tile[] = [];
  for (const tile of tiles.toSorted((a, b) => a.length * a.width - b.length * b.width || b.value - a.value)) {
    meter(kept.length);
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

/**
 * Gilmore and Gomory's recursion, row by row. Each row and each column is an unbounded knapsack, and a rectangle is an
 * item of one only where it beats every smaller rectangle and every cut that way. Few do.
 */
function anyStages(table: Float64Array, xs: Raster, ys: Raster, meter: Meter): number {
  const [columns, rows] = [xs.points.length, ys.points.length];
  const row = new Float64Array(columns);
  const itemCount = new Int32Array(columns);
  const itemRow = new Int32Array(columns * rows);
  const itemValue = new Float64Array(columns * rows);
  // Where the row starts that is left of the present one after each lower row is cut off.
  const rest = new Int32Array(rows);
  for (let y = 1; y < rows; y++) {
    for (let lower = 1; lower < y; lower++) rest[lower] = ys.below[ys.points[y] - ys.points[lower]] * columns;
    let work = y;
    for (let x = 1; x < columns; x++) {
      const cell = y * columns + x;
      const end = x * rows + itemCount[x];
      let stacked = table[cell - columns];
      for (let item = x * rows; item < end; item++) {
        const sum = itemValue[item] + table[rest[itemRow[item]] + x];
        if (sum > stacked) stacked = sum;
      }
      const whole = Math.max(stacked, table[cell]);
      if (whole > row[x] * NOISE) {
        admit(row, xs, x, whole);
        work += columns - x;
      }
      table[cell] = row[x];
      if (row[x] > stacked * NOISE && row[x] > row[x - 1] * NOISE) {
        itemRow[end] = y;
        itemValue[end] = row[x];
        itemCount[x]++;
      }
      work += itemCount[x];
    }
    meter(work);
  }
  return row[columns - 1];
}

/**
 * Builds patterns from the last stage to the first: a stage is a knapsack along each row over what the stage after it
 * can make. Each stage writes its table transposed, so that the next one runs the other way.
 */
function inStages(tiles: Float64Array, first: Raster, second: Raster, stages: number, meter: Meter): number {
  let [table, next]: Float64Array[] = [tiles, new Float64Array(tiles.length)];
  let [along, other] = [first, second];
  for (let stage = 1; ; stage++) {
    const [columns, rows] = [along.points.length, other.points.length];
    const row = new Float64Array(columns);
    let gained = false;
    // From the second stage on a table rises along both sides, so the outermost stage needs only its last row.
    for (let y = stage === stages && stage > 1 ? rows - 1 : 1; y < rows; y++) {
      let work = columns;
      for (let x = 1; x < columns; x++) {
        const value = table[y * columns + x];
        if (value > row[x] * NOISE) {
          admit(row, along, x, value);
          work += columns - x;
        }
        if (row[x] > value * NOISE) gained = true;
        next[x * rows + y] = row[x];
      }
      meter(work);
    }
    if (stage === stages || (stage > 1 && !gained)) return row[columns - 1];
    [table, next, along, other] = [next, table, other, along];
  }
}
