import type { Box } from './shapes.js';

/** The side of a cell of the look-up grid, in points: about one label. */
const CELL = 24;
const CELLS_A_ROW = 2 ** 16;

/** The places on a drawing that are taken. */
export interface Occupancy {
  take(box: Box): void;
  /** Whether the box lies within the drawing and overlaps nothing that is taken. */
  isFree(box: Box): boolean;
}

export function emptyOccupancy(width: number, height: number): Occupancy {
  const cells = new Map<number, Box[]>();
  const someCell = (box: Box, test: (cell: number) => boolean): boolean => {
    for (let row = Math.floor(box.y / CELL); row * CELL <= box.y + box.height; row++) {
      for (let column = Math.floor(box.x / CELL); column * CELL <= box.x + box.width; column++) {
        if (test(row * CELLS_A_ROW + column)) return true;
      }
    }
    return false;
  };
  return {
    take(box) {
      someCell(box, (cell) => {
        if (!cells.get(cell)?.push(box)) cells.set(cell, [box]);
        return false;
      });
    },
    isFree(box) {
      if (box.x < 0 || box.y < 0 || box.x + box.width > width || box.y + box.height > height) return false;
      return !someCell(box, (cell) => cells.get(cell)?.some((other) => overlap(box, other)) ?? false);
    },
  };
}

function overlap(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}
