import { remembered } from '../remembered.js';

const PLAIN_LETTERS: Readonly<Record<string, string>> = { ł: 'l', ß: 'ss', ø: 'o', æ: 'a', œ: 'oe', ı: 'i', đ: 'd' };

/** Scripts without case run into Latin letters without a space: `长度mm`. */
const SCRIPT_CHANGE = /(?<=\p{Lo})(?=[a-z])|(?<=[a-z])(?=\p{Lo})/giu;

/** The words and numbers of a text, without case or accents: `EdgeWidth1` and `edge_width 1` give the same three. */
export function wordsOf(text: string): string[] {
  // Most text is plain, and all the tables of words are built at start-up.
  if (/^[ -@[-~\n]*$/.test(text)) return text.match(/[a-z]+|\d+/g) ?? [];
  // Lower case comes after the decomposition, which turns № into No.
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(SCRIPT_CHANGE, ' ');
  const plain = spaced
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[łßøæœıđ]/g, (letter) => PLAIN_LETTERS[letter]);
  return plain.match(/\p{L}+|\d+/gu) ?? [];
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

/** The keys of a list of phrases with commas between. */
export function keySet(phrases: string): ReadonlySet<string> {
  return new Set(phrases.split(',').map(keyOf));
}

/** From the key of each phrase to the name of its list. */
export function keyTable<Name extends string>(lists: Readonly<Record<Name, string>>): ReadonlyMap<string, Name> {
  const names = Object.keys(lists) as Name[];
  return new Map(names.flatMap((name) => [...keySet(lists[name])].map((key) => [key, name] as const)));
}
