/** Copies of each kind of part, packed into words so that sets of copies add and compare quickly. */
export type Counts = readonly number[];

export interface Counter {
  one(kind: number): Counts;
  /** Undefined when that passes a cap. */
  sum(first: Counts, second: Counts): Counts | undefined;
  /** Each kind that there are copies of, and how many. */
  entries(counts: Counts): [kind: number, copies: number][];
}

const BITS = 30;

/** A field holds twice its cap. Adding its `lift` sets its top bit just when it is past the cap. No cap may reach 2^29. */
export function counterFor(caps: readonly number[]): Counter {
  const [lifts, tops] = [[0], [0]];
  let free = BITS;
  const fields = caps.map((cap) => {
    const top = 2 ** (32 - Math.clz32(cap));
    const bits = Math.log2(top) + 1;
    if (bits > free) {
      lifts.push(0);
      tops.push(0);
      free = BITS;
    }
    free -= bits;
    const word = tops.length - 1;
    lifts[word] += (top - 1 - cap) << free;
    tops[word] += top << free;
    return { word, shift: free, mask: top - 1 };
  });
  return {
    one: (kind) => tops.map((_, word) => (word === fields[kind].word ? 1 << fields[kind].shift : 0)),
    sum(first, second) {
      for (let word = 0; word < tops.length; word++)
        if ((first[word] + second[word] + lifts[word]) & tops[word]) return undefined;
      return first.map((each, word) => each + second[word]);
    },
    entries: (counts) =>
      fields
        .map(({ word, shift, mask }, kind): [number, number] => [kind, (counts[word] >> shift) & mask])
        .filter(([, copies]) => copies > 0),
  };
}

export function hashOf(counts: Counts): number {
  let hash = 0;
  for (const word of counts) hash = Math.imul(hash ^ word ^ (hash >>> 13), 0x2c1b3c6d);
  return hash >> 2;
}
