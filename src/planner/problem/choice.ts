import type { Evidence } from '../../model/proof.js';
import { areaOf } from './prices.js';
import { copiesOf, type Problem } from './problem.js';

/** A stock row that the problem can use, with its bins. */
export interface Row {
  readonly stock: number;
  readonly bins: readonly number[];
  readonly cost: number;
  readonly area: number;
  /** The most plates that a plan can take of it. */
  readonly most: number;
}

/** A number of plates for each row. */
export type Choice = readonly number[];

export function rowsOf(problem: Problem): Row[] {
  const { bins, supply } = problem;
  const copies = copiesOf(problem);
  return [...new Set(bins.map(({ stock }) => stock))].map((stock) => {
    const own = [...bins.keys()].filter((bin) => bins[bin].stock === stock);
    const bin = bins[own[0]];
    return { stock, bins: own, cost: bin.cost, area: areaOf(bin), most: Math.min(supply[stock], copies) };
  });
}

export function worthOf(choice: Choice, worths: readonly number[]): number {
  return choice.reduce((sum, plates, row) => sum + plates * worths[row], 0);
}

export function costOf(choice: Choice, rows: readonly Row[]): number {
  return choice.reduce((sum, plates, row) => sum + plates * rows[row].cost, 0);
}

/** Whether the evidence for a bound also shows that a choice cannot hold the order. */
export function isRefuted({ items }: Problem, evidence: Evidence | undefined, choice: Choice): boolean {
  if (evidence?.kind !== 'refutation') return false;
  return evidence.trials.some(
    ({ values, worths, exhausts }) =>
      worthOf(choice, worths) < items.reduce((sum, { demand }, item) => sum + demand * values[item], 0) ||
      exhausts?.every((plates, row) => choice[row] <= plates),
  );
}
