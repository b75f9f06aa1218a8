import { UNLIMITED } from '../../pattern/budget.js';
import type { Bound } from '../problem/findings.js';
import { areaOf } from '../problem/prices.js';
import type { Problem } from '../problem/problem.js';
import { boundAcross } from './across-roll.js';
import { areaBound, scaleBound } from './scale-bound.js';

/** The bounds that need no search, the quickest first. `sizes` counts the whole job's. */
export function* firstBounds(problem: Problem, sizes: number): Generator<Bound> {
  if (problem.kind === 'rolls') return yield boundAcross(problem, problem.items.map(areaOf), UNLIMITED).bound;
  yield areaBound(problem);
  yield scaleBound(problem, sizes);
}
