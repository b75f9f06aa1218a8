import type { Weighing } from '../../../model/proof.js';
import type { Budget } from '../../../pattern/budget.js';
import type { Use } from './exact-cover.js';

/** Stands in where a sum must be met exactly. */
const LARGE_PRIME = 1_000_003n;
const MOST_STATES = 200_000;
const WORK = { entry: 15, step: 60 };

/**
 * Gomory's group relaxation, for more plates than `exactCover` can take. Uses that lose at most `noise` can be repeated
 * at will, so only what the others add up to modulo those counts. Returns weighings under which no uses that lose at
 * most `slack` match the stocks, if it finds any.
 */
export function obstruction(
  stocks: readonly number[],
  uses: readonly Use[],
  { slack, noise }: { readonly slack: number; readonly noise: number },
  budget: Budget,
): Weighing[] | undefined {
  const weighings = blindTo(
    stocks,
    uses.filter(({ loss }) => loss <= noise),
    budget,
  );
  if (!weighings) return undefined;
  const weigh = ({ takes, amounts }: Omit<Use, 'loss'>): number[] =>
    weighings.map(({ modulus, weights }) =>
      takes.reduce((sum, stock, at) => (sum + amounts[at] * weights[stock]) % modulus, 0),
    );
  const moves = new Map<string, { by: number[]; loss: number }>();
  for (const use of uses.toSorted((a, b) => a.loss - b.loss)) {
    const by = weigh(use);
    if (by.some(Boolean) && !moves.has(`${by}`)) moves.set(`${by}`, { by, loss: use.loss });
  }

  const goal = `${weigh({ takes: [...stocks.keys()], amounts: stocks })}`;
  const start = { at: weighings.map(() => 0), loss: 0 };
  const least = new Map([[`${start.at}`, 0]]);
  const queue = [start];
  for (const { at, loss } of queue) {
    if (least.has(goal) || queue.length > MOST_STATES) return undefined;
    if (least.get(`${at}`) !== loss) continue;
    for (const move of moves.values()) {
      if (loss + move.loss > slack) break;
      if (!budget.spend(WORK.step * weighings.length)) return undefined;
      const next = {
        at: at.map((sum, index) => (sum + move.by[index]) % weighings[index].modulus),
        loss: loss + move.loss,
      };
      if (next.loss >= (least.get(`${next.at}`) ?? Infinity)) continue;
      least.set(`${next.at}`, next.loss);
      queue.push(next);
    }
  }
  return least.has(goal) ? undefined : weighings;
}

/** The weighings under which every one of `uses` weighs 0, from a diagonal form of their matrix. */
function blindTo(stocks: readonly number[], uses: readonly Use[], budget: Budget): Weighing[] | undefined {
  // Each line is a stock's entries in the uses, and then the weights that it has come to stand for.
  const lines = [...stocks.keys()]
    .filter((stock) => stocks[stock] > 0)
    .map((stock) => [
      ...uses.map(({ takes, amounts }) => BigInt(amounts[takes.indexOf(stock)] ?? 0)),
      ...stocks.map((_, other) => (other === stock ? 1n : 0n)),
    ]);
  const weighings: Weighing[] = [];
  const retire = (line: readonly bigint[], divisor: bigint): void => {
    const modulus = divisor === 0n || size(divisor) > LARGE_PRIME ? LARGE_PRIME : size(divisor);
    const weights = line.slice(uses.length).map((weight) => Number(((weight % modulus) + modulus) % modulus));
    if (modulus > 1n) weighings.push({ modulus: Number(modulus), weights });
  };

  for (let pivot = smallest(lines, uses.length); pivot; pivot = smallest(lines, uses.length)) {
    if (!budget.spend(WORK.entry * lines.length * lines[0].length)) return undefined;
    const { line, column } = pivot;
    const others = lines.filter((other) => other !== line);
    for (const other of others) {
      const times = other[column] / line[column];
      if (times !== 0n) for (const [at, entry] of line.entries()) other[at] -= times * entry;
    }
    if (others.some((other) => other[column] !== 0n)) continue;
    // The column now has this one entry, so taking it from the other columns changes only this line.
    for (let at = 0; at < uses.length; at++) if (at !== column) line[at] %= line[column];
    if (line.some((entry, at) => at < uses.length && at !== column && entry !== 0n)) continue;
    retire(line, line[column]);
    lines.splice(lines.indexOf(line), 1);
  }
  for (const line of lines) retire(line, 0n);
  return weighings;
}

function smallest(lines: readonly bigint[][], columns: number): { line: bigint[]; column: number } | undefined {
  let best: { line: bigint[]; column: number } | undefined;
  for (const line of lines) {
    for (let column = 0; column < columns; column++) {
      if (line[column] !== 0n && (!best || size(line[column]) < size(best.line[best.column]))) best = { line, column };
    }
  }
  return best;
}

function size(value: bigint): bigint {
  return value < 0n ? -value : value;
}
