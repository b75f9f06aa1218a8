import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../model/input-error.js';
import type { Grid, Row } from '../reading.js';
import { headingScore, holdsSize, namesSides, TITLE_ROWS } from '../table/header.js';
import { checkExtent, refusal } from './refusal.js';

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

function lineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Lines that hold only delimiters, or a ruler such as `|---|---|`, become empty; runs of them cost the parser nothing. */
function emptied(text: string): string {
  return text.replace(/^[ \t,;|]+$|^\|[-:| ]+$/gm, '');
}

/** A quick reading that is good enough to compare delimiters by: quoted text is blanked out of the way. */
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

/** Counts rows and columns without building them, so that a file past the limits costs no memory. */
function checkSize(text: string, delimiter: string, file: string): void {
  const code = delimiter.charCodeAt(0);
  let [rows, widest, columns, lineStart] = [0, 1, 1, 0];
  for (let at = 0; at <= text.length; at++) {
    const char = at < text.length ? text.charCodeAt(at) : 10;
    if (char === code) widest = Math.max(widest, ++columns);
    else if (char === 10) {
      if (at > lineStart) rows++;
      [columns, lineStart] = [1, at + 1];
    }
  }
  checkExtent(file, rows, widest);
}

function parseRows(text: string, delimiter: string, file: string): Row[] {
  const rows: Row[] = [];
  let line = 1;
  const keep = (record: string[]): null => {
    const cells = record.map(cleanCell);
    if (cells.some(Boolean)) rows.push({ line, cells });
    else if (rows.at(-1)?.cells.length) rows.push({ line, cells: [] });
    line += record.reduce((count, cell) => count + lineBreaks(cell), 1);
    return null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_quotes: true,
      relax_column_count: true,
      ltrim: true,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const message = 'A quotation mark opens a cell and none closes it. Remove it, or add the other.';
    throw new InputError([{ file, line, message }]);
  }
  return rows;
}

/** Cuts text into cells at commas, semicolons, tabs or bars. */
export function gridFromText(source: string, file: string): Grid {
  const unmarked = source.replace(/^\ufeff+/, '').replace(/\r\r?\n?/g, '\n');
  const declared = SEP_LINE.exec(unmarked)?.[1];
  const text = emptied(unmarked.replace(SEP_LINE, ''));
  const delimiter = declared ?? findDelimiter(text);
  checkSize(text, delimiter, file);
  const rows = parseRows(text, delimiter, file);
  if (rows.length === 0)
    throw refusal(file, 'It is empty. It needs a header such as length,width,quantity, then one row for each size.');
  return { file, delimiter, rows };
}
