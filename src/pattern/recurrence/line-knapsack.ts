import { type Ruler, roundUp } from './ruler.js';

/** A line of a table, solved as an unbounded knapsack. All arrays are by position index. */
export interface Line {
  /** The best value that fits. */
  readonly best: Float64Array;
  /** Where `best` rises: how many primitives may extend it. The last of them is the one that it took last. */
  readonly allowance: Uint16Array;
  /** The positions whose own offer beats all else that fits there, ascending. */
  readonly primitives: Uint16Array;
}

export function emptyLine({ positions: { length } }: Ruler): Line {
  return { best: new Float64Array(length), allowance: new Uint16Array(length), primitives: new Uint16Array(length) };
}

/** Fills `line` with any number of the pieces in `offers`, by the step-off of `stepOff`, and returns its work. */
export function solveLine(offers: Float64Array, ruler: Ruler, { best, allowance, primitives }: Line): number {
  const { positions, end } = ruler;
  let work = positions.length;
  let count = 0;
  best.fill(0);
  for (let index = 1, before = 0; index < positions.length; index++) {
    if (offers[index] > best[index] && offers[index] > before) {
      best[index] = offers[index];
      primitives[count] = index;
      allowance[index] = ++count;
    } else if (best[index] <= before) {
      best[index] = before;
      continue;
    }
    before = best[index];
    for (let taken = 0, most = allowance[index]; taken < most; taken++, work++) {
      const reach = positions[index] + positions[primitives[taken]];
      if (reach > end) break;
      const target = roundUp(ruler, reach);
      const sum = before + offers[primitives[taken]];
      if (sum >= best[target]) {
        best[target] = sum;
        allowance[target] = taken + 1;
      }
    }
  }
  return work;
}
