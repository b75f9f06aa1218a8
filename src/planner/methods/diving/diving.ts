import type { Method } from '../../problem/method.js';
import { rootOf } from '../column-generation/root.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { Diver } from './diver.js';

/** DF/HC's greatest depth in the first dive, and in later ones. */
const DEPTH = { first: 1, later: 2 };
/** In plates. */
const LP_FALL = 0.2;
/** The plates at the end of a dive that ruin and recreate then tries to shrink. */
const TAIL_PLATES = 12;

/** Dives from the LP of the whole problem to whole plates. */
export const diving: Method = (search) => {
  if (!search.uses('dive')) return undefined;
  const root = rootOf(search);
  let diver: Diver | undefined;
  let dives = 0;
  let rootValue = Infinity;
  return async (work) => {
    // The root is solved again ever more seldom, and whenever another method has lowered the LP by much.
    const fallen = rootValue - (search.known.lp?.value ?? rootValue);
    if (((dives & (dives + 1)) === 0 && dives !== 1) || fallen > LP_FALL * search.known.priceUnit) {
      const lp = await root.refine(dives === 0 ? 2 * work : work);
      diver = lp && new Diver(search, lp);
      rootValue = search.known.lp?.value ?? Infinity;
    }
    if (!diver) return false;
    const before = search.budget.spent;
    const dived = await diver.dive(dives++ === 0 ? DEPTH.first : DEPTH.later, 2 * work);
    const isClose =
      dived.cost <= search.known.best.cost + (search.problem.bins.length > 1 ? search.known.priceUnit : 0);
    if (isClose && dived.cost > search.known.bound && search.uses('ruin-recreate')) {
      await new RuinRecreate(search, dived, TAIL_PLATES).squeeze(search.budget.spent - before);
    }
    return true;
  };
};
