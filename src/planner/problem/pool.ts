import { countItems, type Layout } from '../../pattern/layout.js';

/** A pattern, with the copies that it makes of each of its items. */
export interface Column {
  readonly bin: number;
  readonly layout: Layout;
  readonly items: readonly number[];
  readonly copies: readonly number[];
  /** Whether the other threads have it. */
  shared: boolean;
}

/** The most item entries that a pool holds; more give the LP more to choose from, and make each look at it slower. */
const MOST_ENTRIES = { inOne: 150_000, inAll: 450_000 };

/** Every pattern that any method has made lately, once each. */
export class Pool {
  private readonly byKey = new Map<string, Column>();
  private readonly mostEntries: number;
  entries = 0;

  /** `pools` is how many there are in this thread. */
  constructor(pools: number) {
    this.mostEntries = Math.min(MOST_ENTRIES.inOne, MOST_ENTRIES.inAll / pools);
  }

  /** Returns the pool's own column for these parts, which may be an older one. */
  add(bin: number, layout: Layout): Column {
    const counts = [...countItems(layout)].sort((a, b) => a[0] - b[0]);
    const items = counts.map(([item]) => item);
    const copies = counts.map(([, count]) => count);
    const key = `${bin}:${items}:${copies}`;
    const column = this.byKey.get(key) ?? { bin, layout, items, copies, shared: false };
    // Setting it afresh moves it to the young end.
    if (!this.byKey.delete(key)) this.entries += items.length;
    this.byKey.set(key, column);
    if (this.entries > this.mostEntries) this.dropOldest();
    return column;
  }

  columns(): Iterable<Column> {
    return this.byKey.values();
  }

  private dropOldest(): void {
    for (const [key, column] of this.byKey) {
      if (this.entries <= 0.8 * this.mostEntries) return;
      this.byKey.delete(key);
      this.entries -= column.items.length;
    }
  }
}

/** What a column is worth, counting no more copies than `caps`. */
export function columnValue({ items, copies }: Column, values: Float64Array, caps?: Float64Array): number {
  let value = 0;
  for (let at = 0; at < items.length; at++)
    value += values[items[at]] * (caps ? Math.min(copies[at], caps[items[at]]) : copies[at]);
  return value;
}
