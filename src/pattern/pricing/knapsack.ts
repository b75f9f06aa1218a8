import type { Budget } from '../budget.js';

/** Up to `cap` copies in all, each in any one of its one or two forms. Unless it is worth nothing, sizes are whole numbers above 0. */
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

/** A row of the table: a load that may be taken once, or with `other` one of two. */
interface Lot extends Load {
  readonly size: number;
  readonly value: number;
  readonly other?: Lot;
}

const WORK_PER_CELL = 0.5;

/** The bounded knapsack, exactly, by dynamic programming over the room. */
export function knapsack(all: readonly Goods[], capacity: number, budget: Budget): Knapsack {
  const lots = lotsOf(all, capacity);
  const cells = capacity + 1;
  const taken = new Uint8Array(lots.length * cells);
  const best = new Float64Array(cells);
  lots.forEach((lot, index) => {
    const row = taken.subarray(index * cells, (index + 1) * cells);
    const before = lot.other ? best.slice() : best;
    offer(before, best, row, lot, 1);
    if (lot.other) offer(before, best, row, lot.other, 2);
    budget.spend(WORK_PER_CELL * (cells - lot.size));
  });
  return {
    valueAt: (room) => best[room],
    loadsAt(room) {
      const loads: Load[] = [];
      for (let index = lots.length - 1, left = room; index >= 0; index--) {
        const which = taken[index * cells + left];
        const lot = which === 2 ? lots[index].other : lots[index];
        if (which === 0 || !lot) continue;
        loads.push(lot);
        left -= lot.size;
      }
      return loads;
    },
  };
}

/** From the largest room down, so that `before` may be `best` itself. */
function offer(before: Float64Array, best: Float64Array, taken: Uint8Array, { size, value }: Lot, mark: number): void {
  for (let room = best.length - 1; room >= size; room--) {
    const sum = before[room - size] + value;
    if (sum > best[room]) {
      best[room] = sum;
      taken[room] = mark;
    }
  }
}

/** How many rows the table of `knapsack` has. */
export function knapsackRows(all: readonly Goods[], capacity: number): number {
  return lotsOf(all, capacity).length;
}

/** Lots of 1, 2, 4, ... copies make up any number. Two forms that share a cap are chosen between copy by copy. */
function lotsOf(all: readonly Goods[], capacity: number): Lot[] {
  const lots: Lot[] = [];
  all.forEach(({ forms, cap }, goods) => {
    const lotOf = (form: number, copies: number, other?: Lot): Lot => {
      const { size, value } = forms[form];
      return { goods, form, copies, size: copies * size, value: copies * value, other };
    };
    if (forms.length > 1 && forms.some(({ size }) => (cap + 1) * size <= capacity)) {
      for (let copy = 0; copy < cap && forms[0].value > 0; copy++) lots.push(lotOf(0, 1, lotOf(1, 1)));
      return;
    }
    for (let form = 0; form < forms.length && forms[form].value > 0; form++) {
      for (let left = Math.min(cap, Math.floor(capacity / forms[form].size)), lot = 1; left > 0; left -= lot, lot *= 2)
        lots.push(lotOf(form, Math.min(lot, left)));
    }
  });
  return lots;
}
