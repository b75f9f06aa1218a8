import type { Role } from '../problem/method.js';
import type { Setup } from './messages.js';

/** With more problems than this for each thread, they are dealt out, and two threads no longer repeat each other's start. */
const DEALT_FROM = 8;

/** The roles that this thread plays in each problem that it works on. */
export function rolesByProblem({ solutions, bounds, thread, threads }: Setup): Map<number, Role[]> {
  const shared = threads === 1 ? [0, 1] : [thread];
  const gaps = solutions.map(({ cost }, problem) => Math.max(0, cost - bounds[problem]));
  if (gaps.filter((gap) => gap > 0).length <= DEALT_FROM * threads)
    return new Map(gaps.map((_, problem) => [problem, shared]));
  const fairShare = gaps.reduce((sum, gap) => sum + gap, 0) / threads;
  const loads = new Array<number>(threads).fill(0);
  const roles = new Map<number, Role[]>();
  for (const problem of [...gaps.keys()].sort((a, b) => gaps[b] - gaps[a])) {
    const owner = gaps[problem] > 0 ? loads.indexOf(Math.min(...loads)) : problem % threads;
    // One that would keep its thread busy after the others are done is shared.
    if (gaps[problem] > fairShare / 2) roles.set(problem, shared);
    else {
      loads[owner] += gaps[problem];
      if (owner === thread) roles.set(problem, [0]);
    }
  }
  return roles;
}
