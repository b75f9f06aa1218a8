import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';
import { TITLE_ROWS } from '../table/header.js';

/** Titles and a header come on top of the rows that the limit counts. */
export const MOST_LINES = LIMITS.rows + TITLE_ROWS;
/** Far more than any cut list has; a wider grid is refused before it is built. */
const MOST_COLUMNS = 1000;

export function refusal(file: string, message: string): InputError {
  return new InputError([{ file, message }]);
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}

export function tooManyRows(limit: number): string {
  return `It has more than the limit of ${limit.toLocaleString('en')} rows. Split it into several files.`;
}

/** Refuses a grid by its measures alone. */
export function checkExtent(file: string, rows: number, columns: number): void {
  if (rows > MOST_LINES) throw refusal(file, tooManyRows(LIMITS.rows));
  if (columns > MOST_COLUMNS) {
    throw refusal(
      file,
      `It has more than the limit of ${MOST_COLUMNS.toLocaleString('en')} columns. Delete those that are not needed.`,
    );
  }
}
