import type { Budget } from '../budget.js';
import { block, join, type Layout } from '../layout.js';
import { type Axis, across, firstAxes, type Plate, type Shape, type Wanted } from '../plate.js';

/** Equal shapes piled across a strip. */
interface Stack {
  readonly shape: Shape;
  readonly copies: number;
  readonly thickness: number;
  readonly size: number;
  readonly value: number;
}

interface Strip {
  readonly layout: Layout | undefined;
  readonly size: number;
  readonly value: number;
}

/** Piles of more copies than this are left to several strips, unless they cross the whole plate. */
const TALLEST_STACK = 12;

/**
 * Three-stage patterns: an unbounded knapsack of stacks along each strip, then one of strips across the plate, both ways
 * round. Each result is the best pattern that holds a given strip; the best `results` come back, best first. Caps limit
 * only a stack, and the tables are as long as the plate's sides, so coarsen a fine plate first.
 */
export function stripSearch(plate: Plate, wanted: Wanted, results: number, budget: Budget): Layout[] {
  if (plate.stages < 2) return [];
  return firstAxes(plate)
    .flatMap((axis) => {
      const strips = bestStrips(plate, wanted, axis, budget);
      const room = axis === 'x' ? plate.length : plate.width;
      const table = new Knapsack<Strip>(room);
      for (const strip of strips) table.add(strip, budget);
      return strips.map((strip) => ({
        axis,
        strip,
        table,
        room: room - strip.size,
        value: strip.value + table.best[room - strip.size],
      }));
    })
    .sort((a, b) => b.value - a.value)
    .slice(0, results)
    .flatMap(
      ({ axis, strip, table, room }) =>
        join(
          axis,
          [strip, ...table.contents(room)].map((each) => each.layout),
        ) ?? [],
    );
}

/** The best strip of every thickness at which it improves. Taking stacks thinnest first lets one table serve them all. */
function bestStrips(plate: Plate, { values, caps }: Wanted, axis: Axis, budget: Budget): Strip[] {
  const [thickSide, longSide] = axis === 'x' ? (['length', 'width'] as const) : (['width', 'length'] as const);
  const stacks: Stack[] = [];
  for (const shape of plate.shapes) {
    if (!(values[shape.item] > 0)) continue;
    const most = Math.min(
      caps?.[shape.item] ?? Infinity,
      plate.stages < 3 ? 1 : Math.floor(plate[thickSide] / shape[thickSide]),
    );
    for (let copies = 1; copies <= most; copies = copies < TALLEST_STACK ? copies + 1 : Math.max(most, copies + 1)) {
      stacks.push({
        shape,
        copies,
        thickness: copies * shape[thickSide],
        size: shape[longSide],
        value: copies * values[shape.item],
      });
    }
  }
  stacks.sort((a, b) => a.thickness - b.thickness || b.value / b.size - a.value / a.size);
  const room = plate[longSide];
  const table = new Knapsack<Stack>(room);
  const strips: Strip[] = [];
  for (const [index, stack] of stacks.entries()) {
    table.add(stack, budget);
    if (stacks[index + 1]?.thickness === stack.thickness || table.best[room] <= (strips.at(-1)?.value ?? 0)) continue;
    const blocks = table
      .contents(room)
      .map(({ shape, copies }) => (axis === 'x' ? block(shape, copies, 1) : block(shape, 1, copies)));
    strips.push({ layout: join(across(axis), blocks), size: stack.thickness, value: table.best[room] });
  }
  return strips;
}

/** An unbounded knapsack for every room up to its capacity. */
class Knapsack<Entry extends { readonly size: number; readonly value: number }> {
  readonly best: Float64Array;
  private readonly last: Int32Array;
  private readonly entries: Entry[] = [];

  constructor(capacity: number) {
    this.best = new Float64Array(capacity + 1);
    this.last = new Int32Array(capacity + 1).fill(-1);
  }

  add(entry: Entry, budget: Budget): void {
    const { best, last } = this;
    // As a 32-bit integer the size indexes the tables several times faster.
    const size = entry.size | 0;
    const { value } = entry;
    if (best[size] >= value) return;
    const index = this.entries.push(entry) - 1;
    for (let room = size; room < best.length; room++) {
      const total = best[room - size] + value;
      if (total > best[room]) {
        best[room] = total;
        last[room] = index;
      }
    }
    budget.spend(best.length - size);
  }

  contents(room: number): Entry[] {
    const contents: Entry[] = [];
    for (let left = room; this.last[left] >= 0; left -= this.entries[this.last[left]].size)
      contents.push(this.entries[this.last[left]]);
    return contents;
  }
}
