import { greatestCommonDivisor } from '../../../model/length.js';
import type { Budget } from '../../../pattern/budget.js';
import { type Choice, costOf, type Row, worthOf } from '../../problem/choice.js';
import { orderedArea, type Problem } from '../../problem/problem.js';

/** A choice passes when its plates, at `worths` by row, are worth `needed`, and it is not within `exhausted`. */
export interface Hurdle {
  readonly needed: number;
  readonly worths: readonly number[];
  readonly exhausted?: Choice;
}

/** Far above the float error of a cover, so that the checker's exact one is never the weaker. */
const TOLERANCE = 1e-12;
/** The checker walks the same boxes, and must do so quickly. */
const MOST_STEPS = 2e6;
const WORK_PER_STEP = 3;

export function areaHurdle(problem: Problem, rows: readonly Row[]): Hurdle {
  return { needed: orderedArea(problem) * (1 - TOLERANCE), worths: rows.map(({ area }) => area) };
}

/**
 * The cheapest choice that passes every hurdle and costs less than `below`: branch and bound on boxes of choices.
 * `none` when there is none, and `unknown` when there are too many boxes.
 */
export function cheapestChoice(
  rows: readonly Row[],
  hurdles: readonly Hurdle[],
  below: number,
  budget: Budget,
): Choice | 'none' | 'unknown' {
  const step = rows.reduce((divisor, { cost }) => greatestCommonDivisor(divisor, cost), 0) || 1;
  const low = rows.map(({ cost, most }) => (cost === 0 ? most : 0));
  const high = rows.map(({ cost, most }) => Math.min(most, cost === 0 ? most : Math.floor(below / cost)));
  const orders = hurdles.map(({ worths }) =>
    [...rows.keys()]
      .filter((row) => worths[row] > 0)
      .sort((a, b) => rows[a].cost / worths[a] - rows[b].cost / worths[b]),
  );
  let best: { choice: Choice | 'none'; cost: number } = { choice: 'none', cost: below };
  let steps = 0;

  /** What the box must add to its lowest choice to pass one hurdle, in fractions of plates. */
  const surcharge = (index: number): number => {
    const { needed, worths } = hurdles[index];
    let [left, cost] = [needed - worthOf(low, worths), 0];
    for (const row of orders[index]) {
      if (left <= 0) break;
      const spare = (high[row] - low[row]) * worths[row];
      cost += (Math.min(left, spare) / worths[row]) * rows[row].cost;
      left -= spare;
    }
    return left > 0 ? Infinity : cost;
  };
  const isWithin = (choice: Choice): boolean =>
    hurdles.some(({ exhausted }) => exhausted?.every((plates, row) => choice[row] <= plates));

  const explore = (): void => {
    const base = costOf(low, rows);
    if (steps > MOST_STEPS || base >= best.cost || isWithin(high)) return;
    let lowPasses = true;
    for (let index = hurdles.length - 1; index >= 0; index--) {
      steps += rows.length;
      const more = surcharge(index);
      if (base + step * Math.ceil((more / step) * (1 - TOLERANCE)) >= best.cost) return;
      lowPasses &&= more === 0;
    }
    if (lowPasses && !isWithin(low)) {
      best = { choice: [...low], cost: base };
      return;
    }
    const span = (row: number): number => (high[row] - low[row]) * rows[row].cost;
    const row = [...rows.keys()].reduce((widest, other) => (span(other) > span(widest) ? other : widest));
    const [from, to] = [low[row], high[row]];
    high[row] = Math.floor((from + to) / 2);
    explore();
    [low[row], high[row]] = [high[row] + 1, to];
    explore();
    low[row] = from;
  };
  explore();
  budget.spend(WORK_PER_STEP * steps);
  return steps > MOST_STEPS ? 'unknown' : best.choice;
}
