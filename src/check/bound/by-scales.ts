import type { Size } from '../../model/geometry.js';
import type { Scale } from '../../model/proof.js';
import { type Host, UnsoundProof, type Valuation } from './hosts.js';

/** Parts and plates are worth their area after a scale on each side. A part takes the least of its ways round. */
export function byScales(members: number, hosts: readonly Host[], length: Scale, width: Scale): Valuation {
  if (!hosts.every(({ plate }) => covers(length, plate.length) && covers(width, plate.width)))
    throw new UnsoundProof('has a scale that is not dual-feasible for every plate');
  const area = (size: Size): bigint => BigInt(scaled(length, size.length)) * BigInt(scaled(width, size.width));
  const least = new Array<bigint | undefined>(members).fill(undefined);
  for (const { guests } of hosts) {
    for (const guest of guests) {
      const value = area(guest);
      if (value <= (least[guest.member] ?? value)) least[guest.member] = value;
    }
  }
  return { values: least.map((value) => value ?? 0n), worthOf: ({ plate }) => area(plate) };
}

function covers(scale: Scale, side: number): boolean {
  if (scale.kind === 'identity') return true;
  const { capacity, size } = scale;
  return (
    Number.isSafeInteger(capacity) && Number.isInteger(size) && size >= 1 && 2 * size <= capacity && side <= capacity
  );
}

/** Exact, for every step stays a whole number of at most twice the capacity, and an even one where it is that large. */
export function scaled(scale: Scale, side: number): number {
  if (scale.kind === 'identity') return side;
  const { kind, capacity, size } = scale;
  const rest = capacity - side;
  if (kind === 'threshold') return rest < size ? capacity : side < size ? 0 : side;
  const steps = (value: number): number => (value - (value % size)) / size;
  if (side === rest) return steps(capacity);
  return 2 * (side < rest ? steps(side) : steps(capacity) - steps(rest));
}
