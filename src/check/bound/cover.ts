import type { Meter } from '../meter.js';
import { ascending, commonDivisor, dividedUp, lesser } from './whole.js';

/** Plates of one stock row: the most that one can be worth, its cost in ticks, and how many there are, if limited. */
export interface Supply {
  readonly worth: bigint;
  readonly cost: bigint;
  readonly quantity?: bigint;
}

/** Past this many choices, fractions of plates stand in for whole ones. */
const MOST_CHOICES = 40_000;
const WORK_PER_STEP = 150;

/** A lower bound, in ticks, on the cost of whole plates that are worth `needed`; undefined if there are too few. */
export function leastCover(needed: bigint, supplies: readonly Supply[], meter: Meter): bigint | undefined {
  if (needed <= 0n) return 0n;
  const rows = supplies
    .filter(({ worth, quantity }) => worth > 0n && quantity !== 0n)
    .map(({ worth, cost, quantity }) => ({ worth, cost, quantity: quantity ?? dividedUp(needed, worth) }))
    .sort(
      (a, b) =>
        ascending(a.cost * b.worth, b.cost * a.worth) || ascending(b.cost, a.cost) || ascending(a.quantity, b.quantity),
    );
  const step = rows.reduce((divisor, { cost }) => commonDivisor(divisor, cost), 0n) || 1n;

  /** With the rows from `first` on, and a fraction of the last plate. Every cost is a multiple of `step`. */
  const inFractions = (first: number, value: bigint): bigint | undefined => {
    let [paid, left] = [0n, value];
    for (let index = first; index < rows.length; index++) {
      meter(WORK_PER_STEP);
      const { worth, cost, quantity } = rows[index];
      if (left <= worth * quantity) return paid + dividedUp(left * cost, worth * step) * step;
      paid += quantity * cost;
      left -= quantity * worth;
    }
    return undefined;
  };

  const relaxed = inFractions(0, needed);
  if (relaxed === undefined) return undefined;
  let best: bigint | undefined;
  let choices = 0;
  const choose = (index: number, left: bigint, spent: bigint): void => {
    const { worth, cost, quantity } = rows[index];
    const enough = dividedUp(left, worth);
    for (let count = lesser(enough, quantity); count >= 0n && ++choices < MOST_CHOICES; count--) {
      const [rest, paid] = [left - count * worth, spent + count * cost];
      if (rest <= 0n) {
        if (best === undefined || paid < best) best = paid;
        continue;
      }
      const more = inFractions(index + 1, rest);
      // The later rows are no better value, so still fewer plates of this one cannot help.
      if (more === undefined || (best !== undefined && paid + more >= best)) return;
      choose(index + 1, rest, paid);
    }
  };
  choose(0, needed, 0n);
  return choices < MOST_CHOICES ? best : relaxed;
}
