import { InputError } from '../../model/input-error.js';
import type { Part, Stock } from '../../model/job.js';
import type { Unit } from '../../model/length.js';
import type { Column, Reading, Row } from '../../read/reading.js';
import { isBlank, LIST_TITLES, type List, type ListKind } from './draft.js';
import { lineAfter, withColumn, withoutRow } from './edits.js';
import { orderList, stockList } from './from-plan.js';
import { readParts, readPlates } from './read-list.js';

/** The way from a kind of list to its items, and back. */
export interface ListForm<Item> {
  readonly kind: ListKind;
  read(list: List, unit: Unit): Reading & { readonly items: readonly Item[] };
  /** One row an item, in plain columns. */
  write(items: readonly Item[], unit: Unit): List;
}

export const PARTS: ListForm<Part> = {
  kind: 'order',
  read(list, unit) {
    const reading = readParts(list, unit);
    return { ...reading, items: reading.parts };
  },
  write: orderList,
};

export const PLATES: ListForm<Stock> = {
  kind: 'stock',
  read(list, unit) {
    const reading = readPlates(list, unit);
    return { ...reading, items: reading.stock };
  },
  write: stockList,
};

/** The items to come: each in the place of the one before, or undefined to remove that, and then any new ones. */
export type Change<Item> = (items: readonly Item[]) => readonly (Item | undefined)[];

/**
 * Changes what a list says, and leaves all other cells as the user wrote them. Where its own columns cannot say that,
 * as with prices by the square metre, the list is written anew in plain ones.
 */
export function rewrite<Item>(form: ListForm<Item>, list: List, jobUnit: Unit, change: Change<Item>): List {
  const unit = list.unit ?? jobUnit;
  const before = form.read(list, unit);
  if (before.faults.length > 0 && !isBlank(list))
    throw new InputError(`Correct the marked errors under ${LIST_TITLES[form.kind]} first.`);
  const next = change(before.items);
  const plain = form.write(present(next), unit);
  const edited = editedInPlace(form, list, unit, before, next);
  const after = form.read(edited, unit);
  if (after.faults.length === 0 && textOf(form.write(after.items, unit)) === textOf(plain)) return edited;
  return { ...plain, file: list.file, unit: list.unit, warnings: skippedRowNotes(list, before) };
}

/** For the rows of a list that its items do not carry along. */
export function skippedRowNotes({ file, rows }: List, { skipped }: Reading): string[] {
  const cells = new Map(rows.map((row) => [row.line, row.cells.filter(Boolean).join(', ')]));
  return skipped.map(({ line, reason }) =>
    [`${file} line ${line} was left out (${reason})`, cells.get(line)].filter(Boolean).join(': '),
  );
}

function present<Item>(items: readonly (Item | undefined)[]): Item[] {
  return items.filter((item) => item !== undefined);
}

function textOf({ columns, rows }: List): string {
  return JSON.stringify([columns, rows.map(({ cells }) => cells)]);
}

function editedInPlace<Item>(
  form: ListForm<Item>,
  list: List,
  unit: Unit,
  { items, lines }: ReturnType<ListForm<Item>['read']>,
  next: readonly (Item | undefined)[],
): List {
  // Written together, so that an item before and after has the same columns.
  const both = form.write([...items, ...next.map((item, index) => item ?? items[index])], unit);
  const differences = next.map((_, index) => {
    const [was, now] = [index < items.length ? both.rows[index] : undefined, both.rows[items.length + index]];
    const columns = [...both.columns.keys()].filter((at) => (now.cells[at] ?? '') !== (was?.cells[at] ?? ''));
    return { now, columns };
  });
  const needed = new Set(differences.flatMap(({ columns }) => columns));
  const wide = both.columns
    .filter((column, at) => needed.has(at) && placeOf(column, list) < 0)
    .reduce((each, column) => withColumn(each, column.role, column.heading), list);
  const places = both.columns.map((column) => placeOf(column, wide));

  const rows = wide.rows.slice(0, wide.rows.findLastIndex(({ cells }) => cells.some(Boolean)) + 1);
  const rowAt = new Map(rows.map(({ line }, row) => [line, row]));
  const targets = next.map(
    (_, index) => rowAt.get(lines[index]) ?? rows.push({ line: lineAfter(rows), cells: [] }) - 1,
  );
  for (const [index, { now, columns }] of differences.entries()) {
    const row = targets[index];
    for (const at of columns) rows[row] = withCellOf(rows[row], places[at], now, at);
  }
  return targets.filter((_, index) => !next[index]).reduceRight(withoutRow, { ...wide, rows });
}

function placeOf({ role, heading }: Column, { columns }: List): number {
  return columns.findIndex((own) => own.role === role && (role !== undefined || own.heading === heading));
}

function withCellOf(row: Row, place: number, source: Row, at: number): Row {
  const width = { length: Math.max(row.cells.length, place + 1) };
  return {
    ...row,
    cells: Array.from(width, (_, each) => (each === place ? source.cells[at] : row.cells[each]) ?? ''),
    numeric: Array.from(width, (_, each) => (each === place ? source.numeric?.[at] : row.numeric?.[each]) ?? false),
  };
}
