import type { Row } from '../reading.js';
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
  readonly header: Header;
  /** Whether its headings name two sides. */
  readonly sized: boolean;
  /** What its title says that it lists. */
  readonly topic: ReturnType<typeof topicOf>;
  readonly rows: Row[];
}

function topicAbove(rows: readonly Row[], header: Header): Block['topic'] {
  const title = rows.slice(Math.max(0, header.start - 2), header.start).findLast((row) => row.cells.length > 0);
  const cells = title ? filledCells(title) : [];
  return (cells.length === 1 ? topicOf(cells[0]) : undefined) ?? topicOf(header.headings.find(Boolean) ?? '');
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

/** Cuts the rows below the first header into tables, at each row that is a header in its turn. */
export function splitTables(rows: readonly Row[], first: Header): Block[] {
  const blocks: Block[] = [{ header: first, sized: true, topic: topicAbove(rows, first), rows: [] }];
  const sample = rows.slice(first.end).find(holdsSize)?.cells ?? [];
  const sideColumns = first.headings.flatMap((heading, at) =>
    isMeasure(sample[at] ?? '') && namesSides([heading, 'width']) ? [at] : [],
  );
  for (let at = first.end; at < rows.length; at++) {
    const row = rows[at];
    const isWords = !row.cells.some(isMeasure) && filledCells(row).length > 1 && holdsKnownWord(row.cells);
    const sized = isWords && namesSides(row.cells);
    if (sized || (isWords && startsOtherTable(rows, at, sideColumns))) {
      const header = sized ? headerAt(rows, at) : { start: at, end: at + 1, headings: row.cells };
      if (header.start < at) blocks.at(-1)?.rows.pop();
      blocks.push({ header, sized, topic: topicAbove(rows, header), rows: [] });
      at = header.end - 1;
    } else if (row.cells.length > 0) blocks.at(-1)?.rows.push(row);
  }
  return blocks;
}
