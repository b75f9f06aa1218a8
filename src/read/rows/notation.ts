import { type DecimalMark, NANOMETRES, type Unit } from '../../model/length.js';
import { scanCount, scanPrice } from '../numbers/amount.js';
import { provenMark, type Readings, smallerReading, upTo } from '../numbers/digits.js';
import { scanLength, scanSize, sideReadings, type WrittenLength } from '../numbers/written-length.js';
import { quoted } from '../quoted.js';
import type { ReadOptions, Row, Table } from '../reading.js';
import type { Role } from '../roles.js';
import { type Heading, parseHeading } from '../table/heading.js';
import { nanometresIn, shownUnit, type WrittenUnit } from '../words/units.js';

/** How a file writes its numbers, worked out from all of them before any is read. */
export interface Notation {
  /** The job's unit. */
  readonly unit: Unit;
  /** The unit of a size that states none, in a column that states none. */
  readonly bareUnit: WrittenUnit;
  readonly headings: Readonly<Partial<Record<Role, Heading>>>;
  /** The mark that the user gave. */
  readonly decimal?: DecimalMark;
  /** The marks that each column's clear numbers prove. */
  readonly marks: ReadonlyMap<Role, ReadonlySet<DecimalMark>>;
  /** The one mark that all clear numbers agree on. */
  readonly fileMark?: DecimalMark;
  readonly warnings: readonly string[];
}

export type ColumnIndex = Readonly<Partial<Record<Role, number>>>;

/** Plates are thinner than this, so a larger "thickness" is in another unit, or is a side. */
export const THICKEST_PLATE = 60 * NANOMETRES.mm;
/** Sizes with fractions that all stay below this are inches; a few millimetres would be no part. */
const LARGEST_INCHES = 200;

const SIDE_ROLES: readonly Role[] = ['length', 'width', 'size', 'finished_length', 'finished_width'];

interface Tally {
  count: number;
  /** The sum of the logarithms, for a mean that one outlier cannot move far. */
  logs: number;
}

function typical({ count, logs }: Tally): number {
  return Math.exp(logs / count);
}

function lengthsIn(rows: readonly Row[], at: ColumnIndex, role: Role): (WrittenLength & { row: Row })[] {
  const column = at[role];
  if (column === undefined) return [];
  return rows.flatMap((row) => {
    const text = row.cells[column] ?? '';
    const found = role === 'size' ? (scanSize(text) ?? []) : [scanLength(text) ?? []].flat();
    return found.map(({ readings, unit, fraction }) => ({ readings, unit, fraction, row }));
  });
}

function tallyByUnit(lengths: readonly WrittenLength[]): Map<WrittenUnit | undefined, Tally> {
  const tallies = new Map<WrittenUnit | undefined, Tally>();
  for (const { readings, unit } of lengths) {
    const tally = tallies.get(unit) ?? { count: 0, logs: 0 };
    const value = smallerReading(readings);
    if (value > 0) tallies.set(unit, { count: tally.count + 1, logs: tally.logs + Math.log(value) });
  }
  return tallies;
}

/** The unit that the cells themselves suggest, with a warning where some of them do not state it. */
function unitOfCells(
  lengths: readonly WrittenLength[],
  given: Unit | undefined,
): { unit: WrittenUnit; warning?: string } {
  const tallies = tallyByUnit(lengths);
  const bare = tallies.get(undefined);
  const [stated] = [...tallies]
    .flatMap(([unit, tally]) => (unit ? [{ unit, ...tally }] : []))
    .sort((a, b) => b.count - a.count);
  if (!stated) {
    const areInches =
      lengths.some(({ fraction }) => fraction) &&
      lengths.every(({ readings }) => smallerReading(readings) < LARGEST_INCHES);
    if (given || !areInches) return { unit: given ?? 'mm' };
    return {
      unit: 'in',
      warning: 'The sizes have fractions and no unit, so they were read as inches. --unit changes that.',
    };
  }
  const shown = shownUnit(stated.unit);
  if (!bare) return { unit: given ?? shown };
  const misfit = (unit: Unit): number =>
    Math.abs(Math.log((typical(bare) * NANOMETRES[unit]) / (typical(stated) * nanometresIn(stated.unit))));
  const unit = given ?? (misfit(shown) < misfit('mm') ? shown : 'mm');
  const isPlain = unit === shown && (given !== undefined || unit === 'mm');
  return {
    unit,
    warning: isPlain
      ? undefined
      : `Some sizes state ${stated.unit} and some no unit. Those were read in ${unit}; --unit changes that.`,
  };
}

export function thicknessReadings(readings: Readings): Readings {
  return upTo(readings, 0);
}

/** Settles a table's unit and decimal mark. `rows` are those that will be read. */
export function notationOf(
  table: Table,
  rows: readonly Row[],
  at: ColumnIndex,
  options: Pick<ReadOptions, 'unit' | 'decimal'>,
): Notation {
  const headings: Partial<Record<Role, Heading>> = {};
  for (const { role, heading } of table.columns) if (role) headings[role] = parseHeading(heading);
  const sides = new Map(SIDE_ROLES.map((role) => [role, lengthsIn(rows, at, role)]));
  const warnings: string[] = [];

  const headed =
    SIDE_ROLES.map((role) => headings[role]?.unit).find(Boolean) ?? (options.unit ? undefined : table.titleUnit);
  const byRow = (row: Row): WrittenUnit | undefined =>
    at.unit === undefined ? undefined : parseHeading(row.cells[at.unit] ?? '').unit;
  const fromCells = headed
    ? undefined
    : unitOfCells(
        [...sides.values()].flat().map((side) => ({ ...side, unit: side.unit ?? byRow(side.row) })),
        options.unit,
      );
  const bareUnit = headed ?? fromCells?.unit ?? 'mm';
  if (fromCells?.warning) warnings.push(fromCells.warning);
  if (table.titleUnit && shownUnit(table.titleUnit) !== shownUnit(bareUnit)) {
    warnings.push(
      `A title speaks of ${table.titleUnit}, but the sizes were read in ${bareUnit}. Put the unit in their headings to settle it.`,
    );
  }

  const thicknesses = lengthsIn(rows, at, 'thickness');
  const bareThickness = tallyByUnit(thicknesses).get(undefined);
  const thickness = headings.thickness;
  const isThickness = thickness?.senses.some(({ meaning }) => meaning === 'thickness');
  if (
    thickness &&
    isThickness &&
    !thickness.unit &&
    bareThickness &&
    bareUnit !== 'mm' &&
    typical(bareThickness) * nanometresIn(bareUnit) > THICKEST_PLATE
  ) {
    headings.thickness = { ...thickness, unit: 'mm' };
    warnings.push(
      `Column ${quoted(table.columns[at.thickness ?? 0].heading)} was read in mm, as no plate is that thick in ${bareUnit}.`,
    );
  }

  const marks = new Map<Role, Set<DecimalMark>>();
  const note = (role: Role, row: Row, readings: Readings | undefined): void => {
    const mark = readings && !row.numeric?.[at[role] ?? -1] && provenMark(readings);
    if (mark) marks.set(role, (marks.get(role) ?? new Set()).add(mark));
  };
  for (const [role, lengths] of sides) {
    for (const { row, readings, unit } of lengths)
      note(role, row, sideReadings(readings, unit ?? headings[role]?.unit ?? bareUnit));
  }
  for (const { row, readings } of thicknesses) note('thickness', row, thicknessReadings(readings));
  for (const role of ['quantity', 'cost', 'value', 'trim'] as const) {
    const column = at[role];
    if (column !== undefined)
      for (const row of rows) note(role, row, (role === 'cost' ? scanPrice : scanCount)(row.cells[column] ?? ''));
  }
  const all = new Set([...marks.values()].flatMap((found) => [...found]));
  const fileMark = all.size === 1 ? [...all][0] : undefined;
  return {
    unit: options.unit ?? shownUnit(bareUnit),
    bareUnit,
    headings,
    decimal: options.decimal,
    marks,
    fileMark,
    warnings,
  };
}
