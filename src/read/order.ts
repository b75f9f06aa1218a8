import type { Part } from '../model/job.js';
import { quoted } from './quoted.js';
import { readTable, refuseFaults } from './read-table.js';
import type { Reading, ReadOptions, RowOptions, Table } from './reading.js';
import { partOf } from './rows/part.js';
import { readRows } from './rows/read-rows.js';
import { namesStock } from './words/cell-words.js';

export type { ReadOptions } from './reading.js';

export interface OrderReading extends Reading {
  readonly parts: Part[];
  /** For each part: its grain runs along the file's width, so its sides were swapped to put the length along it. */
  readonly swapped: readonly boolean[];
}

/** Reads an order file of any form. Throws an InputError with all of its faults. */
export async function readOrder(bytes: Uint8Array, options: ReadOptions): Promise<OrderReading> {
  return refuseFaults(orderFromTable(await readTable(bytes, 'order', options), options));
}

/** Reads the parts of a table, and returns its faults cell by cell instead of throwing. */
export function orderFromTable(table: Table, options: RowOptions = {}): OrderReading {
  const { items, ...reading } = readRows(table, 'order', options, partOf);
  const parts = items.map(({ part }) => part);
  const warnings = [...reading.warnings, ...plateWarnings(parts, reading)];
  return { ...reading, parts, swapped: items.map(({ swapped }) => swapped), warnings };
}

/** Some lists begin or end with the plate to cut from, which only its name and its size tell from a part. */
function plateWarnings(parts: readonly Part[], { file, lines }: Reading): string[] {
  const area = ({ length, width }: Part): number => length * width;
  const largest = parts.reduce((best, part, at) => (area(part) > area(parts[best]) ? at : best), 0);
  if (parts.length < 2 || !namesStock(parts[largest].name)) return [];
  return [
    `${file} line ${lines[largest]}: ${quoted(parts[largest].name)} is cut as a part. If it is the stock, delete its row.`,
  ];
}
