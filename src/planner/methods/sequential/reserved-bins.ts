import type { Problem } from '../../problem/problem.js';
import { scarcityOf } from '../../problem/urgency.js';

/**
 * Keeps plates for the parts that have least choice. The returned function narrows bins to those whose neediest open
 * item is least needy. `demand` may only fall between calls.
 */
export function leastWanted(problem: Problem, demand: Float64Array): (bins: readonly number[]) => number[] {
  const { reach } = scarcityOf(problem);
  const claimants: number[][] = [];
  const needOf = (bin: number): number => {
    claimants[bin] ??= problem.bins[bin].shapes
      .map(({ item }) => item)
      .filter((item) => reach[item] < Infinity)
      .sort((a, b) => reach[b] - reach[a]);
    const open = claimants[bin];
    while (open.length > 0 && demand[open[open.length - 1]] === 0) open.pop();
    return open.length > 0 ? reach[open[open.length - 1]] : Infinity;
  };
  return (bins) => {
    const most = Math.max(...bins.map(needOf));
    return bins.filter((bin) => needOf(bin) === most);
  };
}
