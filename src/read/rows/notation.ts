import { type DecimalMark, NANOMETRES, type Unit } from '../../model/length.js';
import { type Heading, parseHeading, rankOf } from '../columns/heading.js';
import { scanCount, scanPrice } from '../numbers/amount.js';
import { provenMark, type Readings } from '../numbers/digits.js';
import { scanLength, scanSize, sideReadings, thinReadings, type WrittenLength } from '../numbers/written-length.js';
import type { ReadOptions, Row, Table } from '../reading.js';
import { ROLES, type Role } from '../roles.js';
import { nanometresIn, shownUnit, unitOfWord, type WrittenUnit } from '../words/units.js';
import { type FileUnit, typicalValue, unitOfSides } from './file-unit.js';

export type ColumnIndex = Readonly<Partial<Record<Role, number>>>;
type Headings = Readonly<Partial<Record<Role, Heading>>>;

/** How a file writes its numbers, worked out from all of them before any is read. */
export interface Notation {
  /** The job's unit. */
  readonly unit: Unit;
  /** The unit of a size that states none, in a column that states none. */
  readonly bareUnit: WrittenUnit;
  readonly headings: Headings;
  /** The mark that the user gave. */
  readonly decimal?: DecimalMark;
  /** The marks that each column's clear numbers prove. */
  readonly marks: ReadonlyMap<Role, ReadonlySet<DecimalMark>>;
  /** The one mark that all clear numbers agree on. */
  readonly fileMark?: DecimalMark;
  /** Whether the grain column has an `L`, beside which a `T` or an `X` means across and not yes. */
  readonly hasGrainInitials: boolean;
  readonly warnings: readonly string[];
}

/** Plates are thinner than this, so a larger "thickness" is in another unit, or is a side. */
export const THICKEST_PLATE = 60 * NANOMETRES.mm;

const LONG_LIST = 5000;

const SIDE_ROLES: readonly Role[] = ['length', 'width', 'size', 'finished_length', 'finished_width'];
const NUMBER_ROLES: readonly Role[] = [...SIDE_ROLES, 'thickness', 'quantity', 'cost', 'value'];

export function columnIndex(columns: Table['columns']): ColumnIndex {
  // Each row asks for every role, and a key that is absent takes far longer to look up.
  const absent = Object.values(ROLES).flatMap((roles) => roles.map((role) => [role, undefined]));
  return Object.fromEntries([...absent, ...columns.flatMap(({ role }, column) => (role ? [[role, column]] : []))]);
}

export function unitOfRow(row: Row, at: ColumnIndex): WrittenUnit | undefined {
  return at.unit === undefined ? undefined : unitOfWord(row.cells[at.unit]?.toLowerCase() ?? '');
}

/** The lengths in one cell, with the row's unit where they state none. */
function lengthsAt(row: Row, at: ColumnIndex, role: Role): WrittenLength[] {
  const text = row.cells[at[role] ?? -1] ?? '';
  const one = role === 'size' ? undefined : scanLength(text);
  const lengths = one ? [one] : (scanSize(text) ?? []);
  const unit = unitOfRow(row, at);
  return unit ? lengths.map((length) => ({ ...length, unit: length.unit ?? unit })) : lengths;
}

/** Of a long list, one row for each text in a column: how it is written shows as well in those. */
function distinctIn(rows: readonly Row[], at: ColumnIndex, role: Role): Iterable<Row> {
  if (rows.length < LONG_LIST || at.unit !== undefined) return rows;
  const column = at[role] ?? -1;
  const byText = new Map<string, Row>();
  for (const row of rows)
    if (!row.numeric?.[column] || !byText.has(row.cells[column])) byText.set(row.cells[column], row);
  return byText.values();
}

function lengthsIn(rows: readonly Row[], at: ColumnIndex, roles: readonly Role[]): WrittenLength[] {
  const lengths: WrittenLength[] = [];
  for (const role of roles.filter((each) => at[each] !== undefined)) {
    for (const row of distinctIn(rows, at, role)) lengths.push(...lengthsAt(row, at, role));
  }
  return lengths;
}

function fileUnit(table: Table, rows: readonly Row[], at: ColumnIndex, headings: Headings, given?: Unit): FileUnit {
  const { titleUnit } = table;
  const headed = SIDE_ROLES.map((role) => headings[role]?.unit).find(Boolean);
  if (headed) return { unit: headed };
  if (!titleUnit) return unitOfSides(lengthsIn(rows, at, SIDE_ROLES), given);
  if (!given || given === shownUnit(titleUnit)) return { unit: titleUnit };
  const warning = `A title speaks of ${titleUnit}, but the sizes were read in ${given}. Put the unit in their headings.`;
  return { unit: given, warning };
}

/** Lists in centimetres or inches often give the thickness in millimetres without saying so. */
function isThicknessInMillimetres(rows: readonly Row[], at: ColumnIndex, heading: Heading, unit: WrittenUnit): boolean {
  if (unit === 'mm' || heading.unit || rankOf(heading, 'thickness') === undefined) return false;
  return typicalValue(lengthsIn(rows, at, ['thickness']), undefined) * nanometresIn(unit) > THICKEST_PLATE;
}

function provenMarks(rows: readonly Row[], at: ColumnIndex, role: Role, unit: WrittenUnit): Set<DecimalMark> {
  const column = at[role] ?? -1;
  const numbersOf = (row: Row): (Readings | undefined)[] => {
    if (role === 'quantity') return [scanCount(row.cells[column])];
    if (role === 'cost' || role === 'value') return [scanPrice(row.cells[column])];
    return lengthsAt(row, at, role).map((length) =>
      role === 'thickness' ? thinReadings(length.readings) : sideReadings(length.readings, length.unit ?? unit),
    );
  };
  const marks = new Set<DecimalMark>();
  for (const row of distinctIn(rows, at, role)) {
    // A workbook's own numbers say nothing of how its user types.
    if (!/[.,]/.test(row.cells[column] ?? '') || row.numeric?.[column]) continue;
    for (const readings of numbersOf(row)) {
      const mark = readings && provenMark(readings);
      if (mark) marks.add(mark);
    }
  }
  return marks;
}

/** Settles a table's unit and decimal mark. `rows` are those that will be read. */
export function notationOf(
  table: Table,
  rows: readonly Row[],
  at: ColumnIndex,
  { unit: given, decimal }: Pick<ReadOptions, 'unit' | 'decimal'>,
): Notation {
  const headings: Partial<Record<Role, Heading>> = {};
  for (const { role, heading } of table.columns) if (role) headings[role] = parseHeading(heading);
  const { unit: bareUnit, warning } = fileUnit(table, rows, at, headings, given);
  const warnings = warning ? [warning] : [];
  if (headings.thickness && isThicknessInMillimetres(rows, at, headings.thickness, bareUnit)) {
    headings.thickness = { ...headings.thickness, unit: 'mm' };
    warnings.push('The thickness was read in mm, as no plate would be that thick in the unit of the other sizes.');
  }

  const marks = new Map<Role, Set<DecimalMark>>();
  for (const role of NUMBER_ROLES.filter((each) => at[each] !== undefined)) {
    const proven = provenMarks(rows, at, role, headings[role]?.unit ?? bareUnit);
    if (proven.size > 0) marks.set(role, proven);
  }
  const all = new Set([...marks.values()].flatMap((proven) => [...proven]));
  const fileMark = all.size === 1 ? [...all][0] : undefined;
  const { grain } = at;
  const hasGrainInitials = grain !== undefined && rows.some(({ cells }) => cells[grain]?.toLowerCase() === 'l');
  return {
    unit: given ?? shownUnit(bareUnit),
    bareUnit,
    headings,
    decimal,
    marks,
    fileMark,
    hasGrainInitials,
    warnings,
  };
}
