import { type Choice, worthOf } from '../../problem/choice.js';
import type { Column } from '../../problem/pool.js';
import { ChoiceLp } from './choice-lp.js';
import { type Court, keep, type Steps } from './court.js';
import { rowCensus } from './row-census.js';
import { type Trial, unprovenTrial } from './trial.js';

/** What a census may spend while the values may still change. */
const QUICK_CENSUS = 5e6;

/**
 * Values that a choice is too poor for, by column generation; undefined once fractions of patterns make the order from
 * it. Values that hold for unlimited copies are far quicker to prove, so they are tried first.
 */
export function* refutingTrial(court: Court, choice: Choice): Steps<Trial | undefined> {
  // With one row, the master of the whole problem does that.
  for (const isCapped of court.rows.length > 1 ? [false, true] : [true]) {
    const lp = new ChoiceLp(court, choice, isCapped);
    for (let solved = lp.solve(); solved && worthOf(choice, solved.worths) < solved.needed; solved = lp.solve()) {
      yield;
      const valuation = lp.price(solved);
      if (!valuation) continue;
      const trial = unprovenTrial(valuation);
      const found = [...court.rows.keys()].flatMap(
        (row) => prove(court, trial, row, trial.hoped[row], QUICK_CENSUS) ?? [],
      );
      if (worthOf(choice, trial.hoped) < trial.needed) return trial;
      if (!lp.addBest(found, solved) && valuation === solved) break;
    }
  }
  return undefined;
}

/** The values at which a choice that resists has least to spare, proven for its rows; undefined if that is too hard. */
export function* tightestTrial(court: Court, choice: Choice, work: number): Steps<Trial | undefined> {
  const lp = new ChoiceLp(court, choice, true);
  const { budget } = court.search;
  let spent = 0;
  for (let solved = lp.solve(); solved && spent < work; solved = lp.solve()) {
    yield;
    const start = budget.spent;
    const valuation = lp.price(solved);
    spent += budget.spent - start;
    if (!valuation) continue;
    const trial = unprovenTrial(valuation);
    const found: Column[] = [];
    for (const row of [...choice.keys()].filter((each) => choice[each] > 0)) {
      const better = prove(court, trial, row, trial.hoped[row], work);
      if (!better) return undefined;
      found.push(...better);
    }
    if (!lp.addBest(found, valuation)) return trial;
  }
  return undefined;
}

/**
 * Proves that a row's plates are worth at most `worth` in a trial, or else how much they are worth. Returns the patterns
 * that are worth more; undefined if `work` is not enough.
 */
export function prove(court: Court, trial: Trial, row: number, worth: number, work: number): Column[] | undefined {
  if (worth >= trial.proven[row].worth) return [];
  const wish = { least: worth + 1, isRising: true };
  const counted = rowCensus(court, row, trial.values, wish, Math.min(work, court.work));
  if (!counted) return undefined;
  const best = counted.patterns.reduce((most, { value }) => Math.max(most, value), worth);
  trial.proven[row] = { worth: best, grid: counted.grid, seconds: counted.seconds };
  trial.hoped[row] = best;
  return counted.patterns.map(({ bin, layout }) => keep(court, bin, layout));
}
