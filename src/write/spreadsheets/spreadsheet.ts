import type { Field } from '../../model/job.js';
import { inUnit, type Length, type Unit } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { planNoun } from '../stock-words.js';

/** Numbers stay numbers until a format writes them. */
export type Cell = string | number | undefined;

export interface Spreadsheet {
  readonly headings: readonly string[];
  /** Can be read once. */
  readonly rows: Iterable<readonly Cell[]>;
}

export interface Column<Row> {
  readonly heading: string;
  readonly cell: (row: Row) => Cell;
  /** Left out when all its cells are empty. */
  readonly optional?: boolean;
}

export function spreadsheetOf<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Spreadsheet {
  const shown = columns.filter(({ optional, cell }) => !optional || rows.some((row) => (cell(row) ?? '') !== ''));
  return {
    headings: shown.map(({ heading }) => heading),
    rows: rows.map((row) => shown.map(({ cell }) => cell(row))),
  };
}

export function column<Row>(heading: string, cell: (row: Row) => Cell): Column<Row> {
  return { heading, cell };
}

export function optional<Row>(shown: Column<Row>): Column<Row> {
  return { ...shown, optional: true };
}

/** The heading names any unit but the default, so that the file can be read again without a flag. */
export function lengthColumn<Row>(name: string, unit: Unit, lengthOf: (row: Row) => Length | undefined): Column<Row> {
  return column(unit === 'mm' ? name : `${name} (${unit})`, (row) => {
    const length = lengthOf(row);
    return length === undefined ? undefined : inUnit(length, unit);
  });
}

/** `cost`, with the unit where it is not a price. */
export function costHeading(name: string, plan: Plan): string {
  const { costUnit } = plan.summary;
  const unit = { price: '', plates: `${planNoun(plan)}s`, m2: 'm2', length: plan.job.unit }[costUnit];
  return unit ? `${name} (${unit})` : name;
}

/** A number in full, never with an exponent. */
export function decimalText(value: number): string {
  const text = String(value);
  return text.includes('e-') ? value.toFixed(12).replace(/\.?0+$/, '') : text;
}

export function yesOrNo(value: boolean): string {
  return value ? 'yes' : 'no';
}

/** Adds the user's own columns after ours. A heading that one of ours has taken is marked as theirs. */
export function withFields<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  fieldsOf: (row: Row) => readonly Field[] | undefined,
): Column<Row>[] {
  const taken = new Set(columns.map(({ heading }) => heading.toLowerCase()));
  const repeats = new Map<string, number>();
  const valuesOf = (row: Row, name: string): Field[] => (fieldsOf(row) ?? []).filter((field) => field.name === name);
  for (const row of rows) {
    for (const { name } of fieldsOf(row) ?? []) {
      repeats.set(name, Math.max(repeats.get(name) ?? 0, valuesOf(row, name).length));
    }
  }
  const kept = [...repeats].flatMap(([name, count]) => {
    const heading = taken.has(name.toLowerCase()) ? `your ${name}` : name;
    return Array.from({ length: count }, (_, nth) => column<Row>(heading, (row) => valuesOf(row, name)[nth]?.value));
  });
  return [...columns, ...kept];
}
