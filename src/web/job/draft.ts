import { digest } from '../../model/digest.js';
import type { DecimalMark, Unit } from '../../model/length.js';
import type { Table } from '../../read/reading.js';
import type { Role } from '../../read/roles.js';
import { DEFAULT_SETTINGS, type Settings } from './settings.js';

export type ListKind = 'order' | 'stock';

/** The parts or the stock, as cells of text. */
export interface List extends Table {
  /** Absent leaves the decimal mark to the reader. */
  readonly decimal?: DecimalMark;
  /** What bare numbers mean, in a list that outlives a job. Absent is the job's unit. */
  readonly unit?: Unit;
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
  stock: blankList('stock', ['length', 'width', 'quantity', 'cost', 'material']),
  settings: DEFAULT_SETTINGS,
};

export function isBlank({ rows }: List): boolean {
  return rows.every(({ cells }) => cells.every((cell) => cell.trim() === ''));
}

/** Equal for two lists that say the same. */
export function listBasis({ columns, rows, decimal, titles, unit }: List): number {
  return digest([
    columns.map(({ heading, role }) => [heading, role]),
    rows.map(({ cells }) => cells.join('\t').trimEnd()).filter(Boolean),
    decimal,
    titles?.map(({ cells }) => cells) ?? [],
    unit,
  ]);
}

/** Equal for two jobs that ask for the same. A longer search makes no plan out of date, nor does a new setting. */
export function basisOf({ order, settings }: Pick<Draft, 'order' | 'settings'>): number {
  const usual: Settings = { ...DEFAULT_SETTINGS, timeLimit: settings.timeLimit, anyMaterial: settings.anyMaterial };
  const own = Object.entries(settings).filter(([name, value]) => value !== usual[name as keyof Settings]);
  return digest([listBasis(order), Object.fromEntries(own)]);
}
