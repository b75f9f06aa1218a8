import type { Budget } from '../budget.js';

/** Up to `cap` copies in all, each in any one of its one or two forms. Sizes are whole numbers above 0. */
export interface Goods {
  readonly forms: readonly { readonly size: number; readonly value: number }[];
  readonly cap: number;
}

/** Copies of one form of some goods, by their indexes. */
export interface Load {
  readonly goods: number;
  readonly form: number;
  readonly copies: number;
}

/** The best loads for every room up to a capacity. */
export interface Knapsack {
  valueAt(room: number): number;
  /** The same goods may come in several loads. */
  loadsAt(room: number): Load[];
}

/** At most one of these is taken. */
type Choice = readonly (Load & { readonly size: number; readonly value: number })[];

const WORK_PER_CELL = 0.5;

/** The bounded knapsack, exactly, by dynamic programming over the room. */
export function knapsack(all: readonly Goods[], capacity: number, budget: Budget): Knapsack {
  const choices = all.flatMap((goods, index) => choicesOf(goods, index, capacity));
  const cells = capacity + 1;
  const taken = new Uint8Array(choices.length * cells);
  const best = new Float64Array(cells);
  choices.forEach((choice, index) => {
    const before = choice.length > 1 ? best.slice() : best;
    choice.forEach(({ size, value }, which) => {
      for (let room = capacity, at = index * cells + capacity; room >= size; room--, at--) {
        const sum = before[room - size] + value;
        if (sum <= best[room]) continue;
        best[room] = sum;
        taken[at] = which + 1;
      }
      budget.spend(WORK_PER_CELL * (cells - size));
    });
  });
  return {
    valueAt: (room) => best[room],
    loadsAt(room) {
      const loads: Load[] = [];
      for (let index = choices.length - 1, left = room; index >= 0; index--) {
        const which = taken[index * cells + left];
        if (which === 0) continue;
        loads.push(choices[index][which - 1]);
        left -= choices[index][which - 1].size;
      }
      return loads;
    },
  };
}

/** How many rows the table of `knapsack` has. */
export function knapsackRows(all: readonly Goods[], capacity: number): number {
  return all.reduce((rows, goods, index) => rows + choicesOf(goods, index, capacity).length, 0);
}

/** Lots of 1, 2, 4, ... copies make up any number. Two forms that share a cap are chosen between copy by copy. */
function choicesOf({ forms, cap }: Goods, goods: number, capacity: number): Choice[] {
  const usable = forms
    .map((each, form) => ({ ...each, goods, form, copies: 1 }))
    .filter(({ size, value }) => size <= capacity && value > 0);
  if (usable.length > 1 && usable.some(({ size }) => (cap + 1) * size <= capacity)) return new Array(cap).fill(usable);
  return usable.flatMap(({ size, value, form }) => {
    const lots: Choice[] = [];
    for (let left = Math.min(cap, Math.floor(capacity / size)), lot = 1; left > 0; left -= lot, lot *= 2) {
      const copies = Math.min(lot, left);
      lots.push([{ goods, form, copies, size: copies * size, value: copies * value }]);
    }
    return lots;
  });
}
