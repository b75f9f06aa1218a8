import type { Method } from '../../problem/method.js';
import { isComplete } from '../../problem/solution.js';
import { rootOf } from '../column-generation/root.js';
import { solvePoolInWholePlates } from './pool-program.js';
/** Whole counts of the pool's patterns, by `highs`. */
export const programming: Method = (search) => {
  // With one plate size the integer program finds no more than the dives do, and takes their time.
  if (search.lpSolver === 'js' || search.problem.bins.length === 1 || !search.uses('integer-program')) return undefined;
  const root = rootOf(search);
  return async (work) => {
    const lp = root.lp ?? (await root.refine(work));
    if (lp && isComplete(search.known.best)) await solvePoolInWholePlates(search, lp, 2 * work);
    return true;
  };
};
