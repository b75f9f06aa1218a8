import { type Layout, measure } from '../../../pattern/layout.js';
import { fillLine, lineGrid } from '../../../pattern/pricing/line.js';
import { coverCost, demandValue } from '../../bound/bound.js';
import type { Search } from '../../problem/search.js';

/** The largest table of one bar. Finer jobs are priced on a grid. */
const MOST_CELLS = 3e7;

/**
 * Prices every bar with the bounded knapsack, and returns layouts by bin. Where `caps` is the whole demand, that also
 * proves a bound, whatever the values.
 */
export function priceLines(
  search: Search,
  multipliers: Float64Array,
  caps: Float64Array | undefined,
  results: number,
): Layout[][] {
  const { problem, known, budget } = search;
  const { items, bins } = problem;
  const demand = items.map((item) => item.demand);
  const wanted = { values: multipliers, caps: caps ?? demand };
  const grid = Math.max(...bins.map((bin) => lineGrid(bin, wanted, MOST_CELLS / Math.sqrt(bins.length))));
  const fill = (values: Float64Array, rounding: 'up' | 'down'): ReturnType<typeof fillLine>[] =>
    bins.map((bin) => fillLine(bin, { ...wanted, values }, { grid, rounding, results }, budget));

  const values = multipliers.map((value, item) => (items[item].length < grid ? 0 : value));
  const start = search.seconds();
  const relaxed = fill(values, 'down');
  if (demand.every((copies, item) => wanted.caps[item] === copies)) {
    const cost = coverCost(
      problem,
      demandValue(demand, values),
      relaxed.map(({ value }) => value),
    );
    known.prove(
      { cost, evidence: { kind: 'knapsack', values: [...values], grid: grid * problem.step } },
      search.seconds() - start,
    );
  }
  const fitting = grid > 1 ? fill(multipliers, 'up') : [];
  return bins.map(({ length }, bin) => [
    ...relaxed[bin].layouts.filter((layout) => measure(layout, items).length <= length),
    ...(fitting[bin]?.layouts ?? []),
  ]);
}
