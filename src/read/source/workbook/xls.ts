import { readXls } from 'hucre/xlsx';
import { checkExtent, refusal } from '../refusal.js';
import type { Book } from './book.js';

/** A number format that shows a unit other than millimetres, such as `0.0" cm"`. */
const FORMAT_WITH_UNIT = /[0#?](?:\\? )?(?:" ?(?:cm|m|in|ft)"|\\c\\m)|(?:\?\/\?+|0\.0+)\\"/;

/** An Excel 97-2003 workbook. Its reader shows values, dates and merges, but no number formats. */
export async function openXls(bytes: Uint8Array, file: string): Promise<Book> {
  const { sheets } = await readXls(bytes).catch(() => {
    const kind = 'It is a workbook with a password, a damaged one, or one from before Excel 97.';
    throw refusal(file, `${kind} Save the list as .xlsx or .csv, without a password.`);
  });
  for (const { rows } of sheets) {
    const cells = rows.reduce((sum, row) => sum + row.length, 0);
    checkExtent(file, { rows: 0, columns: 0, cells, filledCells: 0 });
  }
  const [format] = FORMAT_WITH_UNIT.exec(new TextDecoder('latin1').decode(bytes).replaceAll('\0', '')) ?? [];
  const warning = `A number format shows a unit (${format}), which is not read from .xls. Save it as .xlsx, or check the unit.`;
  return { format: 'xls', sheets, warnings: format ? [warning] : [] };
}
