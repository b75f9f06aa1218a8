import { areaOf } from '../../problem/prices.js';
import type { Problem } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';

/** Plates to give back, by their place on the bench, and the bins to take in their stead. Both lists are largest first. */
export interface Exchange {
  readonly out: readonly number[];
  readonly bins: readonly number[];
}

/** The most plates that go out, and that come in. */
const MOST_EXCHANGED = 3;
/** Each further plate that goes out must win this share of the largest plate's area, since it must be packed again. */
const UPHEAVAL = 0.002;

/**
 * Of `tries` random exchanges that save at least `saving` ticks, the one that loses the least area. `held` lists the bin
 * of each plate on the bench, and `supply` what the bench may draw of each stock row.
 */
export function bestExchange(
  { bins }: Problem,
  held: readonly number[],
  supply: Float64Array,
  { saving, tries }: { saving: number; tries: number },
  random: Random,
): Exchange | undefined {
  const inRack = supply.slice();
  for (const bin of held) inRack[bins[bin].stock]--;
  const upheaval = UPHEAVAL * held.reduce((most, bin) => Math.max(most, areaOf(bins[bin])), 0);
  const upTo = (count: number): number => Math.floor(random() * count);
  let best: { out: number[]; bins: number[]; gain: number } | undefined;
  for (let attempt = 0; attempt < tries; attempt++) {
    const out = [...new Set(Array.from({ length: 1 + upTo(MOST_EXCHANGED) }, () => upTo(held.length)))];
    const freed = out.map((at) => bins[held[at]]);
    let money = freed.reduce((sum, bin) => sum + bin.cost, -saving);
    let gain = freed.reduce((sum, bin) => sum - areaOf(bin) - upheaval, 0);
    const taken: number[] = [];
    for (let draw = 0; draw < 2 * MOST_EXCHANGED && taken.length < MOST_EXCHANGED; draw++) {
      const bin = upTo(bins.length);
      const { cost, stock } = bins[bin];
      const back = freed.filter((each) => each.stock === stock).length;
      if (cost > money || inRack[stock] + back <= taken.filter((each) => bins[each].stock === stock).length) continue;
      taken.push(bin);
      money -= cost;
      gain += areaOf(bins[bin]);
    }
    if (money >= 0 && (!best || gain > best.gain)) best = { out, bins: taken, gain };
  }
  best?.out.sort((a, b) => areaOf(bins[held[b]]) - areaOf(bins[held[a]]));
  best?.bins.sort((a, b) => areaOf(bins[b]) - areaOf(bins[a]));
  return best;
}
