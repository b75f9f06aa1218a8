import type { Stock } from '../model/job.js';
import { materialKey } from '../model/material.js';
import { readTable, refuseFaults } from './read-table.js';
import type { Reading, ReadOptions, RowOptions, Table } from './reading.js';
import { plateOf } from './rows/plate.js';
import { readRows } from './rows/read-rows.js';

export interface StockReading extends Reading {
  /** Empty when the file has only its header: an empty rack. */
  readonly stock: Stock[];
  /** For each row: its grain runs along the file's width, so its sides were swapped. */
  readonly swapped: readonly boolean[];
}

/** Reads a stock file of any form; pass the job's unit. Throws an InputError with all of its faults. */
export async function readStock(bytes: Uint8Array, options: ReadOptions): Promise<StockReading> {
  return refuseFaults(stockFromTable(await readTable(bytes, 'stock', options), options));
}

/** Reads the stock of a table, and returns its faults cell by cell instead of throwing. */
export function stockFromTable(table: Table, options: RowOptions = {}): StockReading {
  const { items, ...reading } = readRows(table, 'stock', options, plateOf);
  const [stock, swapped] = [items.map(({ plate }) => plate), items.map((item) => item.swapped)];
  return { ...reading, stock, swapped, warnings: [...reading.warnings, ...twinWarnings(stock, reading)] };
}

/** A rack that is listed plate by plate, without quantities, would be read as endless. */
function twinWarnings(stock: readonly Stock[], { file, lines }: Reading): string[] {
  const keys = stock.map((row) =>
    row.quantity === undefined && !row.roll ? `${row.length} ${row.width} ${row.cost} ${materialKey(row)}` : '',
  );
  const twin = keys.findIndex((key, at) => key !== '' && keys.indexOf(key) < at);
  if (twin < 0) return [];
  const place = `${file} lines ${lines[keys.indexOf(keys[twin])]}, ${lines[twin]}`;
  return [
    `${place}: These rows are equal and have no quantity, so each is unlimited. If a row is one plate, give it a quantity of 1.`,
  ];
}
