import { parseCellRef, readXlsx } from 'hucre/xlsx';
import { checkExtent, type Extent } from '../refusal.js';
import type { Book } from './book.js';
import { type Parts, packed } from './unpack.js';

const ROW_OR_CELL = /<(?:\w+:)?(row|c)(?=[\s/>])(?:[^<>]*?\sr=["']([A-Za-z]*)(\d*))?/g;
const UNADDRESSED_CELL = /<(?:\w+:)?c(?=[\s/>])(?![^<>]*\sr=)/;
const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
/** The type of a formula's text, where none is stored. */
const TYPE_WITHOUT_VALUE = / t="str"(?=[^<>]*><f[^<>]*>[^<]*<\/f><\/c>)/g;
/** A number format with text or a fraction in it. */
const TELLING_FORMAT = /formatCode="[^"]*(?:&quot;|\\|\?\/)|formatCode='|numFmtId="1[23]"/;

/** The extent of the cells that the reader would build. */
function extentOf(xml: string): Extent {
  let [row, column, rows, filledCells, lastRow, columns, counted] = [0, 0, 0, 0, 0, 0, 0];
  for (let found = ROW_OR_CELL.exec(xml); found; found = ROW_OR_CELL.exec(xml)) {
    const letters = found[2];
    if (found[1] === 'row') {
      [row, column] = [Number(found[3]) || row + 1, 0];
      continue;
    }
    const own = letters ? Number(found[3]) : row;
    column = letters ? parseCellRef(letters).col + 1 : column + 1;
    filledCells++;
    if (own !== counted) rows++;
    counted = own;
    lastRow = Math.max(lastRow, counted);
    columns = Math.max(columns, column);
  }
  return { rows, columns, cells: lastRow * columns, filledCells };
}

/** The reader would take a sheet that is only a chart for a worksheet that is missing. */
function withoutCharts(parts: Parts): string {
  const links = parts['xl/_rels/workbook.xml.rels']?.match(/<(?:\w+:)?Relationship\s[^<>]*/g) ?? [];
  const others = new Set(
    links.filter((link) => !/\/worksheet["']/.test(link)).map((link) => /\sId=["']([^"']*)/.exec(link)?.[1]),
  );
  return parts['xl/workbook.xml'].replace(/<(?:\w+:)?sheet\s[^<>]*\/>/g, (tag) =>
    others.has(/:id=["']([^"']*)/.exec(tag)?.[1]) ? '' : tag,
  );
}

/** An .xlsx or .xlsm workbook that is within the limits. */
export async function openXlsx(parts: Parts, file: string): Promise<Book> {
  const tidy: Parts = { ...parts, 'xl/workbook.xml': withoutCharts(parts) };
  // The reader builds every sheet, so their cells count together.
  const total = { cells: 0, filledCells: 0 };
  for (const [name, xml] of Object.entries(parts).filter(([, text]) => text.includes('sheetData'))) {
    // Forms are often ruled far beyond their contents, and the reader would fill all that with empty cells.
    tidy[name] = (UNADDRESSED_CELL.test(xml) ? xml : xml.replace(EMPTY_CELL, '')).replace(TYPE_WITHOUT_VALUE, '');
    const extent = extentOf(tidy[name]);
    total.cells += extent.cells;
    total.filledCells += extent.filledCells;
    checkExtent(file, { ...extent, ...total });
  }
  const readStyles = TELLING_FORMAT.test(parts['xl/styles.xml'] ?? '');
  const hasPlaceholders = /fullCalcOnLoad=["'](?:1|true)/.test(parts['xl/workbook.xml']);
  return { ...(await readXlsx(packed(tidy), { readStyles })), format: 'xlsx', hasPlaceholders };
}
