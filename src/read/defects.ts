import type { Rectangle } from '../model/geometry.js';
import { InputError, type InputFault } from '../model/input-error.js';
import type { Stock } from '../model/job.js';
import { defectFinding } from '../model/job-faults.js';
import type { Length, Unit } from '../model/length.js';
import { normalName } from '../model/material.js';
import { parseHeading } from './columns/heading.js';
import { quoted } from './quoted.js';
import type { ReadOptions, Row } from './reading.js';
import { defectLength, SWAPPED_PLATE } from './rows/defects.js';
import { readGrid } from './source/read-grid.js';
import type { StockReading } from './stock.js';

/** The columns of a defects file, each with the headings that it may have. */
const COLUMNS = {
  stock: ['stock', 'plate', 'sheet', 'name'],
  x: ['x'],
  y: ['y'],
  length: ['length'],
  width: ['width'],
} as const;
type Column = keyof typeof COLUMNS;

type Options = Pick<ReadOptions, 'file' | 'encoding' | 'decimal'> & { readonly unit: Unit };

/** Gives the stock the defects that a file lists by the names of its rows. Throws an InputError with all faults. */
export async function withDefectsFile(
  { stock, swapped }: Pick<StockReading, 'stock' | 'swapped'>,
  bytes: Uint8Array,
  options: Options,
): Promise<{ stock: Stock[]; warnings: string[] }> {
  const { file, unit } = options;
  const grid = await readGrid(bytes, 'stock', options);
  const [header, ...rows] = grid.rows.filter(({ cells }) => cells.some(Boolean));
  const at = columnsOf(
    header,
    file,
    stock.every(({ bar }) => bar),
  );
  const added = stock.map((): Rectangle[] => []);
  const faults: InputFault[] = [];
  for (const { line, cells, numeric } of rows) {
    const fault = (message: string, column?: Column): void =>
      void faults.push({ file, line, message, column: column && header.cells[at[column]] });
    const name = cells[at.stock] ?? '';
    const owners = [...stock.keys()].filter((row) => name && normalName(stock[row].name) === normalName(name));
    const isOnBar = owners.length > 0 && owners.every((row) => stock[row].bar);
    const lengthIn = (column: Exclude<Column, 'stock'>): Length => {
      const text = cells[at[column]] ?? '';
      if (isOnBar && (column === 'y' || column === 'width')) return 0;
      const decimal = numeric?.[at[column]] ? '.' : options.decimal;
      const length = defectLength(text, parseHeading(header.cells[at[column]] ?? '').unit ?? unit, decimal);
      if (length === undefined)
        fault(`${quoted(text)} is no clear length. Write a number such as 1250 or 12.5.`, column);
      return length ?? 0;
    };
    const defect = { x: lengthIn('x'), y: lengthIn('y'), length: lengthIn('length'), width: lengthIn('width') };
    if (owners.length === 0)
      fault(`${quoted(name)} is the name of no stock row. Correct it, or delete the row.`, 'stock');
    for (const row of owners) {
      const finding = defectFinding(stock[row], defect, unit);
      if (swapped[row]) fault(SWAPPED_PLATE);
      else if (finding) fault(`On ${quoted(name)}, ${finding}. Check its x, its y and their unit.`);
      else added[row].push(defect);
    }
  }
  if (faults.length > 0) throw new InputError(faults);
  const shared = stock.filter((row, index) => added[index].length > 0 && (row.quantity ?? Infinity) > 1);
  return {
    stock: stock.map((row, index) =>
      added[index].length > 0 ? { ...row, defects: [...(row.defects ?? []), ...added[index]] } : row,
    ),
    warnings: shared.map(
      ({ name = '' }) =>
        `${file}: Every plate of ${quoted(name)} is taken to have these defects. If only one has, give it a stock row of its own.`,
    ),
  };
}

/** Bars need no `y` and no `width`. */
function columnsOf(header: Row | undefined, file: string, areBars: boolean): Record<Column, number> {
  const words = (header?.cells ?? []).map((heading) => normalName(heading).replace(/\s*[([].*$/, ''));
  const find = (column: Column): number =>
    COLUMNS[column].map((word) => words.indexOf(word)).find((index) => index >= 0) ?? -1;
  const at = { stock: find('stock'), x: find('x'), y: find('y'), length: find('length'), width: find('width') };
  const needed: readonly Column[] = areBars ? ['stock', 'x', 'length'] : ['stock', 'x', 'y', 'length', 'width'];
  const missing = needed.filter((column) => at[column] < 0);
  if (missing.length === 0) return at;
  const message = `No column is headed ${missing.join(', ')}. Begin the file with the line ${needed.join()}.`;
  throw new InputError([{ file, line: header?.line, message }]);
}
