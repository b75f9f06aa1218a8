import { jsMaster } from '../../../master/js-master.js';
import { type MasterColumn, reducedCost } from '../../../master/master.js';
import { boundAcross, type Crossing, lengthTerms, lyingLength } from '../../bound/across-roll.js';
import type { Method } from '../../problem/method.js';
import { areaOf } from '../../problem/prices.js';

/** With more items, area is as good a value as any, and the LP is slow. */
const MOST_ITEMS = 60;
/** The share of the last round's values that is kept. */
const SMOOTHING = 0.6;
const IMPROVEMENT = 1e-6;
/** What leaving a part out costs, against the dearest length of stock that holds it. */
const PENALTY = 100;

/**
 * Raises the bound of rolls, by Gilmore and Gomory's method on lines across them: a column is a set of parts that lie side
 * by side, and its count is the length for which they do. Lengths are in units of the longest bin.
 */
export const crossing: Method = ({ problem, known, budget, seconds, pause, uses }, role) => {
  const { items, bins, step } = problem;
  if (role !== 0 || items.length > MOST_ITEMS || !uses('exact')) return undefined;
  const unit = step * Math.max(...bins.map(({ length }) => length));
  const terms = bins.map((bin) => lengthTerms(problem, bin));
  const dearest = Math.max(...terms.map(({ rate }) => rate)) || 1;
  const limited = [...new Set(bins.filter((_, bin) => terms[bin].most < Infinity).map(({ stock }) => stock))];
  const supply = limited.map((row) => terms[bins.findIndex(({ stock }) => stock === row)].most / unit);
  const master = jsMaster({ demand: items.map(({ demand }) => demand), supply });
  master.add(items.map((_, item) => ({ cost: PENALTY, rows: [item], copies: [1], supplyRow: -1 })));

  const columnOf = ({ parts }: Crossing, bin: number): MasterColumn => {
    const made = new Map<number, number>();
    for (const { shape, copies } of parts)
      made.set(shape.item, (made.get(shape.item) ?? 0) + (copies * unit) / lyingLength(problem, shape));
    const supplyRow = limited.indexOf(bins[bin].stock);
    return { cost: terms[bin].rate / dearest, rows: [...made.keys()], copies: [...made.values()], supplyRow };
  };
  const price = (values: readonly number[]): MasterColumn[] => {
    const start = seconds();
    const { bound, crossings } = boundAcross(problem, values, budget);
    known.prove(bound, seconds() - start);
    return crossings.map(columnOf);
  };

  let values = items.map((item) => (areaOf(item) * step) / (unit * bins[0].width));
  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end; await pause()) {
      const answer = master.solve((spent) => budget.spend(spent));
      if (!answer) return false;
      let columns: MasterColumn[] = [];
      for (const kept of [SMOOTHING, 0]) {
        values = values.map((value, item) => kept * value + (1 - kept) * answer.multipliers[item]);
        columns = price(values).filter((column) => reducedCost(column, answer) < -IMPROVEMENT);
        if (columns.length > 0) break;
      }
      if (columns.length === 0) return false;
      master.add(columns);
    }
    return true;
  };
};
