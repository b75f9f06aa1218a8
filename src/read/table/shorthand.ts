import { scanLength } from '../numbers/written-length.js';
import type { Row } from '../reading.js';
import { holdsSize } from './header.js';

const DITTO = /^(?:["”“„〃″]|''|[-–] ?(?:["”]|\/\/) ?[-–]|ditto|dito|dto\.|do\.|idem|同上)$/i;
/** Spares most cells the test. */
const LONGEST_DITTO = 6;
const TIMES = /^[x×х*]$/i;
/** Rows within which a table shows an `x` between its sides. */
const SEARCHED_ROWS = 20;

const isDitto = (text: string): boolean => text.length <= LONGEST_DITTO && DITTO.test(text);

/** Each ditto mark gives way to the cell above it. */
export function withoutDittos(rows: readonly Row[]): Row[] {
  let above: Row | undefined;
  return rows.map((row) => {
    const source = above;
    const copied = (at: number): boolean => isDitto(row.cells[at]) && source?.cells[at] !== undefined;
    const full =
      source && row.cells.some(isDitto)
        ? {
            line: row.line,
            cells: row.cells.map((cell, at) => (copied(at) ? source.cells[at] : cell)),
            numeric: row.numeric?.map((is, at) => (copied(at) ? (source.numeric?.[at] ?? false) : is)),
          }
        : row;
    // A section's title between two rows does not part a ditto from what it repeats.
    if (full.cells.some((cell, at) => cell !== '' && at > 0)) above = full;
    return full;
  });
}

interface Cut {
  readonly headings: readonly string[];
  readonly rows: readonly Row[];
}

/** `720 | x | 560` under one heading becomes one cell. */
export function withWholeSizes({ headings, rows }: Cut): Cut {
  const sample = rows.slice(0, SEARCHED_ROWS).filter(holdsSize);
  const isTimes = (at: number): boolean =>
    !headings[at] &&
    !headings[at + 1] &&
    sample.every(
      ({ cells }) => TIMES.test(cells[at]) && /\d/.test(cells[at - 1] ?? '') && scanLength(cells[at + 1] ?? ''),
    );
  const at = sample[0]?.cells.findIndex((_, column) => isTimes(column)) ?? -1;
  if (at < 0) return { headings, rows };
  const joined = ({ line, cells, numeric }: Row): Row => {
    const sides = [cells[at - 1], cells[at + 1]].filter(Boolean).join(' x ');
    return { line, cells: cells.toSpliced(at - 1, 3, sides), numeric: numeric?.toSpliced(at, 2) };
  };
  return withWholeSizes({ headings: headings.toSpliced(at, 2), rows: rows.map(joined) });
}
