import { forEachBlock } from '../../pattern/layout.js';
import { areaOf } from './prices.js';
import type { Problem, Run } from './problem.js';
import type { Random } from './random.js';
import { usedArea } from './solution.js';

/** Gives even a full plate some chance, since its parts may be what the poor ones lack. */
const LEAST_WASTE = 0.02;

/**
 * Splits runs into up to `plates` single plates to plan again, and the rest. The choice is random but favours the
 * emptiest, takes few from a pattern that is cut many times, and holds at most `mostParts` parts.
 */
export function poorPlates(
  problem: Problem,
  runs: readonly Run[],
  plates: number,
  mostParts: number,
  random: Random,
): { chosen: Run[]; fixed: Run[] } {
  const candidates = runs.flatMap(({ bin, layout, count }, index) => {
    const waste = LEAST_WASTE + 1 - usedArea(problem, layout) / areaOf(problem.bins[bin]);
    return Array.from({ length: Math.min(count, plates) }, (_, copy) => ({
      index,
      key: (waste * (0.1 + random())) / (1 + copy),
    }));
  });
  const left = runs.map((run) => run.count);
  const chosen: Run[] = [];
  let room = mostParts;
  for (const { index } of candidates.sort((a, b) => b.key - a.key)) {
    if (chosen.length === plates) break;
    let parts = 0;
    forEachBlock(runs[index].layout, ({ columns, rows }) => {
      parts += columns * rows;
    });
    if (parts > room) continue;
    room -= parts;
    left[index]--;
    chosen.push({ ...runs[index], count: 1 });
  }
  return { chosen, fixed: runs.flatMap((run, index) => (left[index] > 0 ? [{ ...run, count: left[index] }] : [])) };
}
