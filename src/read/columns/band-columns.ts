import { BAND_EDGES } from '../../model/job.js';
import { keyOf, wordsOf } from '../words/word-key.js';
import type { Candidate } from './candidate.js';
import { BANDS, namesEdge, rankOf, sideOf } from './heading.js';
import type { Choice } from './score.js';
import type { Choices, Picks } from './size-columns.js';

/** Larger numbers under a side's heading are that side again, and no bands. */
const LARGEST_MARK = 3;

/** The side, 0 for our length and 1 for our width, that a band's heading names as the table itself does. */
function sideNamed(words: readonly string[], sides: readonly Candidate[]): number | undefined {
  const [word] = words.filter((each) => !BANDS.has(each) && !/\d/.test(each));
  if (word === undefined) return undefined;
  const own = (side: Candidate): string[] => wordsOf(side.text.replace(/\(.*/s, ''));
  const meaning = sideOf(word);
  const tests = [
    (side: Candidate) => own(side).includes(word),
    (side: Candidate) => word.length === 1 && own(side).some((each) => each[0] === word && sideOf(each)),
    (side: Candidate) => meaning !== undefined && rankOf(side, meaning) !== undefined,
  ];
  const matches = tests.map((test) => sides.filter(test)).find(({ length }) => length === 1);
  return matches && sides.indexOf(matches[0]);
}

/** The index in `BAND_EDGES` of a column that its words put at `edge`. */
function edgeOf(choice: Choice, edge: number, sides: readonly Candidate[]): number {
  if (namesEdge(choice.text)) {
    // The top and bottom run along the column that is headed as the width.
    return sides[0] && rankOf(sides[0], 'width') !== undefined ? (edge + 2) % BAND_EDGES.length : edge;
  }
  const side = sideNamed(wordsOf(choice.text), sides);
  return side === undefined ? edge : 2 * side + (edge % 2);
}

/** `Length, Length, Width, Width` over marks or codes: the sides' headings again, once for each edge. */
function twinPicks(free: readonly Candidate[], sides: readonly Candidate[]): Picks {
  const marks = free.filter(({ values = [], text }) => text && values.every((value) => value <= LARGEST_MARK));
  const twins = marks.flatMap((first, at) => {
    const second = marks[at + 1];
    if (second?.column !== first.column + 1 || keyOf(second.text) !== keyOf(first.text)) return [];
    const same = sides.findIndex(({ senses }) => senses.some(({ meaning }) => rankOf(first, meaning) !== undefined));
    const side = same >= 0 ? same : sideNamed(wordsOf(first.text), sides);
    return side === undefined
      ? []
      : [first, second].map((twin, index) => ({ twin, edge: BAND_EDGES[2 * side + index] }));
  });
  if (twins.length !== BAND_EDGES.length) return [];
  return twins.map(({ twin, edge }) => [
    `band_${edge}`,
    { ...twin, meaning: 'bands', rank: 1, score: 0, isGuess: false },
  ]);
}

/** The columns of the four edges. `sides` are those of our length and width. */
export function bandPicks(choices: Choices, free: readonly Candidate[], sides: readonly Candidate[]): Picks {
  const named = BAND_EDGES.flatMap((edge, at) => choices(`band_${edge}`).map((choice) => ({ choice, at })));
  // A lone "Top" or "L1" could be anything; edges come in sets.
  const credible = named.filter(({ choice }) => choice.rank === 0 || named.length >= BAND_EDGES.length);
  const picks = new Map<number, Choice>();
  for (const { choice, at } of credible.sort((a, b) => b.choice.score - a.choice.score)) {
    const edge = edgeOf(choice, at, sides);
    // Where two pairs of initials both seem to be lengths (`L1 L2 l1 l2`), the second pair is the widths.
    const isTwice = picks.get(edge)?.rank === choice.rank && named.length === BAND_EDGES.length;
    const place = isTwice ? (edge + 2) % BAND_EDGES.length : edge;
    if (!picks.has(place)) picks.set(place, choice);
  }
  return picks.size > 0
    ? [...picks].map(([edge, choice]) => [`band_${BAND_EDGES[edge]}`, choice])
    : twinPicks(free, sides);
}
