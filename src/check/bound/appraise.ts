import { tariffOf } from '../../model/cost.js';
import type { Job } from '../../model/job.js';
import { rowsCutWith, withSetsWhole } from '../../model/matched.js';
import type { Proof, Scale } from '../../model/proof.js';
import type { Meter } from '../meter.js';
import { acrossRolls } from './across-rolls.js';
import { ALONG, byKnapsacks, type Line } from './by-knapsacks.js';
import { byPatterns } from './by-patterns.js';
import { byScales } from './by-scales.js';
import { leastCover } from './cover.js';
import { type Host, hostsOf, UnsoundProof, type Valuation } from './hosts.js';
import { assertWellFormedRefutation, refutedBelow } from './refutation/refutation.js';

const IDENTITY: Scale = { kind: 'identity' };
const WORK_PER_PAIR = 300;

/** Tables are dear, so a proof can be verified ahead of its plan. */
const remembered = new WeakMap<Proof, { job: Job; copies: readonly number[]; cost: bigint | undefined }>();
const plateCosts = new WeakMap<Job, readonly bigint[]>();

/** Throws an `UnsoundProof` unless the proof is well-formed. This takes next to no work. */
export function assertWellFormed(job: Job, proof: Proof): void {
  if (proof.parts.some((part) => !job.parts[part])) throw new UnsoundProof('names a part that the job does not have');
  if (new Set(proof.parts).size < proof.parts.length) throw new UnsoundProof('names a part twice');
  if (proof.kind === 'refutation') assertWellFormedRefutation(job, proof);
  if (proof.kind !== 'lp' && proof.kind !== 'knapsack') return;
  if (proof.values.length !== proof.parts.length || !proof.values.every((value) => value >= 0 && value < Infinity))
    throw new UnsoundProof('needs one value of 0 or more for each of its parts');
  if (!Number.isSafeInteger(proof.grid) || proof.grid < 1) throw new UnsoundProof('needs a grid of more than 0');
}

/**
 * What the plates for `made` copies of a proof's parts must cost, in ticks; undefined if the stock cannot hold them.
 * Throws an `UnsoundProof`, or `OutOfWork`.
 */
export function appraise(job: Job, proof: Proof, made: readonly number[], meter: Meter): bigint | undefined {
  assertWellFormed(job, proof);
  const copies = proof.parts.map((part) => made[part]);
  const known = remembered.get(proof);
  if (known?.job === job && known.copies.every((each, member) => each === copies[member])) return known.cost;
  const cost = leastCost(job, proof, copies, meter);
  remembered.set(proof, { job, copies, cost });
  return cost;
}

/** A matched set counts as one part, which its first row stands for. */
function leastCost(ordered: Job, proof: Proof, copies: readonly number[], meter: Meter): bigint | undefined {
  const job = withSetsWhole(ordered);
  const isLead = (row: number): boolean => rowsCutWith(job, row)[0] === row;
  // A part of which none is made could only add to a plate's worth.
  const members = [...copies.keys()].filter((member) => copies[member] > 0 && isLead(proof.parts[member]));
  if (members.length === 0) return 0n;
  meter(WORK_PER_PAIR * members.length * job.stock.length);
  const hosts = hostsOf(
    job,
    members.map((member) => job.parts[proof.parts[member]]),
  );
  // A roll is not used in whole plates, so only a knapsack across it shows anything.
  if (proof.kind !== 'knapsack' && hosts.some(({ row }) => job.stock[row].roll)) return 0n;
  const costs = plateCosts.get(job) ?? tariffOf(job).plate.map(BigInt);
  plateCosts.set(job, costs);
  // Stages may cut through a set, so they limit no pattern of whole ones.
  const hasSets = members.some((member) => rowsCutWith(job, proof.parts[member]).length > 1);
  const stages = hasSets ? Infinity : (job.rules.stages ?? Infinity);
  if (proof.kind === 'refutation') {
    const made = members.map((place) => ({ place, copies: copies[place] }));
    return refutedBelow(job, proof, { members: made, hosts, rules: { ...job.rules, stages } }, costs, meter);
  }
  const isAcross = proof.kind === 'knapsack' && hosts.some(({ row }) => !job.stock[row].bar);
  const rolls = isAcross ? acrossRolls(job, hosts) : undefined;
  const { values, worthOf } = valuationOf(proof, { members, copies, hosts, stages, line: rolls?.line ?? ALONG }, meter);
  const worths = job.stock.map(() => 0n);
  for (const host of hosts) {
    const worth = worthOf(host);
    if (worth > worths[host.row]) worths[host.row] = worth;
  }
  const needed = values.reduce((sum, value, at) => sum + value * BigInt(copies[members[at]]), 0n);
  if (rolls) return rolls.leastCost(needed, worths, meter);
  return leastCover(
    needed,
    job.stock.map(({ quantity }, row) => ({
      worth: worths[row],
      cost: costs[row],
      quantity: quantity === undefined ? undefined : BigInt(quantity),
    })),
    meter,
  );
}

/** `members` are the places in a proof of the parts that count, and `copies` is by such places. */
interface Subject {
  readonly members: readonly number[];
  readonly copies: readonly number[];
  readonly hosts: readonly Host[];
  readonly stages: number;
  readonly line: Line;
}

function valuationOf(
  proof: Exclude<Proof, { kind: 'refutation' }>,
  { members, copies, hosts, stages, line }: Subject,
  meter: Meter,
): Valuation {
  if (proof.kind === 'area') return byScales(members.length, hosts, IDENTITY, IDENTITY);
  if (proof.kind === 'dual-feasible') return byScales(members.length, hosts, proof.length, proof.width);
  const values = members.map((member) => proof.values[member]);
  if (proof.kind === 'knapsack') {
    return byKnapsacks(hosts, { values, copies: members.map((member) => copies[member]) }, proof.grid, line, meter);
  }
  return byPatterns(hosts, values, proof.grid, proof.staged ? stages : Infinity, meter);
}
