import { Knowledge } from './knowledge.js';
import type { Problem, Run } from './problem.js';
import type { Search } from './search.js';
import { solutionOf } from './solution.js';

/** A search of another problem, which starts from `runs` and tells nobody what it finds. */
export function searchWithin(search: Search, problem: Problem, runs: readonly Run[]): Search {
  return { ...search, problem, known: new Knowledge(problem, solutionOf(problem, runs), 0) };
}
