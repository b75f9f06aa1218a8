import { distance } from 'fastest-levenshtein';
import type { Meaning } from '../words/heading-words.js';
import { wordsOf } from '../words/word-key.js';
import { BANDS, SENSES } from './heading.js';

/** Short words are too easily one slip from each other. */
const SHORTEST_WORD = 5;
/** From this length on, a word is still recognised with two slips. */
const LONG_WORD = 8;
const LONGEST_WORD = 30;

const sorted = (word: string): string => [...word].sort().join('');

function isSlip(typed: string, word: string): boolean {
  if (Math.abs(typed.length - word.length) > 2) return false;
  const slips = distance(typed, word);
  // Two letters that changed places count as one slip.
  return slips === 1 || (slips === 2 && (word.length >= LONG_WORD || sorted(typed) === sorted(word)));
}

const SURE_WORDS = [...SENSES].filter(
  ([word, [{ meaning, rank }]]) =>
    rank === 0 && meaning !== 'other' && !/\p{Lo}/u.test(word) && word.length >= SHORTEST_WORD,
);

/** The meaning of the sure word that an unknown heading misspells, as `quanity` and `lenght (mm)` do. */
export function misspeltMeaning(heading: string): Meaning | undefined {
  const typed = wordsOf(heading.slice(0, 2 * LONGEST_WORD).replace(/[([].*/s, '')).join('');
  if (typed.length > LONGEST_WORD || /\d/.test(typed)) return undefined;
  return SURE_WORDS.find(([word]) => isSlip(typed, word))?.[1][0].meaning;
}

/** The meanings of the sure words among an unknown heading's others, as in `Qty to order` or `Length with grain`. */
export function mentionedMeanings(heading: string): Meaning[] {
  const words = wordsOf(heading);
  if (words.some((word) => BANDS.has(word))) return ['bands'];
  const senses = words.flatMap((word) => (word.length > 2 && SENSES.get(word)) || []);
  return senses.filter(({ rank }) => rank === 0).map(({ meaning }) => meaning);
}
