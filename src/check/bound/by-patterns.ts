import type { Length } from '../../model/length.js';
import type { Meter } from '../meter.js';
import { type Host, UnsoundProof, type Valuation } from './hosts.js';
import { plateWorth, type Tile } from './plate-worth.js';

/** No plate is worth more than ten to this power, so a table of floats holds every sum exactly. */
const DIGITS = 15;

/** Parts are worth about `saved`, and a plate its best pattern with unlimited copies, rounded down to `grid`. */
export function byPatterns(
  hosts: readonly Host[],
  saved: readonly number[],
  grid: Length,
  stages: number,
  meter: Meter,
): Valuation {
  const steps = (size: number): number => (size - (size % grid)) / grid;
  const tilesOf = ({ guests }: Host, values: readonly number[]): Tile[] =>
    guests
      .filter(({ member }) => values[member] > 0)
      .map(({ length, width, member }) => ({ length: steps(length), width: steps(width), value: values[member] }));

  // No plate holds more than its area allows of its densest tile. Logarithms neither overflow nor vanish.
  let magnitude = -Infinity;
  const hosted = new Set<number>();
  for (const host of hosts) {
    const room = steps(host.plate.length) * steps(host.plate.width);
    for (const { member } of host.guests) hosted.add(member);
    for (const { length, width, value } of tilesOf(host, saved)) {
      if (length === 0 || width === 0) throw new UnsoundProof('gives a value to a part that is narrower than its grid');
      magnitude = Math.max(magnitude, Math.log10(value) + Math.log10(room / (length * width)));
    }
  }
  // Any values prove a bound, so these may differ from the saved ones in their last digits.
  const shift = Math.floor(DIGITS - magnitude);
  const values = saved.map((value, member) => (value > 0 && hosted.has(member) ? shifted(value, shift) : 0));

  const known = new Map<string, number>();
  return {
    values: values.map(BigInt),
    worthOf(host) {
      const [length, width, tiles] = [steps(host.plate.length), steps(host.plate.width), tilesOf(host, values)];
      const key = JSON.stringify([length, width, tiles]);
      const worth = known.get(key) ?? plateWorth(tiles, length, width, stages, meter);
      known.set(key, worth);
      return BigInt(worth);
    },
  };
}

/** The whole number nearest to `value` with its decimal point moved `places` to the right. */
function shifted(value: number, places: number): number {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.round(Number(`${digits}e${Number(exponent) + places}`));
}
