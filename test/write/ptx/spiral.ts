import type { Plan } from '../../../src/model/plan.js';
import type { Layout } from '../../../src/pattern/layout.js';
import { jobOf } from '../../support/jobs.js';
import { above, beside, grid, planOf } from '../../support/plans.js';

/** A strip is taken off each side in turn, so that every part needs one more stage. */
export function spiral(turns: number): Plan {
  const parts = Array.from({ length: turns }, (_, turn) => {
    const side = 1000 - 100 * Math.ceil(turn / 2);
    return turn % 2 ? { length: 100, width: side } : { length: side, width: 100 };
  });
  const from = (turn: number): Layout =>
    turn === turns - 1 ? grid(turn) : (turn % 2 ? beside : above)(grid(turn), from(turn + 1));
  const job = jobOf({ parts, stock: [{ length: 1000, width: 1000 }], rules: { rotate: false } });
  return planOf(job, [{ layout: from(0) }]);
}
