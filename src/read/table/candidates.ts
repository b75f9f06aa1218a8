import type { Row } from '../reading.js';
import type { Meaning } from '../words/heading-words.js';
import { type Heading, parseHeading, rankOf } from './heading.js';
import { mentionedMeanings, misspeltMeaning } from './near-word.js';
import { isSerial, sampleOf, suits } from './suits.js';

/** A column, with all that its heading may mean. */
export interface Candidate extends Heading {
  readonly column: number;
  readonly text: string;
  readonly sample: readonly string[];
}

/** A column under one of its meanings. */
export interface Choice extends Candidate {
  readonly meaning: Meaning;
  readonly rank: number;
}

/** From this rank on a word is faint: `X` may be a position, and `No.` a row's number. */
export const FAINT = 2;
/** The rank of a heading that only misspells or mentions a word: below every known one. */
export const GUESSED = 9;

/** Meanings worth a guess, as no plan is right without them. */
export const VITAL: readonly Meaning[] = [
  'length',
  'width',
  'height',
  'quantity',
  'thickness',
  'material',
  'cost',
  'grain',
  'rotate',
];
/** Everyday words for other things too, so that the cells must always bear them out. */
const EVERYDAY: readonly Meaning[] = ['size', 'unit', 'type'];
const COUNTED: readonly Meaning[] = ['length', 'width', 'height', 'quantity'];
/** Where an empty column says nothing. An empty quantity or cost does: no limit, no price. */
const USELESS_WHEN_EMPTY: readonly Meaning[] = ['name', 'length', 'width', 'height', 'thickness'];

export function candidateOf(text: string, column: number, rows: readonly Row[]): Candidate {
  const heading = parseHeading(text);
  const candidate = { ...heading, column, text, sample: sampleOf(rows, column) };
  if (heading.senses.length > 0 || heading.perSquare) return candidate;
  const mentioned = mentionedMeanings(text);
  // The first word tells: "Length with grain" is a length, "Edge length" and "Total length" are not.
  const guesses = mentioned.length === 0 ? [misspeltMeaning(text)] : mentioned.slice(0, 1);
  const senses = VITAL.filter((meaning) => guesses.includes(meaning)).map((meaning) => ({ meaning, rank: GUESSED }));
  return { ...candidate, senses };
}

function isCredible({ meaning, rank, sample, text, column }: Choice): boolean {
  if (meaning === 'quantity' && rank === FAINT && (column === 0 || isSerial(sample))) return false;
  if (rank === 0 && !EVERYDAY.includes(meaning)) return true;
  if (sample.length === 0) return rank < FAINT && text.length > 1;
  // A column of sizes or quantities with bad cells is still that column, and its cells are reported.
  if (rank < FAINT && COUNTED.includes(meaning))
    return sample.some((cell) => /^\d/.test(cell) || suits(meaning, [cell]));
  return suits(meaning, sample);
}

/** Raw, then unmarked, then finished. */
export function stageOrder({ stage }: Heading): number {
  return ['raw', undefined, 'finished'].indexOf(stage);
}

/** What makes a choice worse than another, the gravest first. */
function drawbacks(choice: Choice): number[] {
  const { meaning, rank, sample } = choice;
  const isUseless = sample.length === 0 && USELESS_WHEN_EMPTY.includes(meaning);
  const isNumbering = meaning === 'name' && rank > 0 && sample.every((text) => /^\d+$/.test(text));
  return [rank === GUESSED, isUseless, isNumbering, stageOrder(choice), rank].map(Number);
}

/** The credible columns for a meaning, best first. */
export function choicesFor(candidates: readonly Candidate[], meaning: Meaning): Choice[] {
  const choices = candidates.flatMap((candidate) => {
    const rank = rankOf(candidate, meaning);
    return rank === undefined ? [] : [{ ...candidate, meaning, rank }];
  });
  return choices.filter(isCredible).sort((a, b) => {
    const theirs = drawbacks(b);
    return (
      drawbacks(a)
        .map((value, at) => value - theirs[at])
        .find(Boolean) ?? 0
    );
  });
}
