import { LIMITS } from '../../model/limits.js';
import { quoted } from '../quoted.js';
import type { Grid, ReadOptions, Table } from '../reading.js';
import type { FileKind } from '../roles.js';
import { decode } from './decode.js';
import { gridFromText } from './delimited.js';
import { megabytes, refusal } from './refusal.js';

const SAVE_AGAIN = 'Save the list as .xlsx or .csv.';
const JSON_FILE = 'It is a JSON file, not a list; a saved plan goes to "platecut check" or "platecut export".';
/** The first bytes of a zip archive, and of an Excel 97-2003 workbook. */
const WORKBOOKS = ['PK\x03\x04', '\xd0\xcf\x11\xe0'];
/** Files that people try, by their first bytes. */
const OTHER_FORMATS: readonly (readonly [string, string])[] = [
  ['%PDF-', 'It is a PDF, which holds no table that can be read safely.'],
  ['<?xml', 'It is an XML file.'],
  ...['<html', '<HTML', '<!DOCTYPE', '<!doctype', '<table'].map((tag) => [tag, 'It is a web page.'] as const),
  ['{"', JSON_FILE],
  ['{\n', JSON_FILE],
];
/** A line that only a PTX file has: a part or a board, with its job and its index. */
const PTX_RECORD = /^[ \t\ufeff"]*(?:PARTS_REQ|BOARDS)"? *, *\d+ *, *\d+ *,/m;
/** Characters that are looked at to tell text from other data. */
const SAMPLE_LENGTH = 4096;

function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((char, at) => bytes[at] === char.charCodeAt(0));
}

/** Any file as cells of text; as a table where its format fixes the columns. A format's code loads only for its files. */
export async function readGrid(bytes: Uint8Array, kind: FileKind, options: ReadOptions): Promise<Grid | Table> {
  const { file } = options;
  if (bytes.length > LIMITS.fileBytes) {
    throw refusal(
      file,
      `It is larger than the limit of ${megabytes(LIMITS.fileBytes)} for a file. Split it into several files.`,
    );
  }
  if (WORKBOOKS.some((signature) => startsWith(bytes, signature)))
    return (await import('./workbook/read-workbook.js')).readWorkbook(bytes, kind, options);
  const other = OTHER_FORMATS.find(([signature]) => startsWith(bytes, signature));
  if (other) throw refusal(file, `${other[1]} ${SAVE_AGAIN}`);

  const decoded = await decode(bytes, file, options.encoding);
  const { encoding, guessed } = decoded;
  // Old programs end a file with Ctrl-Z, or pad it with zeros.
  let end = decoded.text.length;
  while (decoded.text[end - 1] === '\x1a' || decoded.text[end - 1] === '\0') end--;
  const text = decoded.text.slice(0, end);
  if (text.slice(0, SAMPLE_LENGTH).includes('\0'))
    throw refusal(file, `It holds zero bytes, so it is not a text file, nor is it a workbook. ${SAVE_AGAIN}`);
  const isPtx = /\.ptx$/i.test(file) || PTX_RECORD.test(text);
  const grid = isPtx ? (await import('./ptx/ptx-table.js')).ptxTable(text, kind, options) : gridFromText(text, file);
  if (!guessed) return { ...grid, encoding };
  const isForeign = (cell: string): boolean => /[^\t\n -~]/.test(cell);
  const example = grid.rows.find(({ cells }) => cells.some(isForeign))?.cells.find(isForeign) ?? '';
  const cure = `If ${quoted(example)} looks wrong, name the right one with --encoding.`;
  const warning = `${file}: Its encoding is unclear, and it was read as ${encoding}. ${cure}`;
  return { ...grid, encoding, warnings: [...(grid.warnings ?? []), warning] };
}
