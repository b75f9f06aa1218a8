import type { Leeway } from '../../pattern/plate.js';
import type { Problem } from './problem.js';

/** A bin's limits as the searches that place one part at a time can heed them; undefined where there are none to heed. */
export function leewayOf({ bins, step }: Problem, bin: number): Leeway | undefined {
  const { limits } = bins[bin];
  if (!limits || (limits.leastWaste === limits.kerf && !limits.strip && limits.longestCut === Infinity))
    return undefined;
  const widest = Math.min(limits.strip?.most ?? Infinity, limits.firstAxis ? limits.longestCut : Infinity);
  return { blade: limits.kerf / step, leastWaste: limits.leastWaste / step, widestStrip: widest / step };
}
