import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../model/input-error.js';
import type { Grid, Row } from '../reading.js';
import { headingScore, holdsSize, isMeasure, namesSides, TITLE_ROWS } from '../table/header.js';
import { isMarkdown, markdownGrid } from './markdown.js';
import { checkExtent, type Extent, MOST_LINES, occurrences, refusal } from './refusal.js';
import { typedGrid, typedSizes } from './typed-list.js';

/** In order of preference: a comma is the likeliest to be there for another reason. */
const DELIMITERS = ['\t', ';', '|', ','];
/** Characters that are looked at to tell the delimiter. */
const SAMPLE_LENGTH = 16_384;
const SEP_LINE = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
/** The apostrophe that keeps a spreadsheet from running text as a formula. */
const FORMULA_GUARD = /^'(?=[=+\-@\t\n])/;
/** `="0720"`, the other way to keep a cell as text. */
const TEXT_FORMULA = /^="([^"]*)"$/;

interface Trial {
  readonly delimiter: string;
  /** The score of the header that it shows, the lines that it cuts into sizes, and those that it cuts at all. */
  readonly header: number;
  readonly sized: number;
  readonly split: number;
}

function cleanCell(cell: string): string {
  const text = cell.trim();
  return text[0] === "'" || text[0] === '=' ? text.replace(FORMULA_GUARD, '').replace(TEXT_FORMULA, '$1') : text;
}

/** Lines that hold only delimiters, or a ruler such as `+---+---+`, become empty. */
function emptied(text: string): string {
  return text.replace(/^[ \t,;|]+$|^[-=+| ]{4,}$/gm, '').trimEnd();
}

/** A quick reading that is good enough to compare delimiters by. */
function roughRows(lines: readonly string[], delimiter: string): Row[] {
  return lines.map((text, at) => ({
    line: at + 1,
    cells: text.split(delimiter).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')),
  }));
}

/** How well a delimiter cuts some lines. */
function trialOf(lines: readonly string[], delimiter: string): Trial {
  const rows = roughRows(lines, delimiter).filter(({ cells }) => cells.length > 1);
  const header = rows.find((row) => !holdsSize(row) && namesSides(row.cells));
  const sized = rows.filter(holdsSize).length;
  return { delimiter, header: header ? headingScore(header.cells) : 0, sized, split: rows.length };
}

/** The delimiter that shows a header; without one, that which cuts the most lines into sizes. */
function bestTrial(lines: readonly string[]): Trial {
  const trials = DELIMITERS.map((delimiter) => trialOf(lines, delimiter));
  const [best] = trials.sort((a, b) => b.header - a.header || b.sized - a.sized || b.split - a.split);
  return best.split > 0 ? best : { ...best, delimiter: ',' };
}

/** Columns that are lined up with spaces, or parted by single ones in every line, with tabs instead. */
function withTabs(text: string, lines: readonly string[]): string | undefined {
  // The space in `22 1/2` parts nothing.
  const gaps = /\d \d+\/\d/.test(text) ? [/ {2,}/g] : [/ {2,}/g, / +/g];
  const gap = gaps.find((each) => {
    const cut = lines.map((line) => line.trim().replace(each, '\t'));
    const widths = new Set(
      roughRows(cut, '\t')
        .filter(holdsSize)
        .map(({ cells }) => cells.length),
    );
    return widths.size === 1 && trialOf(cut, '\t').sized > 0;
  });
  return gap && text.replace(/^ +| +$/gm, '').replace(gap, '\t');
}

/** A lone quotation mark under a row of as many cells is a ditto mark, and opens nothing. */
function withQuotedDittos(text: string, delimiter: string): string {
  if (!text.includes('"')) return text;
  const width = (line = ''): number => occurrences(line, delimiter);
  const escaped = (line: string, at: number, lines: readonly string[]): string => {
    if (!/(?:^|[\t;|,]) *" *(?:[\t;|,]|$)/.test(line) || width(line) !== width(lines[at - 1])) return line;
    if (/^[^"]*"(?:[\t;|,]|$)/.test(lines[at + 1] ?? '') && width(lines[at + 1]) !== width(line)) return line;
    return line
      .split(delimiter)
      .map((cell) => (cell.trim() === '"' ? '""""' : cell))
      .join(delimiter);
  };
  return text.split('\n').map(escaped).join('\n');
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

function delimitedGrid(text: string, delimiter: string, file: string): Grid {
  checkExtent(file, extentOf(text, delimiter));
  const rows = rowsOf(parseRecords(withQuotedDittos(text, delimiter), delimiter, file));
  if (rows.length === 0)
    throw refusal(file, 'It is empty. It needs a header such as length,width,quantity, then one row for each size.');
  return { file, delimiter, rows };
}

/** Cuts text into cells: at commas, semicolons, tabs, bars or spaces, as Markdown, or as a list typed line by line. */
export function gridFromText(source: string, file: string): Grid {
  const unmarked = source.replace(/^\ufeff+/, '').replace(/\r\r?\n?/g, '\n');
  if (isMarkdown(unmarked)) {
    checkExtent(file, extentOf(unmarked, '|'));
    return markdownGrid(unmarked, file);
  }
  const declared = SEP_LINE.exec(unmarked)?.[1];
  const text = emptied(unmarked.replace(SEP_LINE, ''));
  if (declared) return delimitedGrid(text, declared, file);
  const lines = text.slice(0, SAMPLE_LENGTH).split('\n').filter(Boolean).slice(0, TITLE_ROWS);
  const best = bestTrial(lines);
  if (best.header > 0 || (lines.length > 0 && namesSides([lines[0]]) && lines.slice(1).every(isMeasure)))
    return delimitedGrid(text, best.delimiter, file);
  const tabbed = best.sized === 0 ? withTabs(text, lines) : undefined;
  const hasHeader = tabbed !== undefined && trialOf(tabbed.slice(0, SAMPLE_LENGTH).split('\n'), '\t').header > 0;
  if (!hasHeader && typedSizes(lines) > best.sized) {
    checkExtent(file, extentOf(text, '\t'));
    return typedGrid(text, file);
  }
  return tabbed ? delimitedGrid(tabbed, '\t', file) : delimitedGrid(text, best.delimiter, file);
}
