import type { Job } from '../../model/job.js';
import { rowsCutWith } from '../../model/matched.js';
import type { Plan, Purchase } from '../../model/plan.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { costShares } from './cost-shares.js';
import { steadyMultipliers } from './multipliers.js';
import { numberOffcuts } from './offcuts.js';
import { inSawingOrder } from './pattern-order.js';
import { patternsOf } from './patterns.js';
import { salvage } from './salvage.js';
import { partsMade, type Solved } from './solved.js';
import { summaryOf } from './summary.js';
import { unplacedParts } from './unplaced.js';
import { jobWarnings } from './warnings.js';

export type { Solved };

/** Turns what the searches found into a plan in the job's own terms. The plan is not checked yet. */
export function assemblePlan(job: Job, solved: readonly Solved[], purchases: readonly Purchase[]): Plan {
  const planned = partsMade(job, solved);
  const { patterns: unordered, made } = salvage(job, patternsOf(job, solved, planned), planned);
  const patterns = numberOffcuts(inSawingOrder(job, unordered), job);
  const multipliers = multipliersByPart(job, solved);
  const plateBound = solved.reduce((sum, { bound }) => sum + bound, 0);
  return {
    job,
    patterns,
    unplaced: unplacedParts(job, made),
    purchases,
    summary: summaryOf(job, patterns, made, plateBound),
    proofs: solved.map(({ proof }) => proof),
    multipliers,
    shares: costShares(job, patterns, multipliers),
    warnings: jobWarnings(job),
  };
}

function multipliersByPart(job: Job, solved: readonly Solved[]): number[] {
  const byPart = job.parts.map(() => 0);
  for (const { problem, runs } of solved) {
    steadyMultipliers(problem, runs).forEach((multiplier, item) => {
      for (const part of problem.items[item].parts) {
        // The parts of a set share its multiplier by area.
        const rows = rowsCutWith(job, part);
        const whole = rows.reduce((sum, row) => sum + bulkOf(job.parts[row]), 0);
        for (const row of rows) byPart[row] = multiplier * (bulkOf(job.parts[row]) / whole);
      }
    });
  }
  return byPart;
}
