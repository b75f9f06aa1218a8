import type { MasterColumn, MasterRows } from '../../../master/master.js';
import { block } from '../../../pattern/layout.js';
import type { Column } from '../../problem/pool.js';
import { shortageWeights } from '../../problem/prices.js';
import type { Residual } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';

/** What leaving out a whole plate's area costs, in plates: so much that the LP does it only when the rack is empty. */
const PENALTY = 200;

/** How a residual problem's items and limited stock rows become the rows of a master. */
export interface Formulation {
  readonly rows: MasterRows;
  /** The item of each demand row. */
  readonly items: readonly number[];
  /** The supply row of each bin; -1 where it is unlimited or used up. */
  readonly supplyRowOfBin: readonly number[];
  /** The bins that still have plates. */
  readonly bins: readonly number[];
  /** One for each demand row, which keeps the master feasible: the item alone on a plate or, without `column`, left out. */
  readonly lastResorts: readonly { readonly entry: MasterColumn; readonly column?: Column }[];
  entryOf(column: Column): MasterColumn;
}

/** With `capped`, copies beyond the residual demand count for nothing. */
export function formulate({ problem, known }: Search, residual: Residual, capped: boolean): Formulation {
  const items = [...problem.items.keys()].filter((item) => residual.demand[item] > 0);
  const rowOfItem = new Int32Array(problem.items.length).fill(-1);
  for (const [row, item] of items.entries()) rowOfItem[item] = row;
  const bins = [...problem.bins.keys()].filter((bin) => residual.supply[problem.bins[bin].stock] > 0);
  const limited = [...new Set(bins.map((bin) => problem.bins[bin].stock))].filter(
    (stock) => residual.supply[stock] < Infinity,
  );
  const supplyRowOfBin = problem.bins.map((bin) => limited.indexOf(bin.stock));

  const entryOf = (column: Column): MasterColumn => {
    const rows: number[] = [];
    const copies: number[] = [];
    column.items.forEach((item, at) => {
      if (rowOfItem[item] < 0) return;
      rows.push(rowOfItem[item]);
      copies.push(capped ? Math.min(column.copies[at], residual.demand[item]) : column.copies[at]);
    });
    return { cost: known.prices[column.bin], rows, copies, supplyRow: supplyRowOfBin[column.bin] };
  };

  const alone = new Map<number, Column>();
  for (const bin of bins.filter((each) => supplyRowOfBin[each] < 0)) {
    for (const shape of problem.bins[bin].shapes) {
      if (rowOfItem[shape.item] < 0 || alone.has(shape.item)) continue;
      alone.set(shape.item, { bin, layout: block(shape), items: [shape.item], copies: [1], shared: true });
    }
  }
  const weights = shortageWeights(problem, known.best.missing);
  const lastResorts = items.map((item, row) => {
    const column = alone.get(item);
    return column
      ? { entry: entryOf(column), column }
      : { entry: { cost: PENALTY * weights[item], rows: [row], copies: [1], supplyRow: -1 } };
  });
  const rows = {
    demand: items.map((item) => residual.demand[item]),
    supply: limited.map((stock) => residual.supply[stock]),
  };
  return { rows, items, supplyRowOfBin, bins, lastResorts, entryOf };
}
