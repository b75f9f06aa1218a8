import type { DecimalMark } from '../../model/length.js';
import type { Table } from '../../read/reading.js';
import type { Role } from '../../read/roles.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

export type ListKind = 'order' | 'stock';

/** The parts or the stock, as cells of text. */
export interface List extends Table {
  /** Absent leaves the decimal mark to the reader. */
  readonly decimal?: DecimalMark;
}

/** A job as the user has entered it, errors and all. */
export interface Draft extends Readonly<Record<ListKind, List>> {
  readonly settings: Settings;
}

export const LIST_TITLES: Readonly<Record<ListKind, string>> = { order: 'Parts', stock: 'Stock' };

function blankList(kind: ListKind, roles: readonly Role[]): List {
  return { file: LIST_TITLES[kind], columns: roles.map((role) => ({ heading: role, role })), rows: [] };
}

export const BLANK_DRAFT: Draft = {
  order: blankList('order', ['name', 'length', 'width', 'quantity']),
  stock: blankList('stock', ['length', 'width', 'quantity', 'cost']),
  settings: DEFAULT_SETTINGS,
};

export function isBlank({ rows }: List): boolean {
  return rows.every(({ cells }) => cells.every((cell) => cell.trim() === ''));
}

/** Equal for two drafts when a plan of one is a plan of the other. A longer search makes no plan out of date. */
export function basisOf({ order, stock, settings }: Draft): string {
  const content = ({ columns, rows, decimal, titles }: List): unknown => [
    columns.map(({ heading, role }) => [heading, role]),
    rows.map(({ cells }) => cells.join('\t').trimEnd()).filter(Boolean),
    decimal,
    titles?.map(({ cells }) => cells),
  ];
  const rules = Object.entries(settings).filter(([key]) => key !== 'timeLimit');
  return JSON.stringify([content(order), content(stock), rules.sort()]);
}
