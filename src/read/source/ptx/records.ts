import { CsvError, parse } from 'csv-parse/browser/esm/sync';
import { InputError } from '../../../model/input-error.js';
import { LIMITS } from '../../../model/limits.js';
import { PTX_FIELDS, type PtxField, type PtxRecord } from '../../../model/ptx.js';
import { quoted } from '../../quoted.js';
import { refusal, tooManyRows } from '../refusal.js';

/** A line of a PTX file. A field that it drops is empty. */
export type Line<Name extends PtxRecord> = Readonly<Record<PtxField<Name>, string>> & { readonly line: number };

export interface PtxFile {
  readonly name: string;
  all<Name extends PtxRecord>(record: Name): Line<Name>[];
  /** An error at a line's field. */
  fault(line: { readonly line: number }, field: string, message: string): InputError;
}

/** Lines are split only when their record is asked for, so that a file's patterns cost nothing. */
export function ptxFile(text: string, name: string): PtxFile {
  const lines = text.split(/\r\n?|\n/);
  const fault: PtxFile['fault'] = ({ line }, column, message) =>
    new InputError([{ file: name, line, column, message }]);
  const all = <Name extends PtxRecord>(record: Name): Line<Name>[] => {
    const start = new RegExp(`^\\s*"?${record}"?\\s*,`, 'i');
    const found = [...lines.keys()].filter((index) => start.test(lines[index]));
    if (found.length > LIMITS.rows) throw refusal(name, tooManyRows(LIMITS.rows));
    return found.map((index) => {
      const cells = cellsOf(lines[index], name, index + 1);
      const fields = PTX_FIELDS[record].map((field, at) => [field, cells[at + 1]?.trim() ?? '']);
      return { ...Object.fromEntries(fields), line: index + 1 };
    });
  };
  return { name, all, fault };
}

/** A field that holds a number, zero or more; nothing where it is empty. */
export function numberIn<Field extends string>(
  file: PtxFile,
  line: Readonly<Record<NoInfer<Field>, string>> & { readonly line: number },
  field: Field,
): number | undefined {
  const text: string = line[field];
  if (text === '') return undefined;
  if (/^\+?(?:\d{1,15}\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw file.fault(
    line,
    field,
    `${quoted(text)} is not a number. If a name before it holds a comma, put it in quotation marks.`,
  );
}

function cellsOf(text: string, file: string, line: number): string[] {
  if (!text.includes('"')) return text.split(',');
  try {
    // The parser takes a space after a closing quotation mark for text, and the marks with it.
    const tight = text.replace(/("(?:[^"]|"")*") +(?=,|$)|"(?:[^"]|"")*"/g, (whole, closed = whole) => closed);
    return parse(new TextEncoder().encode(tight), { relax_quotes: true, ltrim: true })[0];
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new InputError([
      { file, line, message: 'A quotation mark opens a field and none closes it. Add the other.' },
    ]);
  }
}
