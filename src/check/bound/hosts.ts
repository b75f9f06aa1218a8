import { type Size, turned } from '../../model/geometry.js';
import { type Job, type Part, type Stock, usableArea } from '../../model/job.js';
import { serves } from '../../model/material.js';
import { groupByMaterial } from '../../model/material-groups.js';
import { waysToLie } from '../fit.js';
import { commonDivisor } from './whole.js';

/** One way that a part fits a plate; `member` is its place in the list of parts. */
export interface Guest extends Size {
  readonly member: number;
}

/** A stock row as one material's parts see it. All sizes have the kerf folded in. */
export interface Host {
  readonly row: number;
  readonly plate: Size;
  readonly guests: readonly Guest[];
}

/** A whole value for each part, and the most that the parts on one plate can then be worth. */
export interface Valuation {
  readonly values: readonly bigint[];
  worthOf(host: Host): bigint;
}

/** Says why a proof shows nothing, in words that complete "The proof ...". */
export class UnsoundProof extends Error {}

export function hostsOf({ stock, rules }: Job, parts: readonly Part[]): Host[] {
  // A bar and its parts are all 1 wide.
  const fold = ({ length, width }: Size): Size => ({
    length: length + rules.kerf,
    width: width === 0 ? 1 : width + rules.kerf,
  });
  const folded = parts.map(fold);
  // Every sum of the parts' sizes is a multiple of this, so nothing is lost by rounding a plate down to it.
  const step = Number(
    folded.reduce(
      (divisor, size, at) =>
        commonDivisor(commonDivisor(BigInt(size.length), divisor), parts[at].bar ? 0n : BigInt(size.width)),
      0n,
    ),
  );
  const plateOf = (row: Stock): Size => {
    const { length, width } = fold(usableArea(row, rules));
    return { length: length - (length % step), width: row.bar ? width : width - (width % step) };
  };
  const hosts: Host[] = [];
  for (const members of groupByMaterial(parts, parts.keys())) {
    for (const [row, plate] of stock.entries()) {
      if (plate.quantity === 0 || !serves(plate, parts[members[0]])) continue;
      const guests: Guest[] = [];
      const ways = waysToLie(plate, rules);
      for (const member of members) {
        for (const rotated of ways(parts[member])) {
          const { length, width } = rotated ? turned(folded[member]) : folded[member];
          guests.push({ length, width, member });
        }
      }
      if (guests.length > 0) hosts.push({ row, plate: plateOf(plate), guests });
    }
  }
  return hosts;
}
