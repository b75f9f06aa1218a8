import { Knowledge } from '../../problem/knowledge.js';
import type { Method, Role } from '../../problem/method.js';
import type { Search } from '../../problem/search.js';
import { isComplete, isMorePromising, type Solution, solutionOf } from '../../problem/solution.js';
import { ValueCorrection } from '../value-correction/value-correction.js';
import { windowed } from './windows.js';

const BEAM_WIDTH = 4;
/** The share of passes that start afresh, and not from the beginning or the end of a good plan. */
const FRESH_PASSES = 0.15;
/** Past this many windows times bins, setting the windows up takes longer than searching them. */
const MOST_BINS = 2000;

/**
 * For a limit on open stacks. Sequential passes look for a good order of the stacks, each keeping one end of the best
 * pass so far. Then `methods`, which know nothing of stacks, search all plans that open and close them in that order.
 */
export function stacking(methods: readonly Method[]): Method {
  return (search, role) => {
    const { problem, known, random, budget } = search;
    if (problem.mostStacks === Infinity) return undefined;
    const correction = new ValueCorrection(search);
    let passed: Solution = known.best;
    return async (work) => {
      const before = passed;
      for (const end = budget.spent + work; budget.spent < end && search.pricing !== 'dfhc'; await search.pause()) {
        // An order keeps the limit backwards too.
        const runs = random() < 0.5 ? passed.runs : passed.runs.toReversed();
        const kept = random() < FRESH_PASSES ? [] : runs.slice(0, Math.floor(random() * runs.length));
        const found = await correction.pass(BEAM_WIDTH, kept);
        if (!isMorePromising(passed, found)) passed = found;
      }
      const from = passed.cost < before.cost ? passed : known.promising;
      if (methods.length > 0 && isComplete(from) && problem.items.length * problem.bins.length <= MOST_BINS)
        await searchWindows(search, role, from, methods, work);
      return true;
    };
  };
}

async function searchWindows(
  search: Search,
  role: Role,
  from: Solution,
  methods: readonly Method[],
  work: number,
): Promise<void> {
  const { problem, runs, restored } = windowed(search.problem, from.runs, search.random() < 0.5);
  const known = new Knowledge(problem, solutionOf(problem, runs), search.known.bound);
  const pause = (): Promise<void> => {
    const { solution, promising } = known.takeNews();
    for (const found of new Set([solution, promising])) if (found) search.known.offer(restored(found.runs));
    return search.pause();
  };
  const inner: Search = { ...search, problem, known, pause };
  for (const method of methods) {
    await method(inner, role)?.(work / methods.length);
    await pause();
  }
}
