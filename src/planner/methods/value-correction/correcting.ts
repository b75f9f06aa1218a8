import type { Method } from '../../problem/method.js';
import { poorPlates } from '../../problem/poor-plates.js';
import { plateCount } from '../../problem/solution.js';
import { WIDEST_BEAM } from '../sequential/sequential.js';
import { ValueCorrection } from './value-correction.js';

/** The most of what is left of the allowance that one pass may take: one wide pass gains more than several narrow ones. */
const PASS_SHARE = { even: 0.5, odd: 0.2 };
const MOST_REPLANNED = 500;

/** Whole sequential passes, with a beam as wide as lets one fit its share of the work. */
export const correcting: Method = (search, role) => {
  if (!search.uses('value-correction')) return undefined;
  const correction = new ValueCorrection(search);
  const { budget } = search;
  const share = PASS_SHARE[role % 2 ? 'odd' : 'even'];
  let beamWidth = 1;
  let goes = 0;
  return async (work) => {
    const end = budget.spent + work;
    const perPass = work * Math.min(2, 0.1 * ++goes);
    do {
      const before = budget.spent;
      await correction.pass(beamWidth, [], () => share * (search.allowance - before) - (budget.spent - before));
      beamWidth = Math.max(1, Math.min(WIDEST_BEAM, beamWidth * Math.min(3, perPass / (budget.spent - before))));
    } while (budget.spent < end);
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
