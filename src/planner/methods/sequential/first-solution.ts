import { UNLIMITED } from '../../../pattern/budget.js';
import { areaValues } from '../../problem/prices.js';
import type { Problem } from '../../problem/problem.js';
import { seededRandom } from '../../problem/random.js';
import { residualAfter } from '../../problem/residual.js';
import { isBetter, isComplete, type Solution, solutionOf } from '../../problem/solution.js';
import { sequentialRuns } from './sequential.js';

/** Above 1, large parts go first and small ones are kept to fill gaps. */
const AREA_EXPONENT = 1.08;
/** Sizes times window: keeps the first plan within a moment however many sizes there are. */
const WINDOW_WORK = 20_000;
const LEAST_WINDOW = 6;

export function startingValues(problem: Problem): Float64Array {
  return areaValues(problem).map((area) => area ** AREA_EXPONENT);
}

/** A plan at once, with as much of the order as one quick pass fits into the rack. `sizes` counts the whole job's. */
export function firstSolution(problem: Problem, sizes: number): Solution {
  const window = Math.max(LEAST_WINDOW, Math.floor(WINDOW_WORK / sizes));
  const pass = (byPriority: boolean): Solution => {
    const sequence = { values: startingValues(problem), beamWidth: 1, window, byPriority };
    return solutionOf(problem, [
      ...sequentialRuns(problem, residualAfter(problem, []), sequence, seededRandom(0), UNLIMITED),
    ]);
  };
  const plain = pass(false);
  if (isComplete(plain) || problem.items.every((item) => item.rank === 0)) return plain;
  const ranked = pass(true);
  return isBetter(ranked, plain) ? ranked : plain;
}
