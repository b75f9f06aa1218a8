/** Uniform in [0, 1). */
export type Random = () => number;

/** A seeded 32-bit generator (a Weyl sequence through an integer hash), cheap enough for the hottest loop. */
export function seededRandom(...seeds: readonly number[]): Random {
  const mix = (value: number): number => {
    const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
    return second ^ (second >>> 15);
  };
  const state = Int32Array.of(seeds.reduce((hash, seed) => mix(hash + seed + 1), 0));
  return () => {
    state[0] += 0x9e3779b9 | 0;
    return (mix(state[0]) >>> 0) / 2 ** 32;
  };
}

export function pick<Value>(values: readonly Value[], random: Random): Value {
  return values[Math.floor(random() * values.length)];
}
