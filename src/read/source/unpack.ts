import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../model/limits.js';
import { checkExtent, type Extent, megabytes, refusal } from './refusal.js';

const LAST_ROW = 2 ** 20;
const NEEDED = /^xl\/(?:[^/]+|_rels\/[^/]+|worksheets\/[^/]+)\.xml(?:\.rels)?$/;
const FILLED_CELL = /<(?:\w+:)?c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!\/)>/g;
const ROW_NUMBER = /<(?:\w+:)?row\s[^<>]*?\br=["']([^"'<>]*)/g;

export const DAMAGED =
  'It is a damaged workbook. Open it in a spreadsheet program and save it again, as .xlsx or .csv.';

function extentOf(xml: string, file: string): Extent {
  let [rows, filledCells, lastRow, lastLetters, current] = [0, 0, 0, '', ''];
  for (const [, letters, row] of xml.matchAll(FILLED_CELL)) {
    filledCells++;
    if (row !== current) rows++;
    current = row;
    lastRow = Math.max(lastRow, Number(row));
    if (letters.length > lastLetters.length || (letters.length === lastLetters.length && letters > lastLetters)) {
      lastLetters = letters;
    }
  }
  const lastColumn = [...lastLetters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  for (const [, row] of xml.matchAll(ROW_NUMBER)) if (!(Number(row) <= LAST_ROW)) throw refusal(file, DAMAGED);
  return { rows, columns: lastColumn, cells: lastRow * lastColumn, filledCells };
}

/** Unpacks by the sizes that the archive declares, which the inflater never writes past. */
function unzip(bytes: Uint8Array, file: string): Record<string, Uint8Array> {
  let size = 0;
  let files: Record<string, Uint8Array> = {};
  try {
    unzipSync(bytes, {
      filter: (entry) => {
        if (NEEDED.test(entry.name)) size += Math.max(entry.originalSize, entry.size);
        return false;
      },
    });
    if (size <= LIMITS.workbookBytes) files = unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
  } catch {
    throw refusal(file, DAMAGED);
  }
  if (size > LIMITS.workbookBytes) {
    throw refusal(
      file,
      `Unpacked, it is larger than the limit of ${megabytes(LIMITS.workbookBytes)} for a workbook. Save the sheet as .csv.`,
    );
  }
  return files;
}

/**
 * A workbook that is within the limits, as an archive without compression: the workbook reader would unpack without any
 * limit, and in workers that a page's security policy forbids. Also the positions of its hidden sheets.
 */
export function unpackWorkbook(bytes: Uint8Array, file: string): { archive: ArrayBuffer; hidden: boolean[] } {
  const files = unzip(bytes, file);
  if (!files['xl/workbook.xml'])
    throw refusal(file, 'It is an archive, but no .xlsx workbook. Save the list as .xlsx or .csv.');
  // The workbook reader builds every sheet, so their cells count together.
  const total = { cells: 0, filledCells: 0 };
  for (const name of Object.keys(files).filter((path) => !/(?:workbook|styles|sharedStrings)\.xml/.test(path))) {
    const xml = strFromU8(files[name]);
    const extent = extentOf(xml, file);
    total.cells += extent.cells;
    total.filledCells += extent.filledCells;
    checkExtent(file, { ...extent, ...total });
    // The workbook reader would turn an error such as #REF! into an empty cell; as text, it is reported.
    if (xml.includes(' t="e"')) files[name] = strToU8(xml.replaceAll(' t="e"', ' t="str"'));
  }
  const sheets = strFromU8(files['xl/workbook.xml']).match(/<(?:\w+:)?sheet\s[^<>]*/g) ?? [];
  const hidden = sheets.map((tag) => /\sstate=["'](?:hidden|veryHidden)/.test(tag));
  return { archive: zipSync(files, { level: 0 }).buffer as ArrayBuffer, hidden };
}
