import { parseCellRef, readXlsx } from 'hucre/xlsx';
import { checkExtent, type Extent, occurrences } from '../refusal.js';
import type { Book } from './book.js';
import { type Parts, packed } from './unpack.js';

const ROW = /<(\w+:)?row(?=[\s/>])(?:[^<>]*?\sr=["'](\d+))?/g;
const ADDRESS = /^[^<>]*?\sr=["']([A-Z]+\d+)/;
const UNADDRESSED_CELL = /<(?:\w+:)?c(?=[\s/>])(?![^<>]*\sr=)/;
const EMPTY_CELL = /<(?:\w+:)?c\s[^<>]*(?:\/>|><\/(?:\w+:)?c>)/g;
/** The type of a formula's text, where none is stored. */
const TYPE_WITHOUT_VALUE = / t="str"(?=[^<>]*><f[^<>]*>[^<]*<\/f><\/c>)/g;
/** A number format with text or a fraction in it. */
const TELLING_FORMAT = /formatCode="[^"]*(?:&quot;|\\|\?\/)|formatCode='|numFmtId="1[23]"/;

/** The extent of the cells that the reader would build. A row's cells are in order, so its last is its farthest. */
function extentOf(xml: string): Extent {
  const extent = { rows: 0, columns: 0, cells: 0, filledCells: 0 };
  let [line, lastLine] = [0, 0];
  const starts = xml.matchAll(ROW);
  for (let next = starts.next().value; next; ) {
    const start = next;
    next = starts.next().value;
    line = Number(start[2] ?? line + 1);
    const row = xml.slice(start.index, next?.index ?? xml.indexOf('sheetData>', start.index));
    const tag = `<${start[1] ?? ''}c`;
    const cells = occurrences(row, tag);
    if (cells === 0) continue;
    const address = ADDRESS.exec(row.slice(row.lastIndexOf(tag) + 1))?.[1];
    const last = address ? parseCellRef(address) : { row: 0, col: 0 };
    extent.rows++;
    extent.filledCells += cells;
    extent.columns = Math.max(extent.columns, cells, last.col + 1);
    lastLine = Math.max(lastLine, line, last.row + 1);
  }
  return { ...extent, cells: lastLine * extent.columns };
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
    const filled = xml.replace(EMPTY_CELL, '');
    const needsAll = filled.length < xml.length && UNADDRESSED_CELL.test(xml);
    tidy[name] = (needsAll ? xml : filled).replace(TYPE_WITHOUT_VALUE, '');
    const extent = extentOf(tidy[name]);
    total.cells += extent.cells;
    total.filledCells += extent.filledCells;
    checkExtent(file, { ...extent, ...total });
  }
  const readStyles = TELLING_FORMAT.test(parts['xl/styles.xml'] ?? '');
  const hasPlaceholders = /fullCalcOnLoad=["'](?:1|true)/.test(parts['xl/workbook.xml']);
  return { ...(await readXlsx(packed(tidy), { readStyles })), format: 'xlsx', hasPlaceholders };
}
