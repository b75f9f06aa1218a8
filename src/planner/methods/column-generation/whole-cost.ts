import { greatestCommonDivisor } from '../../../model/length.js';
import type { Search } from '../../problem/search.js';

/** An LP value within this share of a whole cost, plus this share of a step, counts as that cost. */
const TOLERANCE = { ofValue: 1e-7, ofStep: 1e-4 };

/** Every plan's plates cost a multiple of this many ticks. */
export function costStep({ problem }: Search): number {
  return problem.bins.reduce((divisor, bin) => greatestCommonDivisor(divisor, bin.cost), 0) || 1;
}

/** The least that whole plates can cost, in ticks, given an LP value in price units. It steers searches and proves nothing. */
export function wholeCost(search: Search, value: number): number {
  const step = costStep(search);
  return Math.ceil((value * search.known.priceUnit * (1 - TOLERANCE.ofValue)) / step - TOLERANCE.ofStep) * step;
}
