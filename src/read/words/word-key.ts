import { remembered } from '../remembered.js';

const PLAIN_LETTERS: Readonly<Record<string, string>> = { ł: 'l', ß: 'ss', ø: 'o', æ: 'a', œ: 'oe', ı: 'i', đ: 'd' };

/** Scripts without case run into Latin letters without a space: `长度mm`. */
const SCRIPT_CHANGE = /(?<=\p{Lo})(?=[a-z])|(?<=[a-z])(?=\p{Lo})/giu;

/** The words and numbers of a text, without case or accents: `EdgeWidth1` and `edge_width 1` give the same three. */
export function wordsOf(text: string): string[] {
  // Most text is plain.
  if (/^[ -@[-~\n]*$/.test(text)) return text.match(/[a-z]+|\d+/g) ?? [];
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(SCRIPT_CHANGE, ' ');
  return withoutMarks(spaced).match(/\p{L}+|\d+/gu) ?? [];
}

function withoutMarks(text: string): string {
  // Lower case comes after the decomposition, which turns № into No.
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[łßøæœıđ]/g, (letter) => PLAIN_LETTERS[letter]);
}

/** What tables of words are looked up by, so that case, accents, spacing and punctuation never matter. */
export function keyOf(text: string): string {
  return wordsOf(text).join('');
}

/** Longer text is in no table of cell words. */
const LONGEST_PHRASE = 40;
const rememberedKey = remembered(keyOf);

/** The key of a cell, which a long list asks for again and again. */
export function cellKey(text: string): string {
  return text.length > LONGEST_PHRASE ? text : rememberedKey(text);
}

/** The keys of a list of phrases with commas between. All at once, because the tables are built at every start. */
export function keySet(phrases: string): ReadonlySet<string> {
  return new Set(
    withoutMarks(phrases)
      .replace(/[^\p{L}\d,]+/gu, '')
      .split(','),
  );
}

/** From the key of each phrase to the name of its list. */
export function keyTable<Name extends string>(lists: Readonly<Record<Name, string>>): ReadonlyMap<string, Name> {
  const names = Object.keys(lists) as Name[];
  return new Map(names.flatMap((name) => [...keySet(lists[name])].map((key) => [key, name] as const)));
}
