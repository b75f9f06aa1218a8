import type { Size } from '../../model/geometry.js';
import type { Length } from '../../model/length.js';
import type { Layout } from '../../pattern/layout.js';
import type { Plate } from '../../pattern/plate.js';
import type { Limits } from './limits/limits.js';

/** One demand: equal rows of the order together. Its size is the part's plus one kerf. */
export interface Item extends Size {
  readonly demand: number;
  /** 0 for the highest priority of the problem, 1 for the next, and so on. */
  readonly rank: number;
  /** The rows that it stands for. A matched set goes by its first. */
  readonly parts: readonly number[];
  /** The stacks that it takes behind the saw: one, or one for each row of a set. */
  readonly stacks: number;
}

/** A stock row, as used for one material. Its size is the usable area plus one kerf. */
export interface Bin extends Plate {
  readonly stock: number;
  /** In the tariff's ticks. */
  readonly cost: number;
  readonly offcut: boolean;
  readonly rim: Rim;
  /** Absent where the parts may lie anywhere. */
  readonly limits?: Limits;
  /** Makes the bin a roll. Its size and cost are then those of the longest section; see `sections.ts`. */
  readonly roll?: Roll;
}

/** What a roll's sections cost and take. */
export interface Roll {
  /** The cost of each `run` of length. */
  readonly ticks: number;
  readonly run: Length;
  readonly kerf: Length;
  /** Lost at the two ends of a section together. */
  readonly trims: Length;
}

/** What a bin's edges ask of the saw. */
export interface Rim {
  /** How many of the two edges at the origin are trimmed. */
  readonly trims: number;
  /** Whether parts that fill the bin along that axis end at the very edge of the plate, and so need no last cut. */
  readonly flushX: boolean;
  readonly flushY: boolean;
}

/** What work at the saw weighs, in actions. */
export interface Saw {
  readonly cut: number;
  readonly pickup: number;
  readonly fenceMove: number;
  readonly load: number;
  /** What a leftover as large as its plate is worth. */
  readonly leftover: number;
  /** Ticks for one action; 0 where material alone decides. */
  readonly rate: number;
  readonly book: number;
  /** The thickest piece that the fence can measure, in steps. */
  readonly reach: number;
}

/**
 * A job, or an independent share of one, as the searches see it: one material, or several that compete for limited
 * stock. Sizes are whole multiples of `step`, with kerf and trim folded in. Every item fits some bin.
 */
export interface Problem {
  /** Bars and their parts are one step wide. `rolls` may have plates beside them. */
  readonly kind: 'plates' | 'bars' | 'rolls';
  readonly step: Length;
  readonly items: readonly Item[];
  readonly bins: readonly Bin[];
  /** Plates in the rack by stock row, or the length on a roll plus one kerf; Infinity where unlimited. */
  readonly supply: readonly number[];
  /** For each pattern, in ticks. */
  readonly setupCost: number;
  readonly saw: Saw;
  /** The most stacks that may be open at once; Infinity where all of them may. */
  readonly mostStacks: number;
}

/** How many parts are to be made. */
export function copiesOf({ items }: Pick<Problem, 'items'>): number {
  return items.reduce((sum, { demand }) => sum + demand, 0);
}

export function orderedArea({ items }: Pick<Problem, 'items'>): number {
  return items.reduce((sum, { demand, length, width }) => sum + demand * length * width, 0);
}

/** `count` plates of one bin, all cut alike. */
export interface Run {
  readonly bin: number;
  readonly layout: Layout;
  readonly count: number;
}
