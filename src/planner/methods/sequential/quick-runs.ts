import { UNLIMITED } from '../../../pattern/budget.js';
import { areaValues } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import { seededRandom } from '../../problem/random.js';
import type { Residual } from '../../problem/residual.js';
import type { Tiers } from '../../problem/urgency.js';
import { sequentialRuns } from './sequential.js';

/** Above 1, large parts go first and small ones are kept to fill gaps. */
const AREA_EXPONENT = 1.08;
/** The knapsack can fill a bar exactly, so there size only breaks ties among the fills of least waste. */
const LENGTH_EXPONENT = 1.00001;
/** Sizes times window: keeps a pass within a moment however many sizes there are. */
const WINDOW_WORK = 20_000;
/** A plate that chooses from fewer sizes than `good` stays half empty, which only the largest orders must put up with. */
const LEAST_WINDOW = { good: 24, upToSizes: 12_000, ever: 6 };

export function startingValues(problem: Problem): Float64Array {
  const exponent = problem.kind === 'bars' ? LENGTH_EXPONENT : AREA_EXPONENT;
  return areaValues(problem).map((area) => area ** exponent);
}

/** As much of `residual` as the quickest pass fits into the rack. `sizes` counts the whole job's. */
export function quickRuns(problem: Problem, residual: Residual, sizes: number, tiers?: Tiers): Run[] {
  const { good, upToSizes, ever } = LEAST_WINDOW;
  const window = Math.floor(Math.max(WINDOW_WORK / sizes, good * Math.min(1, upToSizes / sizes), ever));
  const sequence = { values: startingValues(problem), beamWidth: 1, window, tiers };
  return [...sequentialRuns(problem, residual, sequence, seededRandom(0), UNLIMITED)];
}
