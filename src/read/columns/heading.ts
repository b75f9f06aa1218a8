import { plainText } from '../numbers/digits.js';
import { remembered } from '../remembered.js';
import { isTotal } from '../words/cell-words.js';
import {
  BAND_WORDS,
  EDGE_WORDS,
  FILLER_WORDS,
  HEADING_WORDS,
  type Meaning,
  STAGE_WORDS,
} from '../words/heading-words.js';
import { unitOfWord, type WrittenUnit } from '../words/units.js';
import { keySet, keyTable, wordsOf } from '../words/word-key.js';

/** One thing that a heading may mean; rank 0 is sure. */
interface Sense {
  readonly meaning: Meaning;
  readonly rank: number;
}

export interface Heading {
  readonly senses: readonly Sense[];
  readonly stage?: keyof typeof STAGE_WORDS;
  readonly unit?: WrittenUnit;
  /** A price for this unit squared, as in `EUR/m²`. */
  readonly perSquare?: WrittenUnit;
  /** The order of the sides within a cell, as in `T x W x L`. */
  readonly sides?: readonly Meaning[];
}

/** Longer text is a note, not a heading. */
export const LONGEST_HEADING = 120;
/** Shorter parts would find words inside unrelated ones; but one ideograph is a word. */
const SHORTEST_COMPOUND_PART = 3;

export const SENSES = new Map<string, Sense[]>();
for (const [meaning, lists] of Object.entries(HEADING_WORDS) as [Meaning, string[]][]) {
  for (const [rank, list] of lists.entries()) {
    for (const key of keySet(list)) SENSES.set(key, [...(SENSES.get(key) ?? []), { meaning, rank }]);
  }
}
const STAGES = keyTable(STAGE_WORDS);
const EDGES = keyTable(EDGE_WORDS);
const FILLERS = keySet(FILLER_WORDS);
export const BANDS = keySet(BAND_WORDS);

const BRACKETS = /[([{<][^)\]}>]*[)\]}>]?/g;
const SQUARE_UNIT = /\b(?:(m|ft) ?\^?2|sq\.? ?(m|ft)|q(m))\b|м2/;
const METRIC = ['mm', 'cm', 'мм', 'см'];
const SIDES: readonly Meaning[] = ['length', 'width', 'height', 'depth', 'thickness'];
/** Left and right run along the length, as on a door that stands upright. */
const BAND_OF_EDGE = { left: 'l1', right: 'l2', front: 'l1', back: 'l2', bottom: 'w1', top: 'w2' } as const;

export function rankOf(heading: Pick<Heading, 'senses'>, meaning: Meaning): number | undefined {
  return heading.senses.find((sense) => sense.meaning === meaning)?.rank;
}

const means = (word: string, meaning: Meaning): boolean =>
  SENSES.get(word)?.some((sense) => sense.meaning === meaning) ?? false;
export const sideOf = (word: string): Meaning | undefined => SIDES.find((side) => means(word, side));

export function namesEdge(text: string): boolean {
  return wordsOf(text).some((word) => EDGES.has(word));
}

/** Whether a cell above several headings says something of each: `Finished size`, `Edges`, `Dimensions (cm)`. */
export function isGroupHeading(text: string): boolean {
  const words = wordsOf(text).flatMap(splitCompound);
  const qualifies = (word: string): boolean =>
    STAGES.has(word) || BANDS.has(word) || means(word, 'size') || means(word, 'trim');
  return words.some(qualifies) && words.every((word) => qualifies(word) || FILLERS.has(word) || unitOfWord(word));
}

/** `Zuschnittlänge` is `zuschnitt` and `lange`. */
function splitCompound(word: string): string[] {
  if (SENSES.has(word) || BANDS.has(word)) return [word];
  const qualifies = (part: string): boolean => STAGES.has(part) || FILLERS.has(part) || BANDS.has(part);
  const isKnown = (part: string): boolean => SENSES.has(part) || EDGES.has(part);
  const shortest = /\p{Script=Han}/u.test(word) ? 1 : SHORTEST_COMPOUND_PART;
  for (let at = shortest; at <= word.length - shortest; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    if ((qualifies(head) && isKnown(tail)) || (isKnown(head) && qualifies(tail))) return [head, tail];
  }
  return [word];
}

/** `Edging Length 1`, `Top band`, `Edge 3`, `W2`, `Trim left`. */
function edgeSenses(words: readonly string[]): Sense[] | undefined {
  const rest = words.filter((word) => !BANDS.has(word) && (!FILLERS.has(word) || sideOf(word)));
  const banded = words.some((word) => BANDS.has(word));
  const edge = rest.map((word) => EDGES.get(word)).find(Boolean);
  if (rest.length === 2 && rest.some((word) => means(word, 'trim')) && edge && edge !== 'front' && edge !== 'back') {
    return [{ meaning: `trim_${edge}`, rank: 0 }];
  }
  const rank = banded ? 0 : 1;
  if (rest.length === 1 && edge) return [{ meaning: `band_${BAND_OF_EDGE[edge]}`, rank }];
  const side = rest[0] === 'short' ? 'width' : sideOf(rest[0]);
  if (rest.length === 2 && (rest[1] === '1' || rest[1] === '2') && (banded || rest[0].length === 1)) {
    if (side === 'width') return [{ meaning: `band_w${rest[1]}`, rank }];
    if (side === 'length' || side === 'height') return [{ meaning: `band_l${rest[1]}`, rank }];
  }
  if (!banded || rest.length > 1) return undefined;
  const numbered = (['l1', 'l2', 'w1', 'w2'] as const)[Number(rest[0]) - 1];
  if (numbered) return [{ meaning: `band_${numbered}`, rank }];
  return rest.length === 0 || side ? [{ meaning: 'bands', rank: 0 }] : undefined;
}

/** What several words mean together: `Länge / Length`, `Size L`, `Nom de la matière`, `Type de matière`. */
function jointSenses(words: readonly string[]): Sense[] {
  if (words.length === 2 && words.some((word) => means(word, 'material') && !means(word, 'name'))) {
    const other = words.find((word) => !means(word, 'material')) ?? '';
    if (means(other, 'type')) return SENSES.get('materialtype') ?? [];
    if (means(other, 'thickness')) return [{ meaning: 'thickness', rank: 0 }];
    if (means(other, 'name')) return [{ meaning: 'material', rank: SENSES.get(other)?.[0].rank === 0 ? 0 : 1 }];
  }
  // "Total quantity" is a count of parts, where "Total length" is no part's length.
  const counted = words.filter((word) => !isTotal(word));
  if (counted.length === 1 && words.length === 2 && means(counted[0], 'quantity'))
    return [{ meaning: 'quantity', rank: 1 }];
  const named = words.filter((word) => !means(word, 'size'));
  const spelt = named.filter((word) => word.length > 1);
  const telling = spelt.length > 0 && spelt.every(sideOf) ? spelt : named.length > 0 ? named : words;
  return (SENSES.get(telling[0]) ?? []).filter(({ meaning }) => telling.every((word) => means(word, meaning)));
}

function sensesOf(words: readonly string[]): Sense[] {
  const whole = SENSES.get(words.join('')) ?? edgeSenses(words);
  if (whole) return whole;
  const core = words.filter((word) => !FILLERS.has(word));
  // `W` is a Polish "in" and an English width: it is a filler only beside a better word.
  const kept = core.some((word) => !means(word, 'size'))
    ? core
    : [...core, ...words.filter((word) => word.length === 1)];
  return SENSES.get(kept.join('')) ?? jointSenses(kept);
}

/** The sides that `L x W x T` or `Length*Width` lists. */
function listedSides(plain: string): Meaning[] | undefined {
  const [list] = /\p{L}+(?: ?[x×х*] ?\p{L}+){1,2}/u.exec(plain) ?? [''];
  const sides = list.split(/[x×х*]/).map((word) => sideOf(wordsOf(word).join('')));
  return sides.length > 1 && sides.every((side) => side !== undefined) ? sides : undefined;
}

/** `in`, `m` and `po` are everyday words too, so a unit counts only at the end or in brackets: `Length in mm`. */
function unitOfHeading(plain: string): WrittenUnit | undefined {
  const places = [plain.replace(BRACKETS, ' '), ...(plain.match(BRACKETS) ?? [])];
  const last = places.map((place) => /["'](?=[ )\]]*$)/.exec(place)?.[0] ?? wordsOf(place).at(-1) ?? '');
  return [...last, ...wordsOf(plain).filter((word) => METRIC.includes(word))].map(unitOfWord).find(Boolean);
}

/** Takes a heading apart: `Longueur débit (cm)` is a length, raw, in centimetres. */
export function parseHeading(text: string): Heading {
  return text.length > LONGEST_HEADING ? { senses: [] } : parseShortHeading(text);
}

const parseShortHeading = remembered((text): Heading => {
  const plain = plainText(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  const square = SQUARE_UNIT.exec(plain);
  if (square) {
    const senses = sensesOf(wordsOf(plain.replace(SQUARE_UNIT, ''))).filter(({ meaning }) => meaning === 'cost');
    return { senses, perSquare: square[0].includes('ft') ? 'ft' : 'm' };
  }
  const unit = unitOfHeading(plain);
  const whole = SENSES.get(wordsOf(plain).join(''));
  if (whole) return { senses: whole, unit };
  const [words, unbracketed] = [plain, plain.replace(BRACKETS, ' ')].map((each) =>
    wordsOf(each).flatMap(splitCompound),
  );
  const stage = words.map((word) => STAGES.get(word)).find(Boolean);
  const sides = listedSides(plain);
  if (sides) return { senses: [{ meaning: 'size', rank: 0 }], stage, unit, sides };
  const [senses, outer] = [words, unbracketed].map((each) =>
    sensesOf(each.filter((word) => !unitOfWord(word) && !STAGES.has(word))),
  );
  return { senses: senses.length > 0 ? senses : outer, stage, unit };
});
