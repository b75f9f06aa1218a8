/** Copies by item, packed into bit fields so that one addition adds several items. */
export type Tally = readonly number[];

export interface TallyFormat {
  readonly words: number;
  /** One copy of an item. */
  single(item: number): Tally;
  count(tally: Tally, item: number): number;
  /** Whether two tallies together keep the caps. */
  fits(first: Tally, second: Tally): boolean;
}

/** Words of up to 30 bits stay small integers in every engine. */
const WORD_BITS = 30;

/** Each field has a guard bit on top, and an offset that carries into it just when the count passes its cap. */
export function tallyFormat(caps: ArrayLike<number>): TallyFormat {
  const offsets = [0];
  const guards = [0];
  let used = 0;
  const fields = Array.from(caps, (cap) => {
    const bits = 32 - Math.clz32(cap);
    if (used + bits + 1 > WORD_BITS) {
      offsets.push(0);
      guards.push(0);
      used = 0;
    }
    const field = { word: offsets.length - 1, shift: used, mask: (1 << bits) - 1 };
    offsets[field.word] |= (field.mask - cap) << used;
    guards[field.word] |= 1 << (used + bits);
    used += bits + 1;
    return field;
  });
  return {
    words: offsets.length,
    single: (item) => offsets.map((_, word) => (word === fields[item].word ? 1 << fields[item].shift : 0)),
    count: (tally, item) => (tally[fields[item].word] >> fields[item].shift) & fields[item].mask,
    fits(first, second) {
      for (let word = 0; word < offsets.length; word++)
        if ((first[word] + second[word] + offsets[word]) & guards[word]) return false;
      return true;
    },
  };
}
