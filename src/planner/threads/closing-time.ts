import { copiesOf, type Problem, type Saw } from '../problem/problem.js';
import type { Solution } from '../problem/solution.js';

/** After a proof the last touches may take about a second for a kitchen, and up to three for a large order. */
const AFTER_PROOF_MS = { least: 1000, perPart: 6, most: 3000 };
/** From a search that is not done they take at most this long, and at least this share of the time while that is less. */
const LONGEST_MS = 1000;
const LEAST_SHARE = 0.05;
/** They also get this share of the time for which the gap has not narrowed, once it has had time to warm up. */
const IDLE = { share: 0.25, warmUpMs: 300 };
/** Where time at the saw has a price they save money too, and get this share. */
const PRICED_SHARE = 0.5;

/** What is read of a standing. */
interface Watched {
  readonly problem: Pick<Problem, 'items'> & { readonly saw: Pick<Saw, 'rate'> };
  readonly solution: Pick<Solution, 'cost' | 'missing'>;
  readonly lowerBound: number;
}

interface ClosingTime {
  /** For the last touches, once there is nothing else to do. */
  readonly longestMs: number;
  /** Whether the search for cheaper plates should give way to them, with so many milliseconds left. */
  isDue(msLeft: number): boolean;
}

/** Shares `ms` between the search and the last touches, so that these take only time that would seldom narrow the gap. */
export function closingTime(standings: readonly Watched[], ms: number): ClosingTime {
  if (standings.some(({ problem }) => problem.saw.rate > 0))
    return { longestMs: Infinity, isDue: (msLeft) => msLeft <= PRICED_SHARE * ms };
  const parts = standings.reduce((sum, { problem }) => sum + copiesOf(problem), 0);
  let last = { figure: Number.NaN, msLeft: ms };
  return {
    longestMs: Math.min(AFTER_PROOF_MS.most, Math.max(AFTER_PROOF_MS.least, AFTER_PROOF_MS.perPart * parts)),
    isDue(msLeft) {
      let figure = 0;
      for (const { solution, lowerBound } of standings)
        figure += solution.missing.reduce((sum, area) => sum + area, solution.cost - lowerBound);
      if (figure !== last.figure) last = { figure, msLeft };
      const idleMs = last.msLeft - msLeft - IDLE.warmUpMs;
      return msLeft <= Math.min(LONGEST_MS, Math.max(LEAST_SHARE * ms, IDLE.share * idleMs));
    },
  };
}
