import type { Job } from '../../../model/job.js';
import type { Proof, Trial } from '../../../model/proof.js';
import type { Meter } from '../../meter.js';
import { byScales } from '../by-scales.js';
import { type Host, UnsoundProof } from '../hosts.js';
import { lesser } from '../whole.js';
import { hasCheaperChoice } from './cheaper-choice.js';
import { type Setting, verifiedDemand } from './trial.js';

type Refutation = Extract<Proof, { kind: 'refutation' }>;

/** Below this, the sums of values and of remainders are exact as floats. */
const LARGEST = 2 ** 31;

export function assertWellFormedRefutation(job: Job, { parts, stock, cheapest, trials }: Refutation): void {
  if (stock.length === 0 || stock.some((row) => !job.stock[row]) || new Set(stock).size < stock.length)
    throw new UnsoundProof('must name stock rows that the job has, each once');
  const isSound = ({ values, worths, grids, exhausts, weighings = [] }: Trial): boolean =>
    isList(values, parts.length, LARGEST) &&
    isList(worths, stock.length) &&
    isList(grids, stock.length) &&
    !grids.includes(0) &&
    (!exhausts || isList(exhausts, stock.length)) &&
    weighings.every(
      ({ modulus, weights }) =>
        isList([modulus - 1], 1, LARGEST) && isList(weights, parts.length + stock.length, modulus),
    );
  if (!isList(cheapest, stock.length) || !trials.every(isSound))
    throw new UnsoundProof('needs whole numbers in range, one for each of its parts or stock rows');
}

function isList(numbers: readonly number[], length: number, below = 2 ** 53): boolean {
  return numbers.length === length && numbers.every((each) => Number.isInteger(each) && each >= 0 && each < below);
}

/** The cost of the proof's `cheapest` choice, once no cheaper one is seen to pass. `costs` are by the job's stock rows. */
export function refutedBelow(
  job: Job,
  proof: Refutation,
  { members, rules, hosts }: Omit<Setting, 'hosts'> & { readonly hosts: readonly Host[] },
  costs: readonly bigint[],
  meter: Meter,
): bigint {
  const byRow = new Map(proof.stock.map((row): [number, Host[]] => [row, []]));
  for (const host of hosts) {
    if (!byRow.get(host.row)?.push(host)) throw new UnsoundProof(`passes over stock row ${host.row + 1}`);
  }
  const setting = { members, rules, hosts: [...byRow.values()] };
  const area = byScales(members.length, hosts, { kind: 'identity' }, { kind: 'identity' });
  const byArea = {
    needed: members.reduce((sum, { copies }, member) => sum + BigInt(copies) * area.values[member], 0n),
    worths: setting.hosts.map(([host]) => (host ? area.worthOf(host) : 0n)),
  };
  // Every plate of a plan holds a part.
  const copies = members.reduce((sum, member) => sum + BigInt(member.copies), 0n);
  const choices = {
    costs: proof.stock.map((row) => costs[row]),
    most: proof.stock.map((row) => lesser(copies, BigInt(job.stock[row].quantity ?? copies))),
    demands: [byArea, ...proof.trials.map((trial) => verifiedDemand(setting, trial, meter))],
    exhausted: proof.trials.flatMap(({ exhausts }) => (exhausts ? [exhausts.map(BigInt)] : [])),
  };
  const cost = choices.costs.reduce((sum, each, row) => sum + each * BigInt(proof.cheapest[row]), 0n);
  if (hasCheaperChoice(choices, cost, meter)) throw new UnsoundProof('leaves a cheaper choice of plates standing');
  return cost;
}
