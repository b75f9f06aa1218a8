import { InputError } from '../../../model/input-error.js';
import { listHeadings } from '../../columns/mapped.js';
import { quoted } from '../../quoted.js';
import type { Grid, ReadOptions } from '../../reading.js';
import { type FileKind, flagFor } from '../../roles.js';
import { refusal } from '../refusal.js';
import type { Book } from './book.js';
import { likelySheets, sheetNamed } from './choose-sheet.js';
import { sheetRows } from './sheet-rows.js';
import { DAMAGED, unpack } from './unpack.js';

async function openArchive(bytes: Uint8Array, file: string): Promise<Book> {
  const parts = unpack(bytes, file);
  const isOds = parts.mimetype?.includes('spreadsheet') && parts['content.xml'];
  if (!isOds && !parts['xl/workbook.xml'])
    throw refusal(file, 'It is an archive, but no .xlsx or .ods workbook. Save the list as .xlsx or .csv.');
  const open = isOds ? (await import('./ods.js')).openOds : (await import('./xlsx.js')).openXlsx;
  return open(parts, file).catch((error) => {
    throw error instanceof InputError ? error : refusal(file, DAMAGED);
  });
}

/** A workbook with a value in every cell. Programs other than spreadsheets write formulas without theirs. */
async function openBook(bytes: Uint8Array, file: string): Promise<Book> {
  const isArchive = bytes[0] === 'P'.charCodeAt(0);
  const book = isArchive ? await openArchive(bytes, file) : await (await import('./xls.js')).openXls(bytes, file);
  const open = book.sheets
    .flatMap(({ cells }) => [...(cells?.values() ?? [])])
    .filter(({ formula, value }) => formula !== undefined && (value === null || (book.hasPlaceholders && value === 0)));
  if (open.length > 0) (await import('./formulas.js')).workOut(book, new Set(open));
  return book;
}

/** One sheet of a workbook: the one that the user names, else the one that holds a table of sizes. */
export async function readWorkbook(bytes: Uint8Array, kind: FileKind, options: ReadOptions): Promise<Grid> {
  const { file } = options;
  const flag = flagFor(kind, 'sheet');
  const book = await openBook(bytes, file);
  const sheets = book.sheets.map((each) => ({
    name: each.name,
    hidden: each.hidden || each.veryHidden,
    ...sheetRows(each),
  }));
  const shown = sheets.filter(({ hidden }) => !hidden);
  if (shown.length === 0) throw refusal(file, DAMAGED);
  const [{ name, rows, continued }, ...others] =
    options.sheet === undefined
      ? likelySheets(shown, kind, options.map)
      : [sheetNamed(sheets, options.sheet, file, flag)];
  if (rows.length === 0) throw refusal(file, `Sheet ${quoted(name)} is empty. Choose another with ${flag}.`);

  const warnings = [...(book.warnings ?? [])];
  if (others.length > 0) {
    const unread = listHeadings(others.map((other) => other.name));
    warnings.push(`Only sheet ${quoted(name)} was read, not ${unread}. Choose another with ${flag}.`);
  }
  if (continued.length > 0) {
    const rowsLikeIt = `Line ${continued[0]}, and each like it, shares its sizes and its quantity with the line above`;
    warnings.push(`${rowsLikeIt}, so it adds no parts and its own cells were not read. Unmerge them if it should.`);
  }
  return {
    file,
    encoding: book.format,
    sheet: name,
    sheets: sheets.map((each) => each.name),
    rows,
    warnings: warnings.map((warning) => `${file}: ${warning}`),
  };
}
