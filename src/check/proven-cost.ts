import { tariffOf } from '../model/cost.js';
import { cheapestCover, type Offer } from '../model/cover.js';
import { type Size, turned } from '../model/geometry.js';
import { type Job, type Part, type Stock, usableArea } from '../model/job.js';
import { greatestCommonDivisor } from '../model/length.js';
import { serves } from '../model/material.js';
import { groupByMaterial } from '../model/material-groups.js';
import { type Proof, rescale, type Scale } from '../model/proof.js';
import { waysToLie } from './fit.js';
import { plateWorth, type Tile, TooFine } from './plate-worth.js';

class UnsoundProof extends Error {}

/** What a proof makes of a job: a value for each of its parts, and what plates offer. */
interface Appraisal {
  readonly job: Job;
  readonly values: readonly number[];
  readonly offers: readonly Offer[];
  readonly flaw?: string;
}

/** A stock row as one material's parts see it, with the kerf folded in. */
interface Host {
  readonly row: number;
  readonly plate: Size;
  /** Each way that a part fits; `member` is its place in the proof's parts. */
  readonly guests: readonly (Size & { readonly member: number })[];
}

/** Past this, sums of values could overflow. */
const LARGEST_VALUE = 1e100;

const appraisals = new WeakMap<Proof, Appraisal>();

/**
 * What the plates for `made` copies of a proof's parts must cost, in ticks; 0 if the proof is unsound. The costly part is
 * remembered for each proof object, so a proof can be verified ahead of the plan.
 */
export function provenCost(job: Job, proof: Proof, made: readonly number[]): number {
  const { values, offers } = appraisalOf(job, proof);
  return cheapestCover(
    values.reduce((sum, value, member) => sum + value * made[proof.parts[member]], 0),
    offers,
  );
}

/** Why a proof shows nothing, in words that complete "The proof ...". */
export function proofFlaw(job: Job, proof: Proof): string | undefined {
  return appraisalOf(job, proof).flaw;
}

function appraisalOf(job: Job, proof: Proof): Appraisal {
  let appraisal = appraisals.get(proof);
  if (appraisal?.job === job) return appraisal;
  try {
    appraisal = appraise(job, proof);
  } catch (error) {
    if (!(error instanceof UnsoundProof || error instanceof TooFine)) throw error;
    appraisal = {
      job,
      values: [],
      offers: [],
      flaw: error instanceof TooFine ? 'has a grid too fine to verify' : error.message,
    };
  }
  appraisals.set(proof, appraisal);
  return appraisal;
}

function appraise(job: Job, proof: Proof): Appraisal {
  if (proof.parts.some((part) => !job.parts[part])) throw new UnsoundProof('names a part that the job does not have');
  if (new Set(proof.parts).size < proof.parts.length) throw new UnsoundProof('names a part twice');
  const parts = proof.parts.map((part) => job.parts[part]);
  const { values, worthOf } = proof.kind === 'lp' ? byPatterns(job, proof) : byScales(parts, proof);
  const worths = job.stock.map(() => 0);
  for (const host of hostsOf(job, parts)) worths[host.row] = Math.max(worths[host.row], worthOf(host));
  const costs = tariffOf(job).plate;
  const offers = worths.map((worth, row) => ({
    worth,
    cost: costs[row],
    quantity: job.stock[row].quantity ?? Infinity,
  }));
  return { job, values: values.map((value) => (value === Infinity ? 0 : value)), offers };
}

function* hostsOf({ stock, rules }: Job, parts: readonly Part[]): Generator<Host> {
  const fold = ({ length, width }: Size): Size => ({ length: length + rules.kerf, width: width + rules.kerf });
  const folded = parts.map(fold);
  // Every sum of the parts' sizes is a multiple of this, so nothing is lost by rounding a plate down to it.
  const step = folded.reduce(
    (gcd, size) => greatestCommonDivisor(greatestCommonDivisor(gcd, size.length), size.width),
    0,
  );
  const plateOf = (row: Stock): Size => {
    const { length, width } = fold(usableArea(row, rules));
    return { length: length - (length % step), width: width - (width % step) };
  };
  for (const members of groupByMaterial(parts, parts.keys())) {
    for (const [row, plate] of stock.entries()) {
      if (plate.quantity === 0 || !serves(plate, parts[members[0]])) continue;
      const guests: (Size & { member: number })[] = [];
      const ways = waysToLie(plate, rules);
      for (const member of members) {
        for (const rotated of ways(parts[member])) {
          const { length, width } = rotated ? turned(folded[member]) : folded[member];
          guests.push({ length, width, member });
        }
      }
      if (guests.length > 0) yield { row, plate: plateOf(plate), guests };
    }
  }
}

/** `values` are final only once `worthOf` has seen every host. */
interface Valuation {
  readonly values: readonly number[];
  worthOf(host: Host): number;
}

function byScales(parts: readonly Part[], proof: Exclude<Proof, { kind: 'lp' }>): Valuation {
  const identity: Scale = { kind: 'identity' };
  const { length, width } = proof.kind === 'area' ? { length: identity, width: identity } : proof;
  const area = (size: Size): number => rescale(length, size.length) * rescale(width, size.width);
  const values = parts.map(() => Infinity);
  return {
    values,
    worthOf({ plate, guests }) {
      if (!covers(length, plate.length) || !covers(width, plate.width))
        throw new UnsoundProof('has a scale that is not dual-feasible for every plate');
      for (const guest of guests) values[guest.member] = Math.min(values[guest.member], area(guest));
      return area(plate);
    },
  };
}

function covers(scale: Scale, side: number): boolean {
  if (scale.kind === 'identity') return true;
  const { capacity, size } = scale;
  return (
    Number.isSafeInteger(capacity) && Number.isInteger(size) && size >= 1 && 2 * size <= capacity && side <= capacity
  );
}

function byPatterns({ rules }: Job, { parts, values, grid, staged }: Extract<Proof, { kind: 'lp' }>): Valuation {
  if (values.length !== parts.length || !values.every((value) => value >= 0 && value <= LARGEST_VALUE))
    throw new UnsoundProof(`needs one value from 0 to ${LARGEST_VALUE} for each of its parts`);
  if (!Number.isInteger(grid) || grid < 1) throw new UnsoundProof('needs a grid of more than 0');
  const steps = (size: number): number => Math.floor(size / grid);
  const known = new Map<string, number>();
  return {
    values,
    worthOf({ plate, guests }) {
      const tiles = guests
        .filter(({ member }) => values[member] > 0)
        .map(
          ({ length, width, member }): Tile => ({ length: steps(length), width: steps(width), value: values[member] }),
        );
      if (tiles.some((tile) => tile.length === 0 || tile.width === 0))
        throw new UnsoundProof('gives a value to a part that is narrower than its grid');
      const [length, width] = [steps(plate.length), steps(plate.width)];
      const key = JSON.stringify([length, width, tiles]);
      const worth = known.get(key) ?? plateWorth(tiles, length, width, staged ? (rules.stages ?? Infinity) : Infinity);
      known.set(key, worth);
      return worth;
    },
  };
}
