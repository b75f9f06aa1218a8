import { tableFromText } from '../../src/read/read-table.js';
import { BLANK_DRAFT, type Draft, type List, type ListKind } from '../../src/web/job/draft.js';
import type { Settings } from '../../src/web/job/settings.js';

export function listOf(text: string, kind: ListKind = 'order'): List {
  return tableFromText(text, kind, { file: `${kind}.csv` });
}

export function draftOf(order: string, stock = 'length,width\n2800,2070', settings: Partial<Settings> = {}): Draft {
  return { order: listOf(order), stock: listOf(stock, 'stock'), settings: { ...BLANK_DRAFT.settings, ...settings } };
}

export function cellsOf({ rows }: List): (readonly string[])[] {
  return rows.map(({ cells }) => cells);
}
