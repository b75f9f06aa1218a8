import type { Budget } from './budget.js';
import { herzPositions, type Positions, rasterPoints, sizeAlong, sizesAlong } from './cut-positions.js';
import type { Layout } from './layout.js';
import { type Axis, firstAxes, type Plate } from './plate.js';
import { dropDominated, type Priced, pricedShapes, withExactSums } from './priced.js';
import { type Rulers, roundDown, rulerOf } from './recurrence/ruler.js';
import { stagedCells } from './recurrence/staged.js';
import { type Cells, unstagedCells } from './recurrence/unstaged.js';

/**
 * The best patterns with unlimited copies under the plate's stage limit and first axis. Values may lie above the true
 * sums in about their fifteenth digit, and never below.
 */
export interface ExactTable {
  readonly value: number;
  readonly layout: Layout | undefined;
  /**
   * The value of `layoutAt`. It is the optimum where each side is the plate's less a sum of sizes of the shapes that are
   * not worthless or dominated, as with whatever is left beside any of this table's layouts. Elsewhere it may be less.
   */
  valueAt(length: number, width: number): number;
  /** A pattern for a smaller rectangle, under the same stage limit and first axis as the plate. */
  layoutAt(length: number, width: number): Layout | undefined;
}

/** Ten bytes each. */
const MAX_CELLS = 16_000_000;
/** Position indexes are stored in 16 bits. */
const MAX_POSITIONS = 65_000;
/** Typical work for a cell: without a stage limit, where it grows with the shapes, and in a stage swept in full. */
const TYPICAL_WORK = { unstaged: 8, perShape: 0.5, stage: 3 };
/** For each shape and position, before the table is begun. */
const WORK_TO_PREPARE = 50;
/** Stages seldom add anything after this many. */
const TYPICAL_LAST_STAGE = 10;

/** Dynamic programming over reduced raster points. Undefined when the budget ends or the table would be too large. */
export function exactTable(plate: Plate, values: ArrayLike<number>, budget: Budget): ExactTable | undefined {
  const shapes = usefulShapes(plate, values);
  const rulers = rasterRulers(plate, shapes);
  if (!rulers) return undefined;
  if (!budget.spend((plate.shapes.length + rulers.x.positions.length) * WORK_TO_PREPARE)) return undefined;

  const tables: Cells[] = [];
  for (const axis of plate.stages === Infinity ? [undefined] : firstAxes(plate)) {
    const cells = axis
      ? stagedCells(shapes, rulers, plate.stages, axis, budget)
      : unstagedCells(shapes, rulers, Infinity, budget);
    if (!cells) return undefined;
    tables.push(cells);
  }
  const [first, second = first] = tables;
  const better = (column: number, row: number): Cells =>
    second !== first && second.value(column, row) > first.value(column, row) ? second : first;
  const valueAt = (length: number, width: number): number => {
    const [column, row] = [roundDown(rulers.x, length), roundDown(rulers.y, width)];
    return better(column, row).value(column, row);
  };
  const layoutAt = (length: number, width: number): Layout | undefined => {
    const [column, row] = [roundDown(rulers.x, length), roundDown(rulers.y, width)];
    return better(column, row).layout(column, row);
  };
  return {
    value: valueAt(plate.length, plate.width),
    layout: layoutAt(plate.length, plate.width),
    valueAt,
    layoutAt,
  };
}

/** About how much work `exactTable` will report; Infinity when its table would be too large. */
export function tableWork(plate: Plate, values: ArrayLike<number>): number {
  const shapes = usefulShapes(plate, values);
  const rulers = rasterRulers(plate, shapes);
  if (!rulers) return Infinity;
  const [columns, rows] = [rulers.x.positions.length, rulers.y.positions.length];
  if (plate.stages === Infinity)
    return columns * rows * (TYPICAL_WORK.unstaged + TYPICAL_WORK.perShape * shapes.length);
  // The innermost stage changes only where a shape first fits, and the outermost is solved for one line.
  const fullStages = Math.max(0, Math.min(plate.stages, TYPICAL_LAST_STAGE) - 2);
  const cells = shapes.length * (columns + rows) + fullStages * columns * rows;
  return firstAxes(plate).length * cells * TYPICAL_WORK.stage;
}

/** The shapes that a table needs, densest first. */
export function usefulShapes(plate: Plate, values: ArrayLike<number>): Priced[] {
  return dropDominated(withExactSums(pricedShapes(plate, { values }), plate), plate.stages === Infinity);
}

/** Undefined when a table on them would be too large. */
export function rasterRulers(plate: Plate, shapes: readonly Priced[]): Rulers | undefined {
  const raster = (axis: Axis): Positions | undefined => {
    const side = sizeAlong(plate, axis);
    const sums = herzPositions(sizesAlong(shapes, axis), side, MAX_POSITIONS);
    return sums && rasterPoints(sums, side);
  };
  const [x, y] = [raster('x'), raster('y')];
  return x && y && x.length * y.length <= MAX_CELLS ? { x: rulerOf(x), y: rulerOf(y) } : undefined;
}
