import type { Weighing } from '../../../model/proof.js';
import type { Meter } from '../../meter.js';
import { UnsoundProof } from '../hosts.js';

/** One way to use a plate. It draws on accounts, its own row's among them, and is worth `loss` less than a plate may be. */
export interface Draft {
  readonly draws: readonly (readonly [account: number, amount: number])[];
  readonly loss: number;
}

const MOST = { depth: 500, states: 500_000 };
const WORK = { draft: 25, node: 200, remainder: 150 };

/** Whether drafts that lose at most `slack` can empty every account exactly. It tries every way. */
export function canAddUp(accounts: readonly number[], drafts: readonly Draft[], slack: number, meter: Meter): boolean {
  const balances = [...accounts];
  const isCovered = ({ draws }: Draft): boolean => draws.every((draw) => draw[1] <= balances[draw[0]]);
  /** `open` has the drafts that may still be used, smallest loss first. */
  const canEmpty = (open: readonly Draft[], spare: number, depth: number): boolean => {
    if (depth > MOST.depth) throw new UnsoundProof('exhausts a choice of too many plates to try them all');
    meter(WORK.node + WORK.draft * (open.length + balances.length));
    const takers = balances.map((balance): number => (balance > 0 ? 0 : Infinity));
    for (const { draws } of open) for (const draw of draws) takers[draw[0]]++;
    const fewest = takers.reduce((least, each) => Math.min(least, each));
    if (fewest === Infinity) return true;
    const account = takers.indexOf(fewest);
    const tried = new Set<Draft>();
    for (const draft of open.filter(({ draws }) => draws.some((draw) => draw[0] === account))) {
      for (const [each, amount] of draft.draws) balances[each] -= amount;
      const next: Draft[] = [];
      let index = 0;
      for (; index < open.length && open[index].loss <= spare - draft.loss; index++)
        if (isCovered(open[index]) && !tried.has(open[index])) next.push(open[index]);
      meter(WORK.draft * index);
      if (canEmpty(next, spare - draft.loss, depth + 1)) return true;
      for (const [each, amount] of draft.draws) balances[each] += amount;
      tried.add(draft);
    }
    return false;
  };
  const usable = drafts.filter((draft) => draft.loss <= slack && isCovered(draft));
  return canEmpty(usable.sort(byLoss), slack, 0);
}

/** Whether drafts that lose at most `slack` can weigh what the accounts do, in every weighing at once. */
export function canWeighUp(
  accounts: readonly number[],
  drafts: readonly Draft[],
  slack: number,
  weighings: readonly Weighing[],
  meter: Meter,
): boolean {
  const remaindersOf = (draws: Draft['draws']): number[] => {
    meter(WORK.remainder * weighings.length * draws.length);
    return weighings.map(({ modulus, weights }) =>
      Number(
        draws.reduce((sum, [account, amount]) => sum + BigInt(amount) * BigInt(weights[account]), 0n) % BigInt(modulus),
      ),
    );
  };
  const steps = new Map<string, { remainders: number[]; loss: number }>();
  for (const { draws, loss } of drafts.toSorted(byLoss)) {
    const remainders = remaindersOf(draws);
    if (!steps.has(remainders.join())) steps.set(remainders.join(), { remainders, loss });
  }
  const goal = remaindersOf([...accounts.entries()]).join();

  // The least loss at which each list of remainders is reached. One that is reached for less is visited again.
  const nothing = { remainders: weighings.map(() => 0), loss: 0 };
  const losses = new Map([[nothing.remainders.join(), 0]]);
  const reached = [nothing];
  for (const from of reached) {
    if (reached.length > MOST.states) throw new UnsoundProof('leaves too many remainders to verify');
    if (losses.get(from.remainders.join()) !== from.loss) continue;
    for (const step of steps.values()) {
      if (step.loss > slack - from.loss) break;
      meter(WORK.remainder * (1 + weighings.length));
      const remainders = from.remainders.map((each, at) => (each + step.remainders[at]) % weighings[at].modulus);
      const [key, loss] = [remainders.join(), from.loss + step.loss];
      if (loss >= (losses.get(key) ?? Infinity)) continue;
      losses.set(key, loss);
      reached.push({ remainders, loss });
    }
  }
  return losses.has(goal);
}

function byLoss(a: Draft, b: Draft): number {
  return a.loss - b.loss;
}
