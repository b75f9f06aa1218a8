import type { Method } from '../../problem/method.js';
import type { Solution } from '../../problem/solution.js';
import { isMorePromising } from '../../problem/solution.js';
import { longRuns, savePatterns } from './fewer-patterns.js';

/** Pattern saving starts from scratch this often, and afterwards takes this share of its tries from the best plan. */
const FRESH_TRIES = 8;
const FROM_BEST = 0.2;

/** Plans in few patterns, from scratch at first and then mending the best of those, which may for long trail the best plan. */
export const savingPatterns: Method = (search) => {
  if (search.problem.setupCost === 0) return undefined;
  const { known, random, budget } = search;
  let own: Solution | undefined;
  let tries = 0;
  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end; await search.pause()) {
      const from = random() < FROM_BEST ? known.best : own;
      const found = await savePatterns(search, from && tries++ >= FRESH_TRIES ? longRuns(from, random) : []);
      if (!own || (from === own && !isMorePromising(own, found))) own = found;
    }
    return true;
  };
};
