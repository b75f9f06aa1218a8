import type { Budget } from '../../../pattern/budget.js';

/** A way to use one plate: how much it takes of each of some stocks, and by how much it falls short of its row's worth. */
export interface Use {
  /** Items, and then its row, counted on after the items. */
  readonly takes: readonly number[];
  readonly amounts: readonly number[];
  readonly loss: number;
}

const WORK = { use: 12, node: 60 };

/**
 * Uses that together take exactly `stocks`, and lose at most `slack`; `none` if there are none, and `unknown` if the
 * budget ends first. It branches on the stock that the fewest uses take.
 */
export function exactCover<Each extends Use>(
  stocks: readonly number[],
  uses: readonly Each[],
  slack: number,
  budget: Budget,
): Each[] | 'none' | 'unknown' {
  const left = Int32Array.from(stocks);
  const takers = new Int32Array(left.length);
  const chosen: Each[] = [];
  let isOpen = true;
  const fits = ({ takes, amounts }: Use): boolean => {
    for (let at = 0; at < takes.length; at++) if (amounts[at] > left[takes[at]]) return false;
    return true;
  };
  const shift = ({ takes, amounts }: Use, sign: number): void => {
    for (let at = 0; at < takes.length; at++) left[takes[at]] += sign * amounts[at];
  };

  const complete = (usable: readonly Each[], spare: number): boolean => {
    takers.fill(0);
    for (const { takes } of usable) for (const stock of takes) takers[stock]++;
    let scarcest = -1;
    for (let stock = 0; stock < left.length; stock++)
      if (left[stock] > 0 && (scarcest < 0 || takers[stock] < takers[scarcest])) scarcest = stock;
    if (scarcest < 0) return true;
    const branches = usable.filter(({ takes }) => takes.includes(scarcest));
    const others = usable.filter(({ takes }) => !takes.includes(scarcest));
    for (const [index, use] of branches.entries()) {
      shift(use, -1);
      // Every cover with one of the earlier branches has been tried.
      const rest: Each[] = [];
      let seen = 0;
      for (const [list, first] of [
        [branches, index],
        [others, 0],
      ] as const) {
        for (let at = first; at < list.length && list[at].loss <= spare - use.loss; at++, seen++)
          if (fits(list[at])) rest.push(list[at]);
      }
      isOpen &&= budget.spend(WORK.node + WORK.use * (seen + rest.length));
      chosen.push(use);
      if (isOpen && complete(rest.sort(byLoss), spare - use.loss)) return true;
      chosen.pop();
      shift(use, 1);
      if (!isOpen) break;
    }
    return false;
  };
  if (complete(uses.filter((use) => use.loss <= slack && fits(use)).sort(byLoss), slack)) return chosen;
  return isOpen ? 'none' : 'unknown';
}

function byLoss(a: Use, b: Use): number {
  return a.loss - b.loss;
}
