import { UNLIMITED } from '../../../pattern/budget.js';
import { areaValues } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import { seededRandom } from '../../problem/random.js';
import type { Residual } from '../../problem/residual.js';
import type { Tiers } from '../../problem/urgency.js';
import { sequentialRuns } from './sequential.js';

/** Above 1, large parts go first and small ones are kept to fill gaps. */
const AREA_EXPONENT = 1.08;
/** Sizes times window: keeps a pass within a moment however many sizes there are. */
const WINDOW_WORK = 20_000;
const LEAST_WINDOW = 6;

export function startingValues(problem: Problem): Float64Array {
  return areaValues(problem).map((area) => area ** AREA_EXPONENT);
}

/** As much of `residual` as the quickest pass fits into the rack. `sizes` counts the whole job's. */
export function quickRuns(problem: Problem, residual: Residual, sizes: number, tiers?: Tiers): Run[] {
  const window = Math.max(LEAST_WINDOW, Math.floor(WINDOW_WORK / sizes));
  const sequence = { values: startingValues(problem), beamWidth: 1, window, tiers };
  return [...sequentialRuns(problem, residual, sequence, seededRandom(0), UNLIMITED)];
}
