import { greatestCommonDivisor } from '../../model/length.js';

/** Plates of one stock row: the most that one can be worth, its cost in ticks, and how many there are. */
export interface Offer {
  readonly worth: number;
  readonly cost: number;
  readonly quantity: number;
}

/** Far above the float error of summing values, so rounding up never overshoots. */
const TOLERANCE = 1e-9;
/** Past this many nodes, the fractional cover stands in for the whole one. */
const MAX_NODES = 20_000;
/** Plates are reckoned as shares of what is needed, within this and its inverse, so that no quotient overflows. */
const LEAST_SHARE = 1e-15;

/** A lower bound, in ticks, on the cost of whole plates that are worth `needed` together; Infinity if there are too few. */
export function cheapestCover(needed: number, offers: readonly Offer[]): number {
  if (needed <= 0) return 0;
  const usable = offers
    .filter((offer) => offer.worth > 0 && offer.quantity > 0)
    .map((offer) => ({ ...offer, worth: Math.min(1 / LEAST_SHARE, Math.max(LEAST_SHARE, offer.worth / needed)) }))
    .sort((a, b) => a.cost / a.worth - b.cost / b.worth || b.cost - a.cost || a.quantity - b.quantity);
  const step = usable.reduce((divisor, offer) => greatestCommonDivisor(divisor, offer.cost), 0) || 1;

  const fractional = (from: number, value: number): number => {
    let cost = 0;
    let left = value;
    for (let index = from; index < usable.length; index++) {
      const { worth, quantity, cost: each } = usable[index];
      if (left <= worth * quantity) return Math.ceil((cost + (left / worth) * each) / step) * step;
      cost += quantity * each;
      left -= quantity * worth;
    }
    return Infinity;
  };

  let best = Infinity;
  let nodes = 0;
  const branch = (index: number, left: number, spent: number): void => {
    const { worth, quantity, cost } = usable[index];
    for (let count = Math.min(quantity, Math.ceil(left / worth)); count >= 0 && ++nodes < MAX_NODES; count--) {
      const rest = left - count * worth;
      const paid = spent + count * cost;
      if (rest <= 0) best = Math.min(best, paid);
      // Fewer plates of the cheapest kind only raise the fractional cover, so the first failure ends the loop.
      else if (paid + fractional(index + 1, rest) >= best) return;
      else branch(index + 1, rest, paid);
    }
  };

  const target = 1 - TOLERANCE;
  const relaxed = fractional(0, target);
  if (relaxed === Infinity) return Infinity;
  branch(0, target, 0);
  return nodes < MAX_NODES ? best : relaxed;
}
