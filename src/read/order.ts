import type { Part } from '../model/job.js';
import { readTable, refuseFaults } from './read-table.js';
import type { Reading, ReadOptions, RowOptions, Table } from './reading.js';
import { partOf } from './rows/part.js';
import { readRows } from './rows/read-rows.js';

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
  return { ...reading, parts: items.map(({ part }) => part), swapped: items.map(({ swapped }) => swapped) };
}
