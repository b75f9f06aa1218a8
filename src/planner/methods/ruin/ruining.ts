import type { Method } from '../../problem/method.js';
import type { Solution } from '../../problem/solution.js';
import { isMorePromising, plateCount } from '../../problem/solution.js';
import { RuinRecreate } from './ruin-recreate.js';

/** The most plates that ruin and recreate works on at once; each move looks at them all. */
const BENCH_PLATES = 50;
/** Goes without progress after which it starts afresh: soon where other plates are to be tried, else late. */
const PATIENCE = { somePlates: 4, allPlates: 20 };

/** Ruin and recreate on the most promising plan, started afresh when it stalls. */
export const ruining: Method = (search) => {
  if (!search.uses('ruin-recreate')) return undefined;
  const { known, random } = search;
  let attempt: { ruin: RuinRecreate; last: Solution; idle: number; patience: number } | undefined;
  return async (work) => {
    if (!attempt || attempt.idle >= attempt.patience || known.promising.cost < attempt.last.cost) {
      const plates =
        plateCount(known.promising.runs) <= BENCH_PLATES && random() < 0.7
          ? BENCH_PLATES
          : Math.ceil(BENCH_PLATES * 0.2 ** random());
      attempt = {
        ruin: new RuinRecreate(search, known.promising, plates, 2 ** (random() - 0.5)),
        last: known.promising,
        idle: 0,
        patience: plates < plateCount(known.promising.runs) ? PATIENCE.somePlates : PATIENCE.allPlates,
      };
    }
    await attempt.ruin.squeeze(work);
    attempt.idle = isMorePromising(known.promising, attempt.last) ? 0 : attempt.idle + 1;
    attempt.last = known.promising;
    return true;
  };
};
