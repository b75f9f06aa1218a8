import type { Material } from './job.js';
import { materialKey } from './material.js';

/** The chosen indexes into `rows`, in one list for each material, in order of first appearance. */
export function groupByMaterial(rows: readonly Material[], chosen: Iterable<number>): number[][] {
  const groups = new Map<string, number[]>();
  for (const index of chosen) {
    const key = materialKey(rows[index]);
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return [...groups.values()];
}
