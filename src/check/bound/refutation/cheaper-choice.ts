import type { Meter } from '../../meter.js';
import { ascending, commonDivisor, dividedUp, lesser } from '../whole.js';

/** Plates, at `worths` by row, must be worth `needed`. */
export interface Demand {
  readonly needed: bigint;
  readonly worths: readonly bigint[];
}

/** What is known about the choices of plates, which give a number for each row. */
export interface Choices {
  readonly costs: readonly bigint[];
  readonly most: readonly bigint[];
  readonly demands: readonly Demand[];
  /** No choice within one of these holds the order. */
  readonly exhausted: readonly (readonly bigint[])[];
}

const WORK_PER_STEP = 100;

/** Whether a choice that costs less than `cost` meets every demand, and is not exhausted. */
export function hasCheaperChoice({ costs, most, demands, exhausted }: Choices, cost: bigint, meter: Meter): boolean {
  const rows = [...costs.keys()];
  const step = costs.reduce(commonDivisor, 0n) || 1n;
  const cheapestFirst = demands.map(({ worths }) =>
    rows.filter((row) => worths[row] > 0n).sort((a, b) => ascending(costs[a] * worths[b], costs[b] * worths[a])),
  );
  const total = (plates: readonly bigint[], each: readonly bigint[]): bigint =>
    plates.reduce((sum, count, row) => sum + count * each[row], 0n);

  /** Whether plates between `low` and `high`, the last of them a fraction, meet a demand for less than `budget` more. */
  const isAffordable = (index: number, low: readonly bigint[], high: readonly bigint[], budget: bigint): boolean => {
    meter(WORK_PER_STEP * rows.length);
    const { needed, worths } = demands[index];
    let [missing, paid] = [needed - total(low, worths), 0n];
    for (const row of missing > 0n ? cheapestFirst[index] : []) {
      const plates = high[row] - low[row];
      if (missing <= plates * worths[row])
        return paid + dividedUp(missing * costs[row], worths[row] * step) * step < budget;
      [missing, paid] = [missing - plates * worths[row], paid + plates * costs[row]];
    }
    return missing <= 0n;
  };

  // Free plates may as well all be taken.
  const boxes = [
    {
      low: rows.map((row) => (costs[row] === 0n ? most[row] : 0n)),
      high: rows.map((row) => (costs[row] === 0n ? most[row] : lesser(most[row], cost / costs[row]))),
    },
  ];
  for (let box = boxes.pop(); box; box = boxes.pop()) {
    const { low, high } = box;
    meter(WORK_PER_STEP * (rows.length + exhausted.length));
    const budget = cost - total(low, costs);
    if (budget <= 0n || exhausted.some((plates) => rows.every((row) => high[row] <= plates[row]))) continue;
    if (demands.findLastIndex((_, index) => !isAffordable(index, low, high, budget)) >= 0) continue;
    const spans = rows.map((row) => (high[row] - low[row]) * costs[row]);
    const widest = rows.reduce((best, row) => (spans[row] > spans[best] ? row : best));
    if (spans[widest] === 0n) return true;
    const middle = (low[widest] + high[widest]) / 2n;
    boxes.push({ low: low.with(widest, middle + 1n), high }, { low, high: high.with(widest, middle) });
  }
  return false;
}
