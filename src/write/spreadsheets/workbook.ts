import { strFromU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/universal';
import { getCellAddress, sanitizeTextContent } from 'write-excel-file/utility';
import { withPrintSetup } from './print-setup.js';
import type { Cell, Spreadsheet } from './spreadsheet.js';

/** A spreadsheet on a sheet, with its headings bold and frozen. */
export interface Sheet extends Spreadsheet {
  readonly name: string;
}

/** A sheet is built in memory, at about 50 bytes a cell. This also keeps it within Excel's million rows. */
const MOST_CELLS = 4_000_000;
/** Excel's limit for one cell. */
const MOST_CHARACTERS = 32_767;
/** In characters. */
const COLUMN_WIDTH = { least: 8, most: 48, margin: 2 };
/** Rows joined into one string at a time, which takes far less memory than their pieces. */
const BATCH = 1000;
/** Higher levels make a smaller file, and take longer. */
const ZIP_LEVEL = 3;

/**
 * An .xlsx file of the sheets that have rows. Printed pages have `footer`.
 *
 * The library makes the workbook with its styles and headings, and the rows are put in afterwards. Given the rows too,
 * it would pack any sheet above 160 kB in a `blob:` worker, which the web page's security policy forbids.
 */
export async function workbookBytes(
  sheets: readonly Sheet[],
  footer: string,
  warn: (message: string) => void,
): Promise<Uint8Array> {
  const filled = sheets
    .map((sheet) => ({ ...sheet, ...rowsXml(sheet, warn) }))
    .filter(({ chunks }) => chunks.length > 0);
  const frames = filled.map(({ name, headings, widths }) => ({
    sheet: name,
    data: [headings.map((heading) => ({ value: sharedText(heading), fontWeight: 'bold' as const }))],
    columns: widths.map((width) => ({ width })),
    stickyRowsCount: 1,
  }));
  const blob = await writeXlsxFile(frames).toBlob();
  const files = unzipSync(new Uint8Array(await blob.arrayBuffer()));
  for (const [index, { chunks }] of filled.entries()) {
    const path = `xl/worksheets/sheet${index + 1}.xml`;
    const [start, end] = withPrintSetup(strFromU8(files[path]), footer).split('</sheetData>');
    files[path] = new Uint8Array(await new Blob([start, ...chunks, '</sheetData>', end]).arrayBuffer());
  }
  return zipSync(files, { level: ZIP_LEVEL });
}

function rowsXml(
  { name, headings, rows }: Sheet,
  warn: (message: string) => void,
): { chunks: string[]; widths: number[] } {
  const lengths = headings.map((heading) => heading.length);
  const chunks: string[] = [];
  const batch: string[] = [];
  let count = 0;
  for (const row of rows) {
    if (++count * headings.length > MOST_CELLS) {
      const note = `The sheet "${name}" is too large for plan.xlsx and is left empty. Use the csv format for it.`;
      warn(note);
      return { chunks: [rowXml([note], 1)], widths: [] };
    }
    for (const [index, cell] of row.entries()) lengths[index] = Math.max(lengths[index] ?? 0, `${cell ?? ''}`.length);
    if (batch.push(rowXml(row, count)) === BATCH) chunks.push(batch.splice(0).join(''));
  }
  if (batch.length > 0) chunks.push(batch.join(''));
  const { least, most, margin } = COLUMN_WIDTH;
  return { chunks, widths: lengths.map((length) => Math.min(most, Math.max(least, length + margin))) };
}

/** `index` counts from 0, at the headings. A text cell is never a formula, whatever it starts with. */
function rowXml(row: readonly Cell[], index: number): string {
  const cells = row.map((cell, column) => {
    if (cell === undefined || cell === '') return '';
    const address = getCellAddress(index, column);
    if (typeof cell === 'number') return `<c r="${address}"><v>${cell}</v></c>`;
    const space = cell === cell.trim() ? '' : ' xml:space="preserve"';
    return `<c r="${address}" t="inlineStr"><is><t${space}>${sanitizeTextContent(excelText(cell))}</t></is></c>`;
  });
  return `<row r="${index + 1}">${cells.join('')}</row>`;
}

/** Excel reads `_x000D_` as a character code, unless the first underscore is itself written as one. */
function excelText(text: string): string {
  const short = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS - 1)}…` : text;
  return short.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
}

/** The library looks strings up in a plain object, where `constructor` is taken. It drops the added character later. */
function sharedText(text: string): string {
  return text in Object.prototype ? `${text}\0` : excelText(text);
}
