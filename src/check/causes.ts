import { fitsInside, type Size, turned } from '../model/geometry.js';
import { type Job, largestPlate, mayTurn, type Part, type Stock } from '../model/job.js';
import { rowsCutWith, withSetsWhole } from '../model/matched.js';
import { materialKey, serves } from '../model/material.js';
import type { Plan, Unplaced } from '../model/plan.js';
import { stockLeft } from '../model/stock-after.js';
import { pieceNoun, renewed } from '../model/stock-kinds.js';
import { waysToLie } from './fit.js';
import { fitsPlainly } from './plain-fit.js';
import { partText } from './report.js';

interface Row {
  readonly stock: Stock;
  readonly index: number;
  readonly ways: (part: Part) => boolean[];
  readonly plainly: (row: number) => boolean;
  /** Whether it plainly fits what the plan leaves of the row. */
  readonly isSpare: (row: number) => boolean;
}

/** Each part is left out for the cause that the plan gives. */
export function* causeFaults({ job: ordered, patterns, unplaced }: Plan): Generator<string> {
  if (unplaced.length === 0) return;
  const job = withSetsWhole(ordered);
  const left = stockLeft({ job, patterns });
  const rows = job.stock.map(renewed).map(
    (stock, index): Row => ({
      stock,
      index,
      ways: waysToLie(stock, job.rules),
      plainly: fitsPlainly(job, stock),
      isSpare: (left[index].quantity ?? 1) > 0 ? fitsPlainly(job, left[index]) : () => false,
    }),
  );
  const serving = new Map<string, Row[]>();
  const judged = new Map<number, Unplaced['cause']>();
  for (const { part: index, cause } of unplaced) {
    if (judged.get(index) === cause) continue;
    judged.set(index, cause);
    const [lead] = rowsCutWith(job, index);
    const part = job.parts[lead];
    const key = materialKey(part);
    const plates = serving.get(key) ?? rows.filter(({ stock }) => serves(stock, part));
    serving.set(key, plates);
    const spare = plates.find((row) => row.isSpare(lead));
    const actual = causeOf(job, part, plates);
    const isRuledOut = cause === 'rule' && actual === 'shortage' && !plates.some((row) => row.plainly(lead));
    const name = `Part ${index + 1} (${partText(job, index)})`;
    if (spare)
      yield `${name} is left out, although it fits stock row ${spare.index + 1}, which has ${spare.stock.roll ? 'length' : `${pieceNoun(spare.stock)}s`} to spare.`;
    else if (cause !== actual && !isRuledOut)
      yield `${name} is left out for the wrong cause, "${cause}". The cause is "${actual}".`;
  }
}

/** The least that would have to change: more plates, no trim, leave to turn, or a larger plate. */
function causeOf({ rules }: Job, part: Part, plates: readonly Row[]): Unplaced['cause'] {
  if (plates.length === 0) return 'material';
  if (plates.some(({ ways }) => ways(part).length > 0)) return 'shortage';
  const fits = (stock: Stock, room: Size): boolean =>
    fitsInside(part, room) || (mayTurn(part, stock, rules) && fitsInside(turned(part), room));
  if (plates.some(({ stock }) => fits(stock, largestPlate(stock, rules)))) return 'trim';
  return plates.some(({ stock }) => fitsInside(turned(part), largestPlate(stock, rules))) ? 'turning' : 'size';
}
