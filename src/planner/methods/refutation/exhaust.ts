import { limitWork } from '../../../pattern/budget.js';
import { countItems } from '../../../pattern/layout.js';
import { type Choice, worthOf } from '../../problem/choice.js';
import type { Run } from '../../problem/problem.js';
import { IMPROVEMENT } from './choice-lp.js';
import type { Court, Steps } from './court.js';
import { exactCover, type Use } from './exact-cover.js';
import { tightestTrial } from './find-trial.js';
import { obstruction } from './obstruction.js';
import { rowCensus } from './row-census.js';
import type { Trial } from './trial.js';

export type Pattern = Omit<Run, 'count'>;

/** What became of a choice that no values refute. */
export type Fate =
  | { readonly kind: 'exhausted'; readonly trial: Trial }
  | { readonly kind: 'packed'; readonly patterns: readonly Pattern[] }
  /** Undecided, though any plan on it is made of `patterns`, and of items that are worth nothing. */
  | { readonly kind: 'listed'; readonly patterns: readonly Pattern[] }
  | { readonly kind: 'hard' };

/** More plates are not tried one by one. */
const MOST_PLATES = 40;
/** The share of a census's work that the values may take: listing the patterns is harder still. */
const VALUING_SHARE = 0.6;
const WORK_PER_USE = 1000;

/**
 * Decides a choice outright. Its plates are worth only a little more than the order, so every plate of a plan must be
 * that near to its row's best. Such patterns are few, and either some add up to the order or none do.
 */
export function* exhaust(court: Court, choice: Choice): Steps<Fate> {
  const trial = yield* tightestTrial(court, choice, VALUING_SHARE * court.work);
  if (!trial) return { kind: 'hard' };
  const fate = yield* decide(court, choice, trial);
  if (fate.kind !== 'packed' || !trial.values.includes(0)) return fate;
  // Leaving out the items without a value is a quick way to a refutation, but a plan needs them.
  const full = yield* decide(court, choice, withEveryItem(court, trial));
  return full.kind === 'hard' ? { ...fate, kind: 'listed' } : full;
}

function* decide(court: Court, choice: Choice, trial: Trial): Steps<Fate> {
  const { problem, budget } = court.search;
  const worths = trial.proven.map(({ worth }) => worth);
  const slack = worthOf(choice, worths) - trial.needed;
  const proven = [...trial.proven];
  const uses: (Use & { readonly pattern?: Pattern })[] = [];
  for (const row of [...choice.keys()].filter((each) => choice[each] > 0 && slack >= 0)) {
    const [worth, plate] = [worths[row], problem.items.length + row];
    const wish = { least: worth - slack, isRising: false };
    const counted = rowCensus(court, row, trial.values, wish, court.work);
    if (!counted) return { kind: 'hard' };
    proven[row] = { worth, grid: counted.grid, seconds: counted.seconds };
    if (worth <= slack) uses.push({ takes: [plate], amounts: [1], loss: worth });
    for (const { bin, layout, value } of counted.patterns) {
      const copies = countItems(layout);
      const [takes, amounts] = [
        [...copies.keys(), plate],
        [...copies.values(), 1],
      ];
      uses.push({ takes, amounts, loss: worth - value, pattern: { bin, layout } });
    }
    budget.spend(WORK_PER_USE * counted.patterns.length);
    yield;
  }

  const stocks = [...problem.items.map(({ demand }, item) => (trial.values[item] > 0 ? demand : 0)), ...choice];
  const [start, within] = [court.search.seconds(), limitWork(court.work, budget)];
  const isLarge = choice.reduce((sum, plates) => sum + plates, 0) > MOST_PLATES;
  const weighings = isLarge ? obstruction(stocks, uses, { slack, noise: 2 * IMPROVEMENT }, within) : undefined;
  const cover = weighings ? 'none' : isLarge ? 'unknown' : exactCover(stocks, uses, slack, within);
  if (cover === 'none') {
    const exhausted = { choice, weighings, seconds: court.search.seconds() - start };
    return { kind: 'exhausted', trial: { ...trial, hoped: worths, proven, exhausted } };
  }
  const patterns = (cover === 'unknown' ? uses : cover).flatMap(({ pattern }) => pattern ?? []);
  return { kind: cover === 'unknown' ? 'listed' : 'packed', patterns };
}

/** The trial with the least value for each item that had none. */
function withEveryItem({ search }: Court, trial: Trial): Trial {
  const added = search.problem.items.reduce((sum, { demand }, item) => sum + (trial.values[item] > 0 ? 0 : demand), 0);
  return {
    values: trial.values.map((value) => value || 1),
    needed: trial.needed + added,
    hoped: trial.hoped.map((worth) => worth + added),
    proven: trial.proven.map((ceiling) => ({ ...ceiling, worth: ceiling.worth + added })),
  };
}
