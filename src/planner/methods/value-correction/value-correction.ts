import { forEachBlock } from '../../../pattern/layout.js';
import { areaOf } from '../../problem/prices.js';
import type { Run } from '../../problem/problem.js';
import type { Residual } from '../../problem/residual.js';
import { residualAfter } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import type { Solution } from '../../problem/solution.js';
import { isComplete, usedArea } from '../../problem/solution.js';
import { lastRankWithin, type Tiers, tiersOf } from '../../problem/urgency.js';
import { WINDOW } from '../sequential/finish.js';
import { startingValues } from '../sequential/quick-runs.js';
import { sequentialRuns } from '../sequential/sequential.js';

/** A plate's work for each item in its window, at a beam of one. */
const WORK_PER_CANDIDATE = 1000;
const LEAST_WINDOW = 40;
/** How much of a value each pass replaces. */
const CORRECTION = 0.3;
/** The most that a poor plate multiplies its parts' values by. */
const MOST_RAISE = 2;
const LAST_PLATE_RAISE = 1.3;
/** In a shortage, the share of passes that ignore priorities, in case all fits after all. */
const BLIND_PASSES = 0.3;

/** Sequential passes whose values learn: a part that ends on a poor plate is worth more next time, so it goes earlier. */
export class ValueCorrection {
  private readonly base: Float64Array;
  private readonly values: Float64Array;
  /** Whether the parts with least choice of plates go first. A pass that falls short tries the other way next. */
  private byNeed = false;

  constructor(private readonly search: Search) {
    this.base = startingValues(search.problem);
    this.values = this.base.slice();
  }

  /**
   * Plans anew all that `kept` does not make, and offers the result. With `workLeft`, plates choose from fewer items
   * wherever that is needed to end the pass in time.
   */
  async pass(beamWidth: number, kept: readonly Run[] = [], workLeft?: () => number): Promise<Solution> {
    const { problem, known, random, budget, pause } = this.search;
    const runs: Run[] = [];
    const patterns = known.best.runs.length - kept.length;
    const sequence = {
      values: this.values,
      beamWidth: Math.max(1, Math.round(beamWidth)),
      get window(): number {
        const affordable = (workLeft?.() ?? Infinity) / (Math.max(1, patterns - runs.length) * WORK_PER_CANDIDATE);
        return Math.ceil(Math.min(WINDOW, Math.max(LEAST_WINDOW, affordable)));
      },
      tiers: this.tiers(),
    };
    const residual = residualAfter(problem, kept);
    for (const run of sequentialRuns(problem, residual, sequence, random, budget)) {
      runs.push(run);
      await pause();
    }
    // A pass that can place nothing must still cost work, or a loop of such passes would never end.
    if (runs.length === 0) await pause();
    this.correct(runs, residual);
    const solution = known.offer([...kept, ...runs]);
    if (!isComplete(solution)) this.byNeed = !this.byNeed;
    return solution;
  }

  /** In a shortage, most passes plan as one the priorities that are served, and try for some more. */
  private tiers(): Tiers | undefined {
    const { problem, known, random } = this.search;
    if (isComplete(known.best) || random() < BLIND_PASSES) return this.byNeed ? tiersOf(problem, Infinity) : undefined;
    const served = known.best.missing.findIndex((area) => area > 0) - 1;
    const untried = Math.max(0, lastRankWithin(problem, 1) - served);
    return tiersOf(problem, Math.max(0, served + Math.floor((untried + 2) ** random()) - Math.round(random())));
  }

  private correct(runs: readonly Run[], left: Residual): void {
    const { problem, random } = this.search;
    // A copy that was left out counts as one on a half-empty plate.
    const weighted = left.demand.map((copies) => MOST_RAISE * copies);
    const copies = left.demand.slice();
    for (const [index, { bin, layout, count }] of runs.entries()) {
      // The last plate is empty for want of parts, not through their fault.
      const factor = Math.min(
        index === runs.length - 1 ? LAST_PLATE_RAISE : MOST_RAISE,
        areaOf(problem.bins[bin]) / usedArea(problem, layout),
      );
      forEachBlock(layout, ({ item, columns, rows }) => {
        weighted[item] += factor * count * columns * rows;
        copies[item] += count * columns * rows;
      });
    }
    copies.forEach((made, item) => {
      if (made > 0)
        this.values[item] +=
          2 * CORRECTION * random() * ((this.base[item] * weighted[item]) / made - this.values[item]);
    });
  }
}
