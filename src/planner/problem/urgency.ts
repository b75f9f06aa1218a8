import { areaOf } from './prices.js';
import { orderedArea, type Problem } from './problem.js';
import { rackArea } from './sections.js';

/** By item, its turn when plates are scarce: a lower tier goes first, and higher ones only fill its waste. */
export type Tiers = readonly number[];

/** Plates of this many times the whole order's area are as good as unlimited. */
const AMPLE = 3;

interface Scarcity {
  /** By item, whether it fits a plate of which there is no end. */
  readonly isSafe: readonly boolean[];
  /** By item, the area of all the plates that it fits; Infinity where that is ample. */
  readonly reach: readonly number[];
}

const scarcities = new WeakMap<Problem, Scarcity>();

export function scarcityOf(problem: Problem): Scarcity {
  const known = scarcities.get(problem);
  if (known) return known;
  const { items, bins } = problem;
  const areas = items.map(() => 0);
  for (const [index, bin] of bins.entries()) {
    for (const [at, { item }] of bin.shapes.entries()) {
      if (bin.shapes[at - 1]?.item !== item) areas[item] += rackArea(problem, index);
    }
  }
  const ample = AMPLE * orderedArea({ items });
  const scarcity = {
    isSafe: areas.map((area) => area === Infinity),
    reach: areas.map((area) => (area < ample ? area : Infinity)),
  };
  scarcities.set(problem, scarcity);
  return scarcity;
}

/** By item, its rank in a contest for plates. One that can never be short comes last, whatever its priority. */
export function claimRanks(problem: Problem): number[] {
  const { isSafe } = scarcityOf(problem);
  return problem.items.map(({ rank }, item) => (isSafe[item] ? problem.items.length : rank));
}

/** By priority, and then those first that fit the fewest plates. The ranks up to `together` count as one. */
export function tiersOf(problem: Problem, together = 0): Tiers {
  const { reach } = scarcityOf(problem);
  const ranks = claimRanks(problem).map((rank) => Math.max(rank, Math.min(together, problem.items.length - 1)));
  const compare = (a: number, b: number): number =>
    ranks[a] - ranks[b] || Number(reach[a] > reach[b]) - Number(reach[a] < reach[b]);
  const order = [...ranks.keys()].sort(compare);
  const tiers = ranks.map(() => 0);
  for (let at = 1; at < order.length; at++)
    tiers[order[at]] = tiers[order[at - 1]] + Math.sign(compare(order[at], order[at - 1]));
  return tiers;
}

/** The last rank that, with all before it, takes no more than `share` of the limited plates' area; at least 0. */
export function lastRankWithin(problem: Problem, share: number): number {
  const { items, bins } = problem;
  const rows = new Map(bins.map(({ stock }, bin) => [stock, rackArea(problem, bin)]));
  let room = 0;
  for (const area of rows.values()) if (area < Infinity) room += share * area;
  const ranks = claimRanks(problem);
  for (const item of [...items.keys()].sort((a, b) => ranks[a] - ranks[b])) {
    room -= items[item].demand * areaOf(items[item]);
    if (room < 0) return Math.max(0, ranks[item] - 1);
  }
  return items.length;
}
