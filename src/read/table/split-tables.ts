import type { Grid, Row } from '../reading.js';
import { isTotal, topicOf } from '../words/cell-words.js';
import {
  filledCells,
  type Header,
  headerAt,
  headingScore,
  holdsKnownWord,
  holdsSize,
  isMeasure,
  namesSides,
} from './header.js';

/** One of the tables that stand below each other in a file. */
export interface Block {
  /** The lines of a single cell just above its header. */
  readonly titles: readonly Row[];
  readonly header: Header;
  /** Whether it is a table of sizes. */
  readonly sized: boolean;
  /** What its titles say that it lists. */
  readonly topic: ReturnType<typeof topicOf>;
  readonly rows: Row[];
}

/** More lines above a header than this are notes on the table before. */
const MOST_TITLES = 3;

const isTitle = (row: Row | undefined): boolean =>
  row !== undefined && filledCells(row).length === 1 && !row.cells.some(isMeasure);

/** Starts a block, whose titles are taken off the end of `above`. */
function blockUnder(above: Row[], header: Header, sized: boolean): Block {
  const titles: Row[] = [];
  while (titles.length < MOST_TITLES && isTitle(above.at(-1))) titles.unshift(...above.splice(-1));
  const nearest = [titles.at(-1)?.cells.find(Boolean), header.headings.find(Boolean)];
  return { titles, header, sized, topic: nearest.map((text) => topicOf(text ?? '')).find(Boolean), rows: [] };
}

/** Whether a row of words starts a table without sizes, such as a list of hardware. */
function startsOtherTable(rows: readonly Row[], at: number, sideColumns: readonly number[]): boolean {
  const { cells } = rows[at];
  // "Back, tbd, tbd" is a part with bad sizes: a header has known words over the sides, or several elsewhere.
  const isHeaded = holdsKnownWord(sideColumns.map((column) => cells[column] ?? '')) || headingScore(cells) >= 2;
  if (!isHeaded || isTotal(filledCells(rows[at])[0])) return false;
  if (sideColumns.every((column) => cells[column])) return true;
  // With a side's column left empty it could be a section ("Material:, Oak"), which the parts below would show.
  const next = rows[at + 1];
  return (
    next !== undefined && next.cells.length > 0 && !sideColumns.every((column) => isMeasure(next.cells[column] ?? ''))
  );
}

/** Cuts the rows from the first header on into tables, at each row that is a header in its turn. */
export function splitTables({ rows, headerLines }: Grid, first: Header): Block[] {
  const above = rows.slice(0, first.start).filter(({ cells }) => cells.length > 0);
  const blocks = [blockUnder(above, first, true)];
  const marked = new Set(headerLines);
  const sample = rows.slice(first.end).find(holdsSize)?.cells ?? [];
  const sideColumns = first.headings.flatMap((heading, at) =>
    isMeasure(sample[at] ?? '') && namesSides([heading, 'width']) ? [at] : [],
  );
  for (let at = first.end; at < rows.length; at++) {
    const row = rows[at];
    const { rows: current } = blocks[blocks.length - 1];
    const isWords = !row.cells.some(isMeasure) && filledCells(row).length > 1 && holdsKnownWord(row.cells);
    const sized = isWords && namesSides(row.cells);
    if (headerLines ? marked.has(row.line) : sized || (isWords && startsOtherTable(rows, at, sideColumns))) {
      const header = sized && !headerLines ? headerAt(rows, at) : { start: at, end: at + 1, headings: row.cells };
      current.splice(current.length - (at - header.start));
      blocks.push(blockUnder(current, header, sized));
      at = header.end - 1;
    } else if (row.cells.length > 0) current.push(row);
  }
  return blocks;
}
