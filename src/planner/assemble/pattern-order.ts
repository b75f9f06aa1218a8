import type { Job } from '../../model/job.js';
import { materialKey } from '../../model/material.js';
import { type Pattern, patternMaterial } from '../../model/plan.js';
import { patternYield } from '../../model/totals.js';

/** Patterns that put the same parts in the same places on the same stock become one. */
export function mergeIdentical(patterns: readonly Pattern[]): Pattern[] {
  const byDigest = new Map<string, Pattern[]>();
  for (const pattern of patterns) {
    const { stock, placements } = pattern;
    const sum = placements.reduce(
      (hash, { part, x, y }) => (hash + Math.imul(part + 1, x ^ Math.imul(y + 1, 40503))) | 0,
      0,
    );
    const digest = `${stock} ${placements.length} ${sum}`;
    if (!byDigest.get(digest)?.push(pattern)) byDigest.set(digest, [pattern]);
  }
  return [...byDigest.values()].flatMap((suspects) => {
    if (suspects.length === 1) return suspects;
    const merged = new Map<string, Pattern>();
    for (const pattern of suspects) {
      const key = pattern.placements
        .map(({ part, x, y, rotated, extra }) => `${part} ${x} ${y} ${rotated} ${extra}`)
        .sort()
        .join();
      const same = merged.get(key);
      merged.set(key, same ? { ...same, count: same.count + pattern.count } : pattern);
    }
    return [...merged.values()];
  });
}

/** By material as the order lists them; within one, large counts first and the emptiest plate last. */
export function inSawingOrder(job: Job, patterns: readonly Pattern[]): Pattern[] {
  const materials = new Map<string, { pattern: Pattern; full: number; firstPart: number }[]>();
  for (const pattern of patterns) {
    const key = materialKey(patternMaterial(job, pattern));
    const firstPart = pattern.placements.reduce((least, { part }) => Math.min(least, part), Infinity);
    const entry = { pattern, full: patternYield(job, pattern), firstPart };
    if (!materials.get(key)?.push(entry)) materials.set(key, [entry]);
  }
  return [...materials.values()]
    .map((entries) => {
      const firstPart = entries.reduce((least, entry) => Math.min(least, entry.firstPart), Infinity);
      entries.sort((a, b) => b.full - a.full || b.pattern.count - a.pattern.count || a.firstPart - b.firstPart);
      const emptiest = entries.splice(-1);
      entries.sort((a, b) => b.pattern.count - a.pattern.count);
      return { firstPart, entries: [...entries, ...emptiest] };
    })
    .sort((a, b) => a.firstPart - b.firstPart)
    .flatMap(({ entries }) => entries.map(({ pattern }) => pattern));
}
