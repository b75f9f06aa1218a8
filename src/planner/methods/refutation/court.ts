import type { Layout } from '../../../pattern/layout.js';
import type { Row } from '../../problem/choice.js';
import { isCuttable } from '../../problem/cuttable.js';
import type { Column, Pool } from '../../problem/pool.js';
import type { Search } from '../../problem/search.js';

/** What the steps of the method share. */
export interface Court {
  readonly search: Search;
  readonly rows: readonly Row[];
  /** Patterns that keep the rules that proofs know, though perhaps not all the others. */
  readonly pool: Pool;
  /** The patterns that the last LP used, and the values last priced at. The next LP starts from both. */
  readonly last: { columns: readonly Column[]; values: Float64Array };
  /** By row and by fineness of table, how many censuses have failed since the last that did not. */
  readonly failures: readonly number[][];
  /** What one census may spend. */
  readonly work: number;
}

/** A task that hands control back between its steps. */
export type Steps<Result> = Generator<void, Result>;

/** The worth of the dearest plate. */
export const SCALE = 1e9;
const WORK_PER_LAYOUT = 3000;

/** Puts a pattern in this method's pool and, if it can be cut, in that of the others. */
export function keep({ search, pool }: Court, bin: number, layout: Layout): Column {
  const { problem, known, budget } = search;
  budget.spend(WORK_PER_LAYOUT);
  if (isCuttable(problem, bin, layout, budget)) known.pool.add(bin, layout);
  return pool.add(bin, layout);
}
