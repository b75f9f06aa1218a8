import type { DecimalMark } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import { scanCount, scanPrice } from '../numbers/amount.js';
import { isAmbiguous, type Readings, smallerReading } from '../numbers/digits.js';
import { quoted } from '../quoted.js';
import type { Row, Table } from '../reading.js';
import { type FileKind, flagFor, type Role } from '../roles.js';
import { isNothing, isUnlimited, yesOrNo } from '../words/cell-words.js';
import type { ColumnIndex, Notation } from './notation.js';
import type { Section } from './sections.js';

/** One row, with all that is needed to read it. A reader reports a bad cell and goes on, so all faults come in one go. */
export interface Cells {
  readonly kind: FileKind;
  readonly table: Table;
  readonly at: ColumnIndex;
  readonly notation: Notation;
  readonly row: Row;
  readonly section: Section;
  /** Whether a row without a width is a bar, or cut from one. */
  readonly takesBars: boolean;
  fault(role: Role, message: string): undefined;
  /** Equal warnings are joined into one that lists their lines. */
  warn(message: string): void;
}

export function textIn({ row, at }: Pick<Cells, 'row' | 'at'>, role: Role): string {
  const column = at[role];
  return column === undefined ? '' : (row.cells[column] ?? '');
}

/** The roles that give a row's sides: length and width, both in one cell, or a length and the section across it. */
export function sideRoles(cells: Pick<Cells, 'row' | 'at'>): readonly Role[] {
  const { at } = cells;
  const hasWidth = at.length !== undefined && at.width !== undefined;
  if (at.size === undefined || (hasWidth && (textIn(cells, 'width') || !textIn(cells, 'size'))))
    return ['length', 'width'];
  return (hasWidth ? textIn(cells, 'length') : at.length !== undefined) ? ['length', 'size'] : ['size'];
}

/** A fault that quotes its cell: `"56O" is not a length.` */
export function refuseCell(cells: Cells, role: Role, complaint: string): undefined {
  return cells.fault(role, `${quoted(textIn(cells, role))} ${complaint}`);
}

/** How to go on when a column is not what its heading made it seem. */
export function dismissal({ kind }: Pick<Cells, 'kind'>, role: Role): string {
  return `leave the column out with ${flagFor(kind, 'map')} ${role}=""`;
}

/** The mark that the rest of a file suggests. Semicolons go with either mark, so they only vouch for a decimal comma. */
function hintedMark({ notation, table }: Cells, readings: Readings): DecimalMark | undefined {
  if (notation.marks.size > 0) return notation.fileMark;
  if (table.delimiter === ',') return '.';
  return table.delimiter === ';' && readings[','] === smallerReading(readings) ? ',' : undefined;
}

/**
 * The number that some digits mean. Doubt is settled by --decimal, else by the column, else by the other columns or the
 * delimiter; those last two are too weak to be believed when they give less than `least`.
 */
export function settle(cells: Cells, role: Role, readings: Readings, least = 0): number | undefined {
  const { notation, row, at } = cells;
  if (!isAmbiguous(readings)) return smallerReading(readings);
  if (row.numeric?.[at[role] ?? -1]) return readings['.'];
  if (notation.decimal) return readings[notation.decimal];

  const own = [...(notation.marks.get(role) ?? [])];
  const mark = own.length === 1 ? own[0] : hintedMark(cells, readings);
  const value = mark && readings[mark];
  if (value === undefined || (value < least && own.length !== 1)) {
    const either = `${readings['.']} (--decimal .) or ${readings[',']} (--decimal ,)`;
    return refuseCell(cells, role, `could be ${either}. Give that flag, or write it without a thousands mark.`);
  }
  // Three decimals are ordinary; thousands, or a tiny result, deserve a look.
  if (value > smallerReading(readings) || value < least) {
    const name = mark === '.' ? 'point' : 'comma';
    cells.warn(
      `A number could be read in two ways. The rest of the file suggests a decimal ${name}; --decimal changes that.`,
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
  if (!Number.isInteger(count)) return refuseCell(cells, role, 'is not a quantity. Write a whole number such as 4.');
  if (count <= LIMITS.quantity) return count;
  return refuseCell(cells, role, `is over the limit of ${LIMITS.quantity.toLocaleString('en')} copies in a row.`);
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
  if (!readings) return refuseCell(cells, role, `is not a ${role}. Write a number such as 62.50, or leave it empty.`);
  const amount = settle(cells, role, readings);
  if (amount === undefined || amount <= LIMITS.cost) return amount;
  return refuseCell(cells, role, `is over the limit of ${LIMITS.cost.toLocaleString('en')} for a ${role}.`);
}

export function answerIn(cells: Cells, role: Role, answerOf = yesOrNo): boolean | undefined {
  const text = textIn(cells, role);
  const answer = text === '' ? undefined : answerOf(text);
  if (answer !== undefined || isNothing(text)) return answer;
  return refuseCell(cells, role, `is neither yes nor no. Write one of them, or ${dismissal(cells, role)}.`);
}
