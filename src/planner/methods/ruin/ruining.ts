import type { Method } from '../../problem/method.js';
import type { Solution } from '../../problem/solution.js';
import { isMorePromising, plateCount } from '../../problem/solution.js';
import { RuinRecreate } from './ruin-recreate.js';

/** The most plates that ruin and recreate works on at once; each move looks at them all. */
const BENCH_PLATES = 50;
/** Goes without progress after which ruin and recreate starts afresh. */
const RUIN_PATIENCE = 5;

/** Ruin and recreate on the most promising plan, started afresh when it stalls. */
export const ruining: Method = (search) => {
  if (!search.uses('ruin-recreate')) return undefined;
  const { known, random } = search;
  let attempt: { ruin: RuinRecreate; last: Solution; idle: number } | undefined;
  return async (work) => {
    if (!attempt || attempt.idle >= RUIN_PATIENCE || known.promising.cost < attempt.last.cost) {
      const plates =
        plateCount(known.promising.runs) <= BENCH_PLATES && random() < 0.7
          ? BENCH_PLATES
          : Math.ceil(BENCH_PLATES * 0.2 ** random());
      attempt = {
        ruin: new RuinRecreate(search, known.promising, plates, 3 ** (random() - 0.6)),
        last: known.promising,
        idle: 0,
      };
    }
    await attempt.ruin.squeeze(work);
    attempt.idle = isMorePromising(known.promising, attempt.last) ? 0 : attempt.idle + 1;
    attempt.last = known.promising;
    return true;
  };
};
