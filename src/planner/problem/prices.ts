import type { Size } from '../../model/geometry.js';
import type { Problem } from './problem.js';

/** Keeps free plates from looking endless, and tips a tie towards an offcut. */
const TIE_BREAK = 1e-6;
/** In a shortage, how much more the priorities above the one being fought over weigh, and how much less those below. */
const PRIORITY_RATIO = 100;

export function areaOf({ length, width }: Size): number {
  return length * width;
}

/** The ticks of the dearest bin: searches count cost in these, so that their numbers stay near 1. */
export function priceUnit(problem: Problem): number {
  return problem.bins.reduce((most, bin) => Math.max(most, bin.cost), 0) || 1;
}

/** Each bin's cost in price units, always above zero. */
export function binPrices(problem: Problem): number[] {
  const unit = priceUnit(problem);
  const largest = largestArea(problem);
  return problem.bins.map((bin) => {
    const price = Math.max(bin.cost / unit, (TIE_BREAK * areaOf(bin)) / largest);
    return bin.offcut ? price * (1 - TIE_BREAK) : price;
  });
}

export function largestArea(problem: Problem): number {
  return problem.bins.reduce((most, bin) => Math.max(most, areaOf(bin)), 0);
}

/** Each item's area, as a share of the largest bin's. */
export function areaValues(problem: Problem): Float64Array {
  const largest = largestArea(problem);
  return Float64Array.from(problem.items, (item) => areaOf(item) / largest);
}

/** What leaving out each item weighs, given the area that the best plan leaves out by rank. */
export function shortageWeights(problem: Problem, missing: readonly number[]): Float64Array {
  const contested = missing.findIndex((area) => area > 0);
  const weights = areaValues(problem);
  if (contested < 0) return weights;
  return weights.map((area, item) => area * PRIORITY_RATIO ** Math.sign(contested - problem.items[item].rank));
}

/** What each item's area costs on the bin that is cheapest by area, in price units: multipliers that no pattern beats. */
export function plateValues(problem: Problem): Float64Array {
  const prices = binPrices(problem);
  const rate = problem.bins.reduce((least, bin, index) => Math.min(least, prices[index] / areaOf(bin)), Infinity);
  return Float64Array.from(problem.items, (item) => rate * areaOf(item));
}
