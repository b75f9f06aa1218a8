import type { Size } from '../../model/geometry.js';
import type { Length } from '../../model/length.js';
import type { Layout } from '../../pattern/layout.js';
import type { Plate } from '../../pattern/plate.js';

/** One demand: equal rows of the order together. Its size is the part's plus one kerf. */
export interface Item extends Size {
  readonly demand: number;
  /** 0 for the highest priority of the problem, 1 for the next, and so on. */
  readonly rank: number;
  /** The rows that it stands for. */
  readonly parts: readonly number[];
}

/** A stock row, as used for one material. Its size is the usable area plus one kerf. */
export interface Bin extends Plate {
  readonly stock: number;
  /** In the tariff's ticks. */
  readonly cost: number;
  readonly offcut: boolean;
}

/**
 * A job, or an independent share of one, as the searches see it: one material, or several that compete for limited
 * stock. Sizes are whole multiples of `step`, with kerf and trim folded in. Every item fits some bin.
 */
export interface Problem {
  readonly step: Length;
  readonly items: readonly Item[];
  readonly bins: readonly Bin[];
  /** Plates in the rack by stock row; Infinity where unlimited. */
  readonly supply: readonly number[];
  /** For each pattern, in ticks. */
  readonly setupCost: number;
}

/** `count` plates of one bin, all cut alike. */
export interface Run {
  readonly bin: number;
  readonly layout: Layout;
  readonly count: number;
}
