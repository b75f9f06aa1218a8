import type { Column } from '../../problem/pool.js';
import type { Residual } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { Ladder, type Pricing } from './ladder.js';
import { type Lp, RestrictedMaster } from './restricted-master.js';

export interface Generation extends Pricing {
  readonly residual: Residual;
  /** The columns to begin with, and a guess at the multipliers. */
  readonly columns: Iterable<Column>;
  readonly guess?: Float64Array;
  /** Sees each solved master, and may end the generation there. */
  readonly isEnough: (lp: Lp) => boolean;
}

/**
 * Gilmore and Gomory's method: solve the master, take its simplex multipliers as the parts' values, let DF/HC and the
 * rungs above it price patterns at those values, and stop when none improves. Undefined only when not even the first
 * master could be solved.
 */
export async function generateColumns(search: Search, generation: Generation): Promise<Lp | undefined> {
  const master = new RestrictedMaster(search, generation.residual, generation.caps !== undefined);
  const ladder = new Ladder(search, master, generation, generation.guess);
  master.add(generation.columns);
  try {
    let last: Lp | undefined;
    for (let lp = await master.solve(); lp; lp = await master.solve()) {
      last = lp;
      if (generation.isEnough(lp)) break;
      const columns = ladder.price(lp);
      if (columns.length === 0) break;
      master.add(columns);
      await search.pause();
    }
    return last;
  } finally {
    master.dispose();
  }
}
