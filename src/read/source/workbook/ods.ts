import { readOds } from 'hucre/ods';
import { scanLength } from '../../numbers/written-length.js';
import { checkExtent, type Extent } from '../refusal.js';
import type { Book } from './book.js';
import { type Parts, packed } from './unpack.js';

/** The reader passes over rows that are grouped, or repeated on each printed page. */
const ROW_WRAPPER = /<\/?table:table-(?:header-rows|row-group|rows)(?:\s[^<>]*)?>/g;
/** With its style, the reader would build an empty cell a million times over. */
const STYLE_OF_CELL = /(<table:table-cell\s[^<>]*?)table:style-name="[^"]*"/g;
const NUMBER_CELL = /<table:table-cell\s([^<>]*office:value="([^"]*)"[^<>]*)>\s*<text:p>([^<]*)<\/text:p>/g;
const TABLE_ROW_OR_CELL = /<table:(table|table-row|table-cell|covered-table-cell)(?=[\s/>])([^<>]*)>/g;
const HIDDEN_STYLE =
  /<style:style\s[^<>]*style:name="([^"]*)"[^<>]*>\s*<style:table-properties[^<>]*table:display="false"/g;

/** A number that is shown with a unit becomes text with that unit. */
function withShownUnit(cell: string, attributes: string, value: string, shown: string): string {
  const unit = scanLength(shown.replaceAll('&quot;', '"').replaceAll('&apos;', "'"))?.unit;
  if (!unit) return cell;
  // A fourth decimal rules out thousands.
  const digits = /\.\d{3}$/.test(value) ? `${value}0` : value;
  return `<table:table-cell ${attributes.replace('office:value-type="float"', 'office:value-type="string"')}><text:p>${digits} ${unit}</text:p>`;
}

/** The extent of all sheets together, with each repeat counted. */
function extentOf(xml: string): Extent {
  const extent = { rows: 0, columns: 0, cells: 0, filledCells: 0 };
  let [column, lastColumn, rowRepeat, sheetRows] = [0, 0, 1, 0];
  for (const [, tag, attributes] of xml.matchAll(TABLE_ROW_OR_CELL)) {
    const repeat = Number(/-repeated="(\d+)"/.exec(attributes)?.[1] ?? 1);
    if (tag === 'table') sheetRows = 0;
    else if (tag === 'table-row') [column, lastColumn, rowRepeat] = [0, 0, repeat];
    else column += repeat;
    if (tag !== 'table-cell' || (attributes.endsWith('/') && !/value|formula|spanned/.test(attributes))) continue;
    if (lastColumn === 0) sheetRows += rowRepeat;
    extent.rows = Math.max(extent.rows, sheetRows);
    extent.columns = Math.max(extent.columns, column);
    extent.cells += rowRepeat * (column - lastColumn);
    extent.filledCells += rowRepeat * repeat;
    lastColumn = column;
  }
  return extent;
}

/** An OpenDocument workbook that is within the limits. */
export async function openOds(parts: Parts, file: string): Promise<Book> {
  const xml = parts['content.xml']
    .replace(ROW_WRAPPER, '')
    .replace(STYLE_OF_CELL, '$1')
    .replace(NUMBER_CELL, withShownUnit);
  checkExtent(file, extentOf(xml));
  const { sheets } = await readOds(packed({ mimetype: parts.mimetype, 'content.xml': xml }));
  const hiddenStyles = new Set([...xml.matchAll(HIDDEN_STYLE)].map(([, name]) => name));
  const styles = (xml.match(/<table:table\s[^<>]*/g) ?? []).map(
    (tag) => /table:style-name="([^"]*)"/.exec(tag)?.[1] ?? '',
  );
  return { format: 'ods', sheets: sheets.map((sheet, at) => ({ ...sheet, hidden: hiddenStyles.has(styles[at]) })) };
}
