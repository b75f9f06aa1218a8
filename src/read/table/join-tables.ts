import { parseHeading } from '../columns/heading.js';
import type { Column, Row } from '../reading.js';
import { keyOf } from '../words/word-key.js';

/** What must agree for the cells of two columns to be read in one way. */
function notationKey({ heading, role }: Column): string {
  const { unit, perSquare, sides = [] } = parseHeading(heading);
  const isReordered = sides.indexOf('length') > 0 || sides.indexOf('thickness') === 0;
  return role === 'name' ? '' : [unit, perSquare, isReordered && sides].join();
}

/**
 * Where each column of a later table goes among `columns`: under the same role, else the same heading, else after them
 * all. Undefined when a role is written in another way, such as another unit.
 */
export function placesAmong(columns: readonly Column[], later: readonly Column[]): number[] | undefined {
  const places: number[] = [];
  let next = columns.length;
  for (const column of later) {
    const same = columns.findIndex(
      ({ role, heading }, at) =>
        role === column.role && !places.includes(at) && (role || keyOf(heading) === keyOf(column.heading)),
    );
    if (same >= 0 && notationKey(columns[same]) !== notationKey(column)) return undefined;
    places.push(same >= 0 ? same : next++);
  }
  return places;
}

/** Rows with each cell moved to its place. Cells beyond the header go after all others. */
export function movedRows(rows: readonly Row[], places: readonly number[], width: number): Row[] {
  const from = Array.from({ length: width }, (_, place) => places.indexOf(place));
  return rows.map(({ line, cells, numeric }) => ({
    line,
    cells: [...from.map((at) => cells[at] ?? ''), ...cells.slice(places.length)],
    numeric: numeric && from.map((at) => numeric[at] ?? false),
  }));
}
