import { grouped } from '../../model/grouped.js';
import { greatestCommonDivisor, type Length } from '../../model/length.js';
import type { Budget } from '../../pattern/budget.js';
import type { Shape } from '../../pattern/plate.js';
import { type Goods, knapsack, knapsackRows } from '../../pattern/pricing/knapsack.js';
import type { Bound } from '../problem/findings.js';
import type { Bin, Problem } from '../problem/problem.js';

/** The largest table of one bin. Finer jobs are rounded down to a grid. */
const MOST_CELLS = 4e6;
/** Far above the float error of summing values, so rounding up never overshoots. */
const TOLERANCE = 1e-9;

/** The parts that a line across a bin may meet, and what a unit of length is then worth. */
export interface Crossing {
  readonly worth: number;
  readonly parts: readonly { readonly shape: Shape; readonly copies: number }[];
}

/** A part's true length as it lies. */
export function lyingLength({ step, bins }: Problem, shape: Shape): Length {
  return shape.length * step - (bins.find((bin) => bin.roll)?.roll?.kerf ?? 0);
}

/** Ticks for a unit of a bin's length, and how many such units the rack has. */
export function lengthTerms(
  { step, supply }: Problem,
  { roll, cost, length, stock }: Bin,
): { rate: number; most: number } {
  if (roll) return { rate: roll.ticks / roll.run, most: supply[stock] - roll.kerf };
  return { rate: cost / (length * step), most: supply[stock] * length * step };
}

/**
 * Spread each item's value evenly along its length. A line across the stock meets parts that fit side by side, so a
 * knapsack limits what any length is worth. Returns the bound that follows, and the best crossing of each bin.
 */
export function boundAcross(
  problem: Problem,
  given: ArrayLike<number>,
  budget: Budget,
): { bound: Bound; crossings: Crossing[] } {
  const { items, bins, step } = problem;
  const waysOf = bins.map(({ shapes }) => grouped(shapes, ({ item }) => item));
  const goodsOf = (bin: number, values: ArrayLike<number>, cell: number): Goods[] =>
    waysOf[bin].map((ways) => ({
      forms: ways.map((shape) => ({
        size: Math.floor(shape.width / cell),
        value: values[shape.item] / lyingLength(problem, shape),
      })),
      cap: items[ways[0].item].demand,
    }));
  const cells = bins.reduce((sum, { width }, bin) => sum + width * knapsackRows(goodsOf(bin, given, 1), width), 0);
  const grid = Math.max(1, Math.ceil(cells / MOST_CELLS));
  const values = items.map(({ length, width }, item) => (Math.min(length, width) < grid ? 0 : given[item]));

  const crossings = bins.map(({ width }, bin): Crossing => {
    const room = Math.floor(width / grid);
    const table = knapsack(goodsOf(bin, values, grid), room, budget);
    const parts = table.loadsAt(room).map(({ goods, form, copies }) => ({ shape: waysOf[bin][goods][form], copies }));
    return { worth: table.valueAt(room), parts };
  });
  const needed = items.reduce((sum, { demand }, item) => sum + demand * values[item], 0);
  const cost = cheapestLength(problem, needed * (1 - TOLERANCE), crossings);
  return { bound: { cost, evidence: { kind: 'knapsack', values, grid: grid * step } }, crossings };
}

/** In ticks. A single roll is used in whole steps of its parts' lengths. */
function cheapestLength(problem: Problem, needed: number, crossings: readonly Crossing[]): number {
  const { bins } = problem;
  const offers = grouped([...bins.keys()], (bin) => bins[bin].stock)
    .map((same) => ({
      ...lengthTerms(problem, bins[same[0]]),
      worth: Math.max(...same.map((bin) => crossings[bin].worth)),
    }))
    .filter(({ worth }) => worth > 0)
    .sort((a, b) => a.rate / a.worth - b.rate / b.worth);
  const [{ shapes, roll }] = bins;
  const step =
    roll && bins.length === 1
      ? shapes.reduce((divisor, shape) => greatestCommonDivisor(divisor, lyingLength(problem, shape)), roll.kerf)
      : 1;
  let [cost, left] = [0, needed];
  for (const { rate, most, worth } of offers) {
    if (left <= most * worth)
      return Math.ceil((cost + rate * step * Math.ceil(left / worth / step)) * (1 - TOLERANCE / 1000));
    cost += most * rate;
    left -= most * worth;
  }
  return left > 0 ? Infinity : 0;
}
