import type { Problem } from '../problem/problem.js';
import { cheapestCover, type Offer } from './cover.js';

/** The least that plates can cost when the items are worth `needed` and no pattern of a bin more than `worth[bin]`. */
export function coverCost(problem: Problem, needed: number, worth: readonly number[]): number {
  const offers = new Map<number, Offer>();
  problem.bins.forEach(({ stock, cost }, bin) => {
    const most = Math.max(worth[bin], offers.get(stock)?.worth ?? 0);
    offers.set(stock, { worth: most, cost, quantity: problem.supply[stock] });
  });
  return cheapestCover(needed, [...offers.values()]);
}

export function demandValue(demand: ArrayLike<number>, values: ArrayLike<number>): number {
  let sum = 0;
  for (let item = 0; item < demand.length; item++) sum += demand[item] * values[item];
  return sum;
}
