import { forEachBlock } from '../../pattern/layout.js';
import { areaOf } from '../prices.js';
import type { Run } from '../problem.js';
import { type Residual, residualAfter } from '../residual.js';
import type { Search } from '../search/search.js';
import { isComplete, type Solution, usedArea } from '../solution.js';
import { startingValues } from './first-solution.js';
import { sequentialRuns } from './sequential.js';

/** The most items that one plate chooses from; beyond it a wider beam gains more than a wider choice. */
const WINDOW = 400;
/** A plate's work for each item in its window, at a beam of one. */
const WORK_PER_CANDIDATE = 1000;
const LEAST_WINDOW = 20;
/** How much of a value each pass replaces. */
const CORRECTION = 0.3;
/** The most that a poor plate multiplies its parts' values by. */
const MOST_RAISE = 2;
const LAST_PLATE_RAISE = 1.3;

/** The beam width, at most 1, at which a pass of `patterns` patterns takes about `work`. */
export function affordableWidth(patterns: number, work: number): number {
  return Math.min(1, Math.max(LEAST_WINDOW, work / (patterns * WORK_PER_CANDIDATE)) / WINDOW);
}

/** Whatever of `residual` a quick sequential pass can make. */
export function finishSequentially({ problem, random, budget }: Search, residual: Residual): Run[] {
  if (residual.demand.every((copies) => copies === 0)) return [];
  const sequence = { values: startingValues(problem), beamWidth: 2, window: WINDOW, byPriority: true };
  return [...sequentialRuns(problem, residual, sequence, random, budget)];
}

/** Sequential passes whose values learn: a part that ends on a poor plate is worth more next time, so it goes earlier. */
export class ValueCorrection {
  private readonly base: Float64Array;
  private readonly values: Float64Array;

  constructor(private readonly search: Search) {
    this.base = startingValues(search.problem);
    this.values = this.base.slice();
  }

  /** Plans anew all that `kept` does not make, and offers the result. A `beamWidth` below 1 narrows the window instead. */
  async pass(beamWidth: number, kept: readonly Run[] = []): Promise<Solution> {
    const { problem, known, random, budget, pause } = this.search;
    const sequence = {
      values: this.values,
      beamWidth: Math.max(1, Math.round(beamWidth)),
      window: Math.ceil(WINDOW * Math.min(1, beamWidth)),
      byPriority: !isComplete(known.best) && random() < 0.5,
    };
    const runs: Run[] = [];
    const residual = residualAfter(problem, kept);
    for (const run of sequentialRuns(problem, residual, sequence, random, budget)) {
      runs.push(run);
      await pause();
    }
    this.correct(runs, residual);
    return known.offer([...kept, ...runs]);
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
