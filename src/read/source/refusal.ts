import { InputError } from '../../model/input-error.js';
import { LIMITS } from '../../model/limits.js';

/** A header comes on top of the rows that the limit counts. */
export const MOST_LINES = LIMITS.rows + 1;

export function refusal(file: string, message: string): InputError {
  return new InputError([{ file, message }]);
}

export function megabytes(bytes: number): string {
  return `${bytes / 2 ** 20} MB`;
}

export function tooManyRows(limit: number): string {
  return `${moreThan(limit)} rows. Split it into several files.`;
}

export type Extent = Record<'rows' | 'columns' | 'cells' | 'filledCells', number>;

export function occurrences(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) count++;
  return count;
}

/** Refuses a grid by its measures alone, before it is built. */
export function checkExtent(file: string, { rows, columns, cells, filledCells }: Extent): void {
  const refuse = (count: number, limit: number, what: string, cure: string): void => {
    if (count > limit) throw refusal(file, `${moreThan(limit)} ${what}. ${cure}`);
  };
  if (rows > MOST_LINES) throw refusal(file, tooManyRows(LIMITS.rows));
  refuse(columns, LIMITS.columns, 'columns', 'Delete those that are not needed.');
  refuse(filledCells, LIMITS.filledCells, 'filled cells', 'Delete columns that are not needed, or split the file.');
  refuse(
    cells,
    LIMITS.cells,
    'cells, empty ones included',
    'Delete empty columns, and stray cells far from the table.',
  );
}

function moreThan(limit: number): string {
  return `It has more than the limit of ${limit.toLocaleString('en')}`;
}
