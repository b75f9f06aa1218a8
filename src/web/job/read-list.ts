import type { Unit } from '../../model/length.js';
import { type OrderReading, orderFromTable } from '../../read/order.js';
import type { ReadOptions } from '../../read/reading.js';
import { type StockReading, stockFromTable } from '../../read/stock.js';
import type { List } from './draft.js';

/** Without `stock`, as when a list is only rewritten, any part may be cut from a bar. */
export function readParts(list: List, unit: Unit, stock: ReadOptions['stock'] = [{ bar: true }]): OrderReading {
  return orderFromTable(trimmed(list), { ...optionsOf(list, unit), stock });
}

export function readPlates(list: List, unit: Unit): StockReading {
  return stockFromTable(trimmed(list), optionsOf(list, unit));
}

/** The page always has a unit, chosen or not, so it must not overrule a title such as "All sizes in cm". */
function optionsOf({ titleUnit, decimal, unit: own }: List, unit: Unit): Pick<ReadOptions, 'unit' | 'decimal'> {
  return { unit: titleUnit ? undefined : (own ?? unit), decimal };
}

/** The reader takes cells as it would have cut them from a file: without the spaces that typing leaves. */
function trimmed(list: List): List {
  return { ...list, rows: list.rows.map((row) => ({ ...row, cells: row.cells.map((cell) => cell.trim()) })) };
}
