import { InputError } from '../model/input-error.js';
import type { Reading, ReadOptions, Table } from './reading.js';
import type { FileKind } from './roles.js';
import { gridFromText } from './source/delimited.js';
import { readGrid } from './source/read-grid.js';
import { findTable } from './table/find-table.js';

/**
 * The first step of reading: cells of text, and a guess at each column's role. It throws only when there are no cells to
 * show; missing columns and bad cells are for `orderFromTable` and `stockFromTable` to report.
 */
export async function readTable(bytes: Uint8Array, kind: FileKind, options: ReadOptions): Promise<Table> {
  const grid = await readGrid(bytes, kind, options);
  return 'columns' in grid ? grid : findTable(grid, kind, options);
}

/** The same for text, such as cells pasted from a spreadsheet. */
export function tableFromText(text: string, kind: FileKind, options: Pick<ReadOptions, 'file' | 'map'>): Table {
  return findTable(gridFromText(text, options.file), kind, options);
}

export function refuseFaults<Read extends Reading>(reading: Read): Read {
  if (reading.faults.length > 0) throw new InputError(reading.faults);
  return reading;
}
