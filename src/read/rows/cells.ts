import type { DecimalMark } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { scanCount, scanPrice } from '../numbers/amount.js';
import { isAmbiguous, type Readings, smallerReading } from '../numbers/digits.js';
import { quoted } from '../quoted.js';
import type { Row, Table } from '../reading.js';
import type { Role } from '../roles.js';
import { isNothing, isUnlimited, yesOrNo } from '../words/cell-words.js';
import type { ColumnIndex, Notation } from './notation.js';

/** One row, with all that is needed to read it. A reader reports a bad cell and goes on, so all faults come in one go. */
export interface Cells {
  readonly table: Table;
  readonly at: ColumnIndex;
  readonly notation: Notation;
  readonly row: Row;
  /** The material that the last section above the row named. */
  readonly section?: string;
  fault(role: Role, message: string): undefined;
  /** Equal warnings are joined into one that lists their lines. */
  warn(message: string): void;
}

const MARK_NAMES = { '.': 'point', ',': 'comma' } as const;

export function textIn({ row, at }: Pick<Cells, 'row' | 'at'>, role: Role): string {
  const column = at[role];
  return column === undefined ? '' : (row.cells[column] ?? '');
}

/** The mark that a file's delimiter implies. Semicolons go with either mark, so they only vouch for a decimal comma. */
function impliedMark(delimiter: string | undefined, readings: Readings): DecimalMark | undefined {
  if (delimiter === ',') return '.';
  return delimiter === ';' && readings[','] === smallerReading(readings) ? ',' : undefined;
}

/**
 * The number that some digits mean. Doubt is settled by --decimal, else by the column, else by the other columns or the
 * delimiter; those last two are too weak to be believed when they give less than `least`.
 */
export function settle(cells: Cells, role: Role, readings: Readings, least = 0): number | undefined {
  const { notation, row, at, table } = cells;
  if (readings['.'] === readings[',']) return readings['.'];
  if (row.numeric?.[at[role] ?? -1]) return readings['.'];
  const text = quoted(textIn(cells, role));
  if (notation.decimal) {
    const name = MARK_NAMES[notation.decimal];
    return (
      readings[notation.decimal] ??
      cells.fault(role, `${text} is not a number with a decimal ${name}. Correct it, or change --decimal.`)
    );
  }
  if (!isAmbiguous(readings)) return smallerReading(readings);

  const own = [...(notation.marks.get(role) ?? [])];
  const hinted = notation.fileMark ?? (notation.marks.size === 0 ? impliedMark(table.delimiter, readings) : undefined);
  const mark = own.length === 1 ? own[0] : hinted && (readings[hinted] ?? 0) >= least ? hinted : undefined;
  if (!mark) {
    const either = `${readings['.']} (--decimal .) or ${readings[',']} (--decimal ,)`;
    return cells.fault(role, `${text} could be ${either}. Give that flag, or write it without a thousands mark.`);
  }
  // Three decimals are ordinary; a mark that turns out to group thousands, or a tiny result, deserves a look.
  const value = readings[mark] ?? 0;
  if (value > smallerReading(readings) || value < least) {
    const [written, meaning] = [
      value > smallerReading(readings) !== (mark === '.') ? 'point' : 'comma',
      value < least ? 'a decimal' : 'a thousands',
    ];
    cells.warn(
      `A ${written} before three digits was read as ${meaning} mark, going by the rest of the file. --decimal changes that.`,
    );
  }
  return value;
}

/** A whole number of copies, zero or more; undefined for an empty cell. */
export function countIn(cells: Cells, role: Role): number | undefined {
  const text = textIn(cells, role);
  if (isNothing(text)) return undefined;
  const readings = scanCount(text);
  const count = readings ? settle(cells, role, readings) : Number.NaN;
  if (count === undefined) return undefined;
  if (!Number.isInteger(count))
    return cells.fault(role, `${quoted(text)} is not a quantity. Write a whole number such as 4.`);
  if (count <= LIMITS.quantity) return count;
  return cells.fault(
    role,
    `${quoted(text)} is over the limit of ${LIMITS.quantity.toLocaleString('en')} copies in a row.`,
  );
}

/** How many there are at most; undefined for no limit. */
export function capIn(cells: Cells): number | undefined {
  return isUnlimited(textIn(cells, 'quantity')) ? undefined : countIn(cells, 'quantity');
}

/** A price or value, zero or more. */
export function amountIn(cells: Cells, role: 'cost' | 'value'): number | undefined {
  const text = textIn(cells, role);
  if (isNothing(text)) return undefined;
  const readings = scanPrice(text);
  if (!readings)
    return cells.fault(role, `${quoted(text)} is not a ${role}. Write a number such as 62.50, or leave it empty.`);
  const amount = settle(cells, role, readings);
  if (amount === undefined || amount <= LIMITS.cost) return amount;
  return cells.fault(role, `${quoted(text)} is over the limit of ${LIMITS.cost.toLocaleString('en')} for a ${role}.`);
}

export function answerIn(cells: Cells, role: Role, answerOf = yesOrNo): boolean | undefined {
  const text = textIn(cells, role);
  if (text === '') return undefined;
  return (
    answerOf(text) ??
    (isNothing(text)
      ? undefined
      : cells.fault(
          role,
          `${quoted(text)} is neither yes nor no. Write one of them, or leave the column out with --map ${role}=`,
        ))
  );
}
