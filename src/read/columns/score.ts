import type { Meaning } from '../words/heading-words.js';
import type { Candidate, Company } from './candidate.js';
import { isNumbering } from './cell-signs.js';
import { type Heading, rankOf } from './heading.js';
import { traitsOf } from './traits.js';

/** A column under one meaning. */
export interface Choice extends Candidate {
  readonly meaning: Meaning;
  /** What speaks for it, from 0 for a sure word to `UNNAMED`. */
  readonly rank: number;
  /** The higher, the better it suits. */
  readonly score: number;
  /** Whether the user should be told of it. */
  readonly isGuess: boolean;
}

/** Cells that the job's other file vouches for come after a sure word only. */
const MATCHED = 0.5;
/** From this rank on a word is faint: `X` may be a position, and `No.` a row's number. */
export const FAINT = 2;
/** The heading only misspells or mentions a word. */
export const HINTED = 8;
/** Only the cells speak for it. */
export const UNNAMED = 9;

/** What counts against a choice, beside its rank. Each outweighs all that follow it. */
const DRAWBACKS = { guessed: 1000, empty: 200, numberForName: 100, laterStage: 20 };

/** Raw, then unmarked, then finished. */
export function stageOrder({ stage }: Heading): number {
  return ['raw', undefined, 'finished'].indexOf(stage);
}

/** Whether the cells bear out a word of this rank. */
export function bearsOut(column: Candidate, meaning: Meaning, rank: number): boolean {
  const { fits = () => true, needs, everyday } = traitsOf(meaning);
  const { sample, text } = column;
  if (rank === 0 && !everyday) return true;
  if (sample.length === 0) return rank < FAINT && text.length > 1;
  const fitting = sample.filter(fits).length;
  return needs === 'some' && rank < FAINT ? fitting > 0 : 2 * fitting > sample.length;
}

/** The strongest evidence that a column has a meaning, if there is any. */
function rankFor(column: Candidate, meaning: Meaning, company: Company): number | undefined {
  const { vital, shows, proves } = traitsOf(meaning);
  // The first word tells: "Length with grain" is a length, "Edge length" and "Total length" are not.
  const worded = rankOf(column, meaning) ?? (vital && column.hints[0] === meaning ? HINTED : undefined);
  if (worded !== 0 && meaning === 'material' && proves?.(column, company)) return MATCHED;
  if (meaning === 'quantity' && worded === FAINT && isNumbering(column, company)) return undefined;
  if (worded !== undefined && bearsOut(column, meaning, worded)) return worded;
  return column.sample.length > 0 && shows?.(column, company) ? UNNAMED : undefined;
}

/** Scores a column for a meaning, by its heading, its cells and its company. Undefined when nothing speaks for it. */
export function scored(column: Candidate, meaning: Meaning, company: Company): Choice | undefined {
  const rank = rankFor(column, meaning, company);
  if (rank === undefined) return undefined;
  const { uselessWhenEmpty, proves } = traitsOf(meaning);
  const isEmpty = column.sample.length === 0 && uselessWhenEmpty;
  const isNumber = meaning === 'name' && rank > 0 && column.values !== undefined;
  const against =
    (rank >= HINTED ? DRAWBACKS.guessed : 0) +
    (isEmpty ? DRAWBACKS.empty : 0) +
    (isNumber ? DRAWBACKS.numberForName : 0) +
    stageOrder(column) * DRAWBACKS.laterStage;
  const isWeak = rank >= HINTED || (rank === FAINT && meaning === 'quantity' && !proves?.(column, company));
  return { ...column, meaning, rank, score: -rank - against, isGuess: isWeak && meaning !== 'name' };
}

/** The columns that can have a meaning, best first; of equals, the one further left. */
export function choicesFor(columns: readonly Candidate[], meaning: Meaning, company: Company): Choice[] {
  return columns.flatMap((column) => scored(column, meaning, company) ?? []).sort((a, b) => b.score - a.score);
}
