import type { Method } from '../../problem/method.js';
import { poorPlates } from '../../problem/poor-plates.js';
import { plateCount } from '../../problem/solution.js';
import { WIDEST_BEAM } from '../sequential/sequential.js';
import { affordableWidth, ValueCorrection } from './value-correction.js';

/** The most of the allowance that a first sequential pass may take: one wide pass gains more than several narrow ones. */
const FIRST_PASS_SHARE = { even: 0.45, odd: 0.2 };
const MOST_REPLANNED = 500;

/** Whole sequential passes, with a beam as wide as lets one fit its share of the work. */
export const correcting: Method = (search, role) => {
  if (!search.uses('value-correction')) return undefined;
  const correction = new ValueCorrection(search);
  const narrowest = affordableWidth(
    search.known.best.runs.length,
    FIRST_PASS_SHARE[role % 2 ? 'odd' : 'even'] * search.allowance,
  );
  let beamWidth = narrowest;
  let goes = 0;
  return async (work) => {
    const end = search.budget.spent + work;
    const perPass = work * Math.min(2, 0.1 * ++goes);
    do {
      const before = search.budget.spent;
      await correction.pass(beamWidth);
      beamWidth = Math.max(
        narrowest,
        Math.min(WIDEST_BEAM, beamWidth * Math.min(3, perPass / (search.budget.spent - before))),
      );
    } while (search.budget.spent < end);
    return true;
  };
};

/** Sequential passes over the parts of some poor plates only. */
export const replanning: Method = (search) => {
  if (!search.uses('value-correction')) return undefined;
  const { problem, known, random, budget } = search;
  return async (work) => {
    const most = Math.min(MOST_REPLANNED, plateCount(known.promising.runs) * 0.7);
    const plates = Math.ceil(4 * Math.max(1, most / 4) ** random());
    const { fixed } = poorPlates(problem, known.promising.runs, plates, Infinity, random);
    const correction = new ValueCorrection(search);
    for (let beamWidth = 4, end = budget.spent + work / 4; budget.spent < end; beamWidth *= 1.3) {
      await correction.pass(Math.min(WIDEST_BEAM, beamWidth), fixed);
    }
    return true;
  };
};
