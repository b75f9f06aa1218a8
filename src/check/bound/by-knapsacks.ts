import { grouped } from '../../model/grouped.js';
import type { Length } from '../../model/length.js';
import type { Meter } from '../meter.js';
import { type Guest, type Host, UnsoundProof, type Valuation } from './hosts.js';

/** No line is worth more than this, so a table of floats holds every sum exactly. */
const MOST_WORTH = 1e15;
const MOST_CELLS = 40_000_000;

/** How a line through a host meets its guests. */
export interface Line {
  /** The side along which it runs. */
  readonly side: 'length' | 'width';
  /** How many such lines lie side by side through a guest, and through one unit of a host's stock. */
  through(guest: Guest): number;
  inStock(host: Host): number;
}

/** A bar is one line. */
export const ALONG: Line = { side: 'length', through: () => 1, inStock: () => 1 };

/**
 * Parts are worth about `saved`, spread evenly over the lines through them. A line is worth the best guests that fit along
 * it, rounded down to `grid`, with no more copies than are made.
 */
export function byKnapsacks(
  hosts: readonly Host[],
  { values: saved, copies }: { values: readonly number[]; copies: readonly number[] },
  grid: Length,
  line: Line,
  meter: Meter,
): Valuation {
  const cellsOf = (size: number): number => (size - (size % grid)) / grid;
  const highest = saved.reduce((most, value) => Math.max(most, value), Number.MIN_VALUE);
  const share = (guest: Guest): number => saved[guest.member] / highest / line.through(guest);
  let most = 0;
  for (const { plate, guests } of hosts) {
    for (const guest of guests.filter((each) => share(each) > 0)) {
      if (guest[line.side] < grid) throw new UnsoundProof('gives a value to a part that is narrower than its grid');
      most = Math.max(most, (share(guest) * cellsOf(plate[line.side])) / cellsOf(guest[line.side]));
    }
  }
  // Any values prove a bound, so a part is worth the least that its whole shares add up to.
  const whole = (guest: Guest): number => (share(guest) > 0 ? Math.round((share(guest) / most) * MOST_WORTH) : 0);
  const values = new Array<bigint | undefined>(saved.length).fill(undefined);
  for (const guest of hosts.flatMap(({ guests }) => guests)) {
    const value = BigInt(whole(guest)) * BigInt(line.through(guest));
    if (value <= (values[guest.member] ?? value)) values[guest.member] = value;
  }
  return {
    values: values.map((value) => value ?? 0n),
    worthOf(host) {
      const parts = grouped(
        host.guests.filter((guest) => whole(guest) > 0),
        ({ member }) => member,
      ).map((ways) => ({
        ways: ways.map((guest) => ({ cells: cellsOf(guest[line.side]), value: whole(guest) })),
        copies: copies[ways[0].member],
      }));
      const alike = grouped(parts, ({ ways }) => JSON.stringify(ways)).map((same) => ({
        ways: same[0].ways,
        copies: same.reduce((sum, part) => sum + part.copies, 0),
      }));
      return BigInt(lineWorth(alike, cellsOf(host.plate[line.side]), meter)) * BigInt(line.inStock(host));
    },
  };
}

interface Lengths {
  readonly ways: readonly { readonly cells: number; readonly value: number }[];
  readonly copies: number;
}

/** The bounded knapsack. Each pass lets the line take one more lot, in one of its ways. */
function lineWorth(parts: readonly Lengths[], room: number, meter: Meter): number {
  if (room > MOST_CELLS) throw new UnsoundProof('has a grid too fine to verify');
  let [best, next] = [new Float64Array(room + 1), new Float64Array(room + 1)];
  const pass = (ways: Lengths['ways'], lot: number): void => {
    meter(2 * room * (1 + ways.length));
    next.set(best);
    for (const { cells, value } of ways) {
      for (let end = lot * cells; end <= room; end++)
        next[end] = Math.max(next[end], best[end - lot * cells] + lot * value);
    }
    [best, next] = [next, best];
  };
  for (const { ways, copies } of parts) {
    const fitting = ({ cells }: { cells: number }): number => Math.floor(room / cells);
    if (ways.length > 1 && ways.some((way) => fitting(way) > copies)) {
      for (let copy = 0; copy < copies; copy++) pass(ways, 1);
      continue;
    }
    for (const way of ways) {
      for (let left = Math.min(copies, fitting(way)), lot = 1; left > 0; left -= lot, lot *= 2)
        pass([way], Math.min(lot, left));
    }
  }
  return best[room];
}
