import type { Knowledge } from '../problem/knowledge.js';
import { copiesOf } from '../problem/problem.js';
import { isComplete } from '../problem/solution.js';

/** A problem's stake halves once this much work for each of its sizes has gained nothing. */
const PATIENCE_PER_ITEM = 3e5;
/** The least stake, as a share of one plate; it is what a problem that is done has for its last touches. */
const LEAST_STAKE = 0.2;

interface Account {
  readonly known: Knowledge;
  /** The share of all parts that are this problem's. */
  readonly size: number;
  spent: number;
  gap: number;
  /** What it had spent when its gap last narrowed. */
  gainedAt: number;
  stake: number;
}

/** Shares a thread's work among problems by what each may still save: its gap in cost, less as it fails to narrow. */
export class Stakes {
  /** By problem. */
  private readonly accounts: Account[] = [];
  private total = 0;
  private spent = 0;

  constructor(knowledge: ReadonlyMap<number, Knowledge>) {
    const all = [...knowledge.values()].reduce((sum, known) => sum + copiesOf(known.problem), 0);
    for (const [problem, known] of knowledge) {
      this.accounts[problem] = {
        known,
        size: copiesOf(known.problem) / all,
        spent: 0,
        gap: Infinity,
        gainedAt: 0,
        stake: 0,
      };
      this.charge(problem, 0);
    }
  }

  /** Records a problem's work, and returns its stake from here on. */
  charge(problem: number, work: number): number {
    const account = this.accounts[problem];
    const { best, bound, priceUnit } = account.known;
    account.spent += work;
    this.spent += work;
    // In a shortage the bound says nothing of what is at stake.
    const gap = isComplete(best) ? Math.max(0, best.cost - bound) : priceUnit + best.cost / 10;
    if (gap < account.gap) [account.gap, account.gainedAt] = [gap, account.spent];
    const idle = (account.spent - account.gainedAt) / (PATIENCE_PER_ITEM * account.known.problem.items.length);
    const stake = Math.max(gap, LEAST_STAKE * priceUnit) / (1 + idle);
    this.total += stake - account.stake;
    account.stake = stake;
    return stake;
  }

  /** About what a problem will get in all, if the thread does `work` in all: never less than goes with its size. */
  allowance(problem: number, work: number): number {
    const { spent, stake, size } = this.accounts[problem];
    return Math.min(work, Math.max(size * work, spent + ((work - this.spent) * stake) / this.total));
  }
}
