import { parse } from 'csv-parse/browser/esm/sync';
import { tableFromText } from '../../read/read-table.js';
import type { Table } from '../../read/reading.js';
import type { Cell } from './cell-keys.js';
import { isBlank, type List, type ListKind } from './draft.js';
import { withCells } from './edits.js';

export interface Pasted {
  readonly list: List;
  /** The text was a table in its own right, and took the list's place. */
  readonly replaced: boolean;
}

/**
 * Cells with headings of their own are read like a file, and so is a whole table pasted into an empty list. Anything
 * else fills the cells from `at` onwards, as in a spreadsheet.
 */
export function pasteInto(list: List, kind: ListKind, at: Cell, text: string): Pasted {
  const table = tableFromText(text, kind, { file: 'Pasted cells' });
  const fill = (block: readonly (readonly string[])[], from = at): Pasted => ({
    list: withCells(list, from, block),
    replaced: false,
  });
  if (!hasSizes(table)) return fill(cellsOf(text));
  const cells = table.rows.map((row) => row.cells);
  // A typed list has no delimiter, and its headings are ours.
  const hasHeader = table.delimiter !== undefined && table.columns.some(({ heading }) => !/^column \d+$/.test(heading));
  if (isBlank(list) && (hasHeader || at.column === 0)) return { list: table, replaced: true };
  // Two numbers around a comma are likelier one decimal than a row of CSV.
  const isCsv = at.column === 0 && !text.includes('\t') && table.columns.length > 2;
  if (!hasHeader) return fill(isCsv ? cells : cellsOf(text));
  const sameHeadings = table.columns.every(({ heading }, index) => heading === list.columns[index]?.heading);
  return sameHeadings ? fill(cells, { row: at.row, column: 0 }) : { list: table, replaced: true };
}

function hasSizes({ columns }: Table): boolean {
  const roles = new Set(columns.map(({ role }) => role));
  return roles.has('size') || (roles.has('length') && roles.has('width'));
}

/** Spreadsheets copy with tabs. Empty rows count, as they keep a pasted column in line with its neighbours. */
function cellsOf(text: string): string[][] {
  const options = { delimiter: '\t', record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true };
  try {
    return parse(text, { ...options, relax_quotes: true });
  } catch {
    // A quote that never closes was not meant as one.
    return parse(text, { ...options, quote: false });
  }
}
