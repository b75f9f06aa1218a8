import readSheets, { type SheetData } from 'read-excel-file/universal';
import { listHeadings } from '../columns/mapped.js';
import { quoted } from '../quoted.js';
import type { Grid, ReadOptions, Row } from '../reading.js';
import { type FileKind, flagFor } from '../roles.js';
import { findHeader, holdsSize, namesSides, TITLE_ROWS } from '../table/header.js';
import { topicOf } from '../words/cell-words.js';
import { refusal } from './refusal.js';
import { DAMAGED, unpackWorkbook } from './unpack.js';

interface Sheet {
  readonly name: string;
  readonly rows: readonly Row[];
}

/** The digits that a spreadsheet keeps; beyond them lies the float noise of its formulas. */
const DIGITS = 15;

function cellText(value: unknown): string {
  if (typeof value === 'number') return String(Number.isInteger(value) ? value : Number(value.toPrecision(DIGITS)));
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '#DATE';
  return value === null ? '' : String(value).replace(/\r\n?/g, '\n');
}

function rowsOf(data: SheetData): Row[] {
  const rows: Row[] = [];
  for (const [at, values] of data.entries()) {
    const filled = values.slice(0, values.findLastIndex((value) => value !== null) + 1);
    if (filled.length === 0 && !rows.at(-1)?.cells.length) continue;
    rows.push({ line: at + 1, cells: filled.map(cellText), numeric: filled.map((value) => typeof value === 'number') });
  }
  return rows;
}

function sheetNamed(sheets: readonly Sheet[], wanted: string, file: string, flag: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name.trim().toLowerCase() === wanted.trim().toLowerCase()) ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw refusal(
    file,
    `${flag}: there is no sheet ${quoted(wanted)}. The sheets are ${listHeadings(sheets.map(({ name }) => name))}.`,
  );
}

/** The sheets that could be meant, the likeliest first: by their tables, then by their names. */
function likelySheets(sheets: readonly Sheet[], kind: FileKind, map: ReadOptions['map']): Sheet[] {
  const hasSizes = ({ rows }: Sheet): boolean => rows.slice(0, 2 * TITLE_ROWS).some(holdsSize);
  const hasHeader = ({ rows }: Sheet): boolean =>
    namesSides(findHeader({ rows }, Object.values(map ?? {}))?.headings ?? []);
  const topic = kind === 'stock' ? 'stock' : 'order';
  const narrow = (among: readonly Sheet[], test: (sheet: Sheet) => boolean): Sheet[] =>
    among.some(test) ? among.filter(test) : [...among];
  const tables = narrow(
    narrow(
      narrow(sheets, ({ rows }) => rows.length > 0),
      hasSizes,
    ),
    hasHeader,
  );
  const fitting = narrow(tables, ({ name }) => (topicOf(name) ?? topic) === topic);
  return fitting.sort((a, b) => Number(topicOf(b.name) === topic) - Number(topicOf(a.name) === topic));
}

/** One sheet of an .xlsx workbook: the one that the user names, else the one that holds a table of sizes. */
export async function readWorkbook(bytes: Uint8Array, kind: FileKind, options: ReadOptions): Promise<Grid> {
  const { file } = options;
  const flag = flagFor(kind, 'sheet');
  const { archive, hidden } = unpackWorkbook(bytes, file);
  const read = await readSheets(archive).catch(() => []);
  const sheets = read.filter(({ data }) => data).map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data) }));
  const shown = sheets.filter(({ name }) => !hidden[read.findIndex(({ sheet }) => sheet === name)]);
  if (shown.length === 0) throw refusal(file, DAMAGED);
  const [sheet, ...others] =
    options.sheet === undefined
      ? likelySheets(shown, kind, options.map)
      : [sheetNamed(sheets, options.sheet, file, flag)];
  if (sheet.rows.length === 0)
    throw refusal(file, `Sheet ${quoted(sheet.name)} is empty. Choose another with ${flag}.`);
  const unread = listHeadings(others.map(({ name }) => name));
  const warning = `${file}: Only sheet ${quoted(sheet.name)} was read, not ${unread}. Choose another with ${flag}.`;
  return {
    file,
    encoding: 'xlsx',
    sheet: sheet.name,
    sheets: sheets.map(({ name }) => name),
    rows: sheet.rows,
    warnings: others.length > 0 ? [warning] : [],
  };
}
