import { plateTicks, tariffOf } from '../../model/cost.js';
import type { Job } from '../../model/job.js';
import { layoutsOf } from '../../model/layouts.js';
import { type Pattern, patternPlate, type Summary } from '../../model/plan.js';
import { bulkOf } from '../../model/stock-kinds.js';
import { patternYield } from '../../model/totals.js';
import { fewestPatterns } from '../bound/fewest-patterns.js';
import { leastSawCost, sawingTotals } from './sawing-totals.js';

/** Past 2^53 ticks sums are rounded, each in its own order, by far less than this share. */
const ROUNDING = 5e-13;

/** `plateBound` is what the plates of any plan that makes `made` must cost, in ticks. */
export function summaryOf(
  job: Job,
  patterns: readonly Pattern[],
  made: readonly number[],
  plateBound: number,
): Summary {
  const tariff = tariffOf(job);
  const { setup, ticks, unit } = tariff;
  let [plates, material, plateArea, partArea] = [0, 0, 0, 0];
  for (const pattern of patterns) {
    const [{ count }, bulk] = [pattern, bulkOf(patternPlate(job, pattern))];
    plates += count;
    material += count * plateTicks(tariff, pattern);
    plateArea += count * bulk;
    partArea += count * bulk * patternYield(job, pattern);
  }
  const layouts = layoutsOf({ patterns });
  const sawing = sawingTotals(job, patterns);
  const cost = (material + setup * layouts.length) / ticks + sawing.sawCost;
  const lowerBound =
    (withoutRounding(plateBound, material) + (setup > 0 ? setup * fewestPatterns(job, made) : 0)) / ticks +
    leastSawCost(job.rules, made);
  return {
    plates,
    cost,
    lowerBound,
    optimal: cost === lowerBound,
    costUnit: unit,
    materialCost: material / ticks,
    setupCost: (setup * layouts.length) / ticks,
    yield: plates > 0 ? partArea / plateArea : 0,
    ...sawing,
  };
}

/** A bound that only rounding has lifted above the plates' cost meets it. */
function withoutRounding(bound: number, cost: number): number {
  return bound > Number.MAX_SAFE_INTEGER && bound <= cost * (1 + ROUNDING) ? Math.min(bound, cost) : bound;
}
