import type { Budget } from '../budget.js';
import { sizeAlong } from '../cut-positions.js';
import { block, type Layout } from '../layout.js';
import { type Axis, across, type Plate, type Shape, type Wanted } from '../plate.js';

/** Equal shapes piled across a row. */
export interface Stack {
  readonly shape: Shape;
  readonly item: number;
  readonly copies: number;
  readonly thickness: number;
  /** Along the row. */
  readonly size: number;
  readonly value: number;
  /** What the tables take it to be worth. */
  readonly guide: number;
}

/** The best rows of one length, thinnest first, each worth more than the one before, and about as dense. */
export interface RowChoice {
  readonly thicknesses: number[];
  readonly values: number[];
}

/** Piles of more copies than this are left to several rows, unless they cross the whole plate. */
const TALLEST_STACK = 12;
/** A stack that fits more often than this is laid many at a time. */
const LAID_SINGLY = 16;
/** A row is passed over if its value for its thickness is below this share of a thinner row's. */
const NEARLY_AS_DENSE = 0.985;
const WORK_PER_STACK = 60;

/** Megabytes that every search needs for a moment. Searches never overlap, so they take turns with the same ones. */
const memory: Record<Axis, Float32Array> = { x: new Float32Array(), y: new Float32Array() };

/**
 * The best row of stacks for every thickness along `axis` and every length across it: an unbounded knapsack. Taking the
 * stacks thinnest first lets each thickness carry on from the one before. Valid until the next `Rows` of this axis.
 */
export class Rows {
  /** Thinnest first. */
  readonly stacks: readonly Stack[];
  /** The stacks that some best row holds. */
  private readonly useful: Stack[] = [];
  private readonly thicknesses: number[] = [0];
  /** By thickness, where its table starts. */
  private readonly start: Int32Array;
  private readonly tables: Float32Array;
  private readonly cells: number;
  private readonly choices: (RowChoice | undefined)[];

  constructor(
    plate: Plate,
    wanted: Wanted,
    guides: ArrayLike<number>,
    readonly axis: Axis,
    private readonly budget: Budget,
  ) {
    this.stacks = stacksOf(plate, wanted, guides, axis);
    const side = sizeAlong(plate, axis);
    const cells = sizeAlong(plate, across(axis)) + 1;
    const needed = (1 + Math.min(side, this.stacks.length)) * cells;
    if (memory[axis].length < needed) memory[axis] = new Float32Array(needed);
    this.tables = memory[axis].fill(0, 0, cells);
    this.cells = cells;
    this.choices = new Array(cells);
    this.start = new Int32Array(side + 1);
    const { tables, thicknesses, start } = this;
    let at = 0;
    for (const stack of this.stacks) {
      const { size, guide, thickness } = stack;
      if (tables[at + size] >= Math.fround(guide)) continue;
      if (thickness > thicknesses[thicknesses.length - 1]) {
        tables.copyWithin(at + cells, at, at + cells);
        at += cells;
        thicknesses.push(thickness);
      }
      addToKnapsack(tables, at, at + cells, size | 0, guide);
      this.useful.push(stack);
    }
    for (const [index, thickness] of thicknesses.entries())
      start.fill(index * cells, thickness, thicknesses[index + 1]);
    budget.spend(WORK_PER_STACK * this.stacks.length + (this.useful.length * cells) / 2);
  }

  valueAt(thickness: number, room: number): number {
    return this.tables[this.start[thickness] + room];
  }

  choiceAt(room: number): RowChoice {
    let choice = this.choices[room];
    if (choice) return choice;
    choice = { thicknesses: [], values: [] };
    for (let index = 1, best = 0, densest = 0; index < this.thicknesses.length; index++) {
      const value = this.tables[index * this.cells + room];
      if (value <= best) continue;
      best = value;
      densest = Math.max(densest, value / this.thicknesses[index]);
      if (value < NEARLY_AS_DENSE * densest * this.thicknesses[index]) continue;
      choice.thicknesses.push(this.thicknesses[index]);
      choice.values.push(value);
    }
    this.budget.spend(3 * this.thicknesses.length);
    this.choices[room] = choice;
    return choice;
  }

  /**
   * Lays a row stack by stack, each the one that the table promises most for. With `left` it takes its copies from
   * there. A stack holds at most `tallest` copies.
   */
  lay(thickness: number, length: number, tallest = Infinity, left?: Float64Array): Stack[] {
    const { tables } = this;
    const stacks = left ? this.stacks : this.useful;
    const at = this.start[thickness];
    const row: Stack[] = [];
    for (let room = length; ; ) {
      let best: Stack | undefined;
      let most = 0;
      let index = 0;
      for (; index < stacks.length && stacks[index].thickness <= thickness; index++) {
        const stack = stacks[index];
        if (stack.size > room) continue;
        const promise = stack.value + tables[at + room - stack.size];
        if (promise <= most || stack.copies > tallest || (left && left[stack.item] < stack.copies)) continue;
        best = stack;
        most = promise;
      }
      this.budget.spend(index);
      if (!best) return row;
      const fitting = Math.min(room / best.size, left ? left[best.item] / best.copies : Infinity);
      const repeats = Math.max(1, Math.floor(fitting) - LAID_SINGLY);
      for (let repeat = 0; repeat < repeats; repeat++) row.push(best);
      if (left) left[best.item] -= repeats * best.copies;
      room -= repeats * best.size;
    }
  }

  blockOf({ shape, copies }: Stack): Layout {
    return this.axis === 'x' ? block(shape, copies, 1) : block(shape, 1, copies);
  }
}

function addToKnapsack(tables: Float32Array, from: number, to: number, size: number, value: number): void {
  for (let cell = from + size; cell < to; cell++) {
    const total = tables[cell - size] + value;
    if (total > tables[cell]) tables[cell] = total;
  }
}

function stacksOf(plate: Plate, { values, caps }: Wanted, guides: ArrayLike<number>, axis: Axis): Stack[] {
  const stacks: Stack[] = [];
  for (const shape of plate.shapes) {
    const { item } = shape;
    if (!(values[item] > 0)) continue;
    const [each, size] = [sizeAlong(shape, axis), sizeAlong(shape, across(axis))];
    const fitting = plate.stages < 3 ? 1 : Math.floor(sizeAlong(plate, axis) / each);
    const most = Math.min(caps?.[item] ?? Infinity, fitting);
    for (let copies = 1; copies <= most; copies = copies < TALLEST_STACK ? copies + 1 : Math.max(most, copies + 1)) {
      const [value, guide] = [copies * values[item], copies * guides[item]];
      stacks.push({ shape, item, copies, thickness: copies * each, size, value, guide });
    }
  }
  return stacks.sort((a, b) => a.thickness - b.thickness || b.guide / b.size - a.guide / a.size);
}
