import type { Run } from '../../problem/problem.js';
import type { Residual } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { tiersOf } from '../../problem/urgency.js';
import { startingValues } from './quick-runs.js';
import { sequentialRuns } from './sequential.js';
/** The most items that one plate chooses from; beyond it a wider beam gains more than a wider choice. */
export const WINDOW = 400;

/** Whatever of `residual` a quick sequential pass can make. */
export function finishSequentially({ problem, random, budget }: Search, residual: Residual): Run[] {
  if (residual.demand.every((copies) => copies === 0)) return [];
  const sequence = { values: startingValues(problem), beamWidth: 2, window: WINDOW, tiers: tiersOf(problem) };
  return [...sequentialRuns(problem, residual, sequence, random, budget)];
}
