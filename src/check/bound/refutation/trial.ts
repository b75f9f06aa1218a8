import type { Rules } from '../../../model/job.js';
import type { Trial } from '../../../model/proof.js';
import type { Meter } from '../../meter.js';
import { type Host, UnsoundProof } from '../hosts.js';
import { commonDivisor } from '../whole.js';
import { canAddUp, canWeighUp, type Draft } from './adding-up.js';
import type { Demand } from './cheaper-choice.js';
import { type Board, fillings } from './fillings.js';

/** The parts that a refutation speaks of, and the plates for them. */
export interface Setting {
  /** For each member: its place in the proof's parts, and the copies that are made. */
  readonly members: readonly { readonly place: number; readonly copies: number }[];
  /** The hosts of each of the proof's stock rows. */
  readonly hosts: readonly (readonly Host[])[];
  readonly rules: Pick<Rules, 'stages' | 'firstCut'>;
}

/** Members that a trial cannot tell apart. `member` is the first of them. */
interface Kind {
  readonly member: number;
  readonly place: number;
  copies: number;
}

const WORK_PER_GUEST = 300;

/** What a trial demands of every choice of plates. Throws an `UnsoundProof` unless all that it says is true. */
export function verifiedDemand(setting: Setting, trial: Trial, meter: Meter): Demand {
  const { values, worths, exhausts } = trial;
  const kinds = kindsOf(setting, trial, meter);
  const caps = kinds.map(({ copies }) => copies);
  const needed = kinds.reduce((sum, { place, copies }) => sum + BigInt(values[place]) * BigInt(copies), 0n);
  // Together, the plates of the exhausted choice can fall short of their worths by no more than this.
  const slack = Number(
    (exhausts ?? []).reduce((sum, plates, row) => sum + BigInt(plates) * BigInt(worths[row]), -needed),
  );
  if (slack > Number.MAX_SAFE_INTEGER) throw new UnsoundProof('exhausts a choice that has far too much to spare');
  const isTried = exhausts !== undefined && slack >= 0;

  const drafts: Draft[] = [];
  for (const [row, worth] of worths.entries()) {
    const isListed = isTried && exhausts[row] > 0;
    if (!isListed && worth >= needed) continue;
    const plate = [kinds.length + row, 1] as const;
    if (isListed) drafts.push({ draws: [plate], loss: worth });
    for (const host of setting.hosts[row]) {
      const board = boardOf(setting, host, kinds, values, trial.grids[row]);
      for (const { value, copies } of fillings(board, caps, isListed ? worth - slack : worth + 1, meter)) {
        if (value > worth) throw new UnsoundProof(`underrates the plates of stock row ${host.row + 1}`);
        drafts.push({ draws: [...copies, plate], loss: worth - value });
      }
    }
  }
  if (isTried) {
    const accounts = [...caps, ...exhausts];
    const weighings = trial.weighings?.map(({ modulus, weights }) => ({
      modulus,
      weights: [...kinds.map(({ place }) => weights[place]), ...weights.slice(values.length)],
    }));
    if (weighings ? canWeighUp(accounts, drafts, slack, weighings, meter) : canAddUp(accounts, drafts, slack, meter))
      throw new UnsoundProof('does not exhaust a choice of plates that it claims to');
  }
  return { needed, worths: worths.map(BigInt) };
}

/** Parts without a value are left out, which only makes the order easier to cut. */
function kindsOf({ members, hosts }: Setting, { values, weighings = [] }: Trial, meter: Meter): Kind[] {
  const looks = members.map(({ place }) => `${values[place]} ${weighings.map(({ weights }) => weights[place])}`);
  for (const [index, { guests }] of hosts.flat().entries()) {
    meter(WORK_PER_GUEST * guests.length);
    for (const { member, length, width } of guests) looks[member] += ` ${index}:${length}x${width}`;
  }
  const kinds = new Map<string, Kind>();
  for (const [member, { place, copies }] of members.entries()) {
    if (values[place] === 0) continue;
    const kind = kinds.get(looks[member]) ?? { member, place, copies: 0 };
    kinds.set(looks[member], kind);
    kind.copies += copies;
  }
  return [...kinds.values()];
}

/** In the largest unit that keeps every size whole, since small numbers are quicker. */
function boardOf(
  { rules }: Setting,
  host: Host,
  kinds: readonly Kind[],
  values: readonly number[],
  grid: number,
): Board {
  const kindOf = new Map(kinds.map(({ member }, kind) => [member, kind]));
  const guests = host.guests.flatMap(({ member, length, width }) => {
    const kind = kindOf.get(member);
    return kind === undefined ? [] : { kind, length, width, value: values[kinds[kind].place] };
  });
  const sizes = guests.flatMap(({ length, width }) => [BigInt(length), BigInt(width)]);
  const unit = Number(sizes.reduce(commonDivisor, BigInt(grid)));
  return {
    length: Math.floor(host.plate.length / unit),
    width: Math.floor(host.plate.width / unit),
    tiles: guests.map((guest) => ({ ...guest, length: guest.length / unit, width: guest.width / unit })),
    grid: grid / unit,
    stages: rules.stages ?? Infinity,
    firstCut: rules.firstCut,
  };
}
