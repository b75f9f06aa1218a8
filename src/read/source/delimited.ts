import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../model/input-error.js';
import type { Grid, Row } from '../reading.js';
import { headingScore, holdsSize, namesSides, TITLE_ROWS } from '../table/header.js';
import { checkExtent, type Extent, MOST_LINES, refusal } from './refusal.js';

/** In order of preference: a comma is the likeliest to be there for another reason. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Characters that are looked at to tell the delimiter. */
const SAMPLE_LENGTH = 16_384;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
/** The apostrophe that keeps a spreadsheet from running text as a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@\t\n])/;
/** `="0720"`, the other way to keep a cell as text. */
const TEXT_FORMULA = /^="([^"]*)"$/;

function cleanCell(cell: string): string {
  const text = cell.trim();
  return text[0] === "'" || text[0] === '=' ? text.replace(FORMULA_GUARD, '').replace(TEXT_FORMULA, '$1') : text;
}

function occurrences(text: string, char: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}

/** Lines that hold only delimiters, or a ruler such as `|---|---|`, become empty. */
function emptied(text: string): string {
  return text.replace(/^[ \t,;|]+$|^\|[-:| ]+$/gm, '').trimEnd();
}

/** A quick reading that is good enough to compare delimiters by. */
function roughRows(lines: readonly string[], delimiter: string): Row[] {
  return lines.map((text, at) => ({
    line: at + 1,
    cells: text.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
  }));
}

/** The delimiter that shows a header; without one, that which cuts the most lines into sizes. */
function findDelimiter(text: string): string {
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n').filter(Boolean).slice(0, TITLE_ROWS);
  const present = DELIMITERS.filter((delimiter) => lines.some((line) => line.includes(delimiter)));
  if (present.length < 2) return present[0] ?? ',';
  const trials = present.map((delimiter) => {
    const rows = roughRows(lines, delimiter).filter(({ cells }) => cells.length > 1);
    const header = rows.find((row) => !holdsSize(row) && namesSides(row.cells));
    return {
      delimiter,
      header: header ? headingScore(header.cells) : 0,
      sized: rows.filter(holdsSize).length,
      split: rows.length,
    };
  });
  return trials.sort((a, b) => b.header - a.header || b.sized - a.sized || b.split - a.split)[0].delimiter;
}

/** Counts rows, columns and cells without building them, so that a file past the limits costs no memory. */
function extentOf(text: string, delimiter: string): Extent {
  const extent = { rows: 0, columns: 1, cells: 0, filledCells: 0 };
  for (let start = 0; start <= text.length && extent.rows <= MOST_LINES; extent.rows++) {
    const found = text.indexOf('\n', start);
    const line = text.slice(start, found < 0 ? text.length : found);
    let columns = 0;
    for (let from = 0; from <= line.length; columns++) {
      const next = line.indexOf(delimiter, from);
      const end = next < 0 ? line.length : next;
      if (end > from && !(end === from + 2 && line.startsWith('""', from))) extent.filledCells++;
      from = end + 1;
    }
    extent.columns = Math.max(extent.columns, columns);
    extent.cells += columns;
    start += line.length + 1;
  }
  return extent;
}

function lineCount(record: readonly string[]): number {
  return record.reduce((count, cell) => count + occurrences(cell, '\n'), 1);
}

function parseRecords(text: string, delimiter: string, file: string): string[][] {
  // Without quotation marks there is nothing to parse, and splitting is ten times as fast.
  if (!text.includes('"')) return text.split('\n').map((line) => line.split(delimiter));
  const options = { delimiter, record_delimiter: '\n', relax_quotes: true, relax_column_count: true, ltrim: true };
  // The parser takes a space after a closing quotation mark for text, and the marks with it.
  const tight = new TextEncoder().encode(text.replace(/" +(?=[\t;|,\n])/g, '"'));
  try {
    return parse(tight, options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const sound = Number(error.records) > 0 ? parse(tight, { ...options, to: Number(error.records) }) : [];
    const line = sound.reduce((sum, record) => sum + lineCount(record), 1);
    const message = 'A quotation mark opens a cell and none closes it. Remove it, or add the other.';
    throw new InputError([{ file, line, message }]);
  }
}

function rowsOf(records: readonly string[][]): Row[] {
  const rows: Row[] = [];
  let line = 1;
  for (const cells of records) {
    const lines = lineCount(cells);
    // In place, because a copy would double the memory that a wide file takes.
    for (let at = 0; at < cells.length; at++) cells[at] = cleanCell(cells[at]);
    if (cells.some(Boolean)) rows.push({ line, cells });
    else if (rows.at(-1)?.cells.length) rows.push({ line, cells: [] });
    line += lines;
  }
  return rows;
}

/** Cuts text into cells at commas, semicolons, tabs or bars. */
export function gridFromText(source: string, file: string): Grid {
  const unmarked = source.replace(/^\ufeff+/, '').replace(/\r\r?\n?/g, '\n');
  const declared = SEP_LINE.exec(unmarked)?.[1];
  const text = emptied(unmarked.replace(SEP_LINE, ''));
  const delimiter = declared ?? findDelimiter(text);
  checkExtent(file, extentOf(text, delimiter));
  const rows = rowsOf(parseRecords(text, delimiter, file));
  if (rows.length === 0)
    throw refusal(file, 'It is empty. It needs a header such as length,width,quantity, then one row for each size.');
  return { file, delimiter, rows };
}
