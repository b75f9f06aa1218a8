import { isComplete } from '../problem/solution.js';
import { WORK_PER_SECOND } from './messages.js';
import type { Standing } from './standing.js';

/** A shortage is searched on for this many times as long as its last gain took to find, and at least these seconds. */
const PATIENCE = { ofSoFar: 2, seconds: 0.6, secondsPerItem: 0.005 };
/** How many times as long, while the bound still allows that the whole order fits. */
const HOPEFUL = 3;

/**
 * No bound says that a shortage makes the most, so its search ends once it has long gained nothing. The returned function
 * takes the work so far, and says whether that holds for a standing.
 */
export function watchShortages(standings: readonly Standing[]): (standing: Standing, work: number) => boolean {
  const gains = new Map<Standing, { figures: string; work: number }>();
  return (standing, work) => {
    const { solution, problem, plateBound } = standing;
    if (isComplete(solution)) return false;
    let gain = gains.get(standing);
    const figures = `${solution.missing} ${solution.cost}`;
    if (gain?.figures !== figures) gain = { figures, work };
    gains.set(standing, gain);
    const rivals = standings.filter((other) => !other.isProven).length;
    const least = rivals * WORK_PER_SECOND * (PATIENCE.seconds + PATIENCE.secondsPerItem * problem.items.length);
    return work - gain.work > Math.max(least, PATIENCE.ofSoFar * gain.work) * (plateBound < Infinity ? HOPEFUL : 1);
  };
}
