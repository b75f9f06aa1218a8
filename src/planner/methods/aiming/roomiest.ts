import type { Budget } from '../../../pattern/budget.js';
import type { Choice, Row } from '../../problem/choice.js';

const MOST_STEPS = 20_000;
const WORK_PER_STEP = 20;

/**
 * The choice that costs at most `money` and is worth most, at `worths` by row, among those that `isWanted` accepts:
 * a knapsack by branch and bound. With very many rows it is the best of the first few thousand.
 */
export function roomiestChoice(
  rows: readonly Pick<Row, 'cost' | 'most'>[],
  worths: readonly number[],
  money: number,
  isWanted: (choice: Choice) => boolean,
  budget: Budget,
): Choice | undefined {
  const order = [...rows.keys()]
    .filter((row) => worths[row] > 0)
    .sort((a, b) => rows[a].cost / worths[a] - rows[b].cost / worths[b]);
  const plates = rows.map(() => 0);
  let best: { choice?: Choice; worth: number } = { worth: 0 };
  let steps = 0;

  /** What the rows from this place in the order can add, in fractions of plates. */
  const mostAdded = (from: number, left: number): number => {
    let [added, rest] = [0, left];
    for (const row of order.slice(from)) {
      const { cost, most } = rows[row];
      if (cost * most > rest) return added + (rest / cost) * worths[row];
      [added, rest] = [added + most * worths[row], rest - cost * most];
    }
    return added;
  };
  const branch = (at: number, left: number, worth: number): void => {
    if (at === order.length) {
      if (isWanted(plates)) best = { choice: [...plates], worth };
      return;
    }
    const row = order[at];
    const { cost, most } = rows[row];
    for (let count = cost > 0 ? Math.min(most, Math.floor(left / cost)) : most; count >= 0; count--) {
      const [rest, sum] = [left - count * cost, worth + count * worths[row]];
      if (++steps > MOST_STEPS || sum + mostAdded(at + 1, rest) <= best.worth) break;
      plates[row] = count;
      branch(at + 1, rest, sum);
      // Free plates may as well all be taken.
      if (cost === 0) break;
    }
    plates[row] = 0;
  };
  if (money >= 0) branch(0, money, 0);
  budget.spend(WORK_PER_STEP * steps);
  return best.choice;
}
