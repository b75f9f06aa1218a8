import { expect, test } from 'vitest';
import { canAddUp, canWeighUp } from '../../../../src/check/bound/refutation/adding-up.js';
import { hasCheaperChoice } from '../../../../src/check/bound/refutation/cheaper-choice.js';
import { UNLIMITED } from '../../../../src/pattern/budget.js';
import { exactCover } from '../../../../src/planner/methods/refutation/exact-cover.js';
import { cheapestChoice } from '../../../../src/planner/methods/refutation/hurdles.js';
import { obstruction } from '../../../../src/planner/methods/refutation/obstruction.js';
import { costOf, worthOf } from '../../../../src/planner/problem/choice.js';
import { dice } from '../../../support/jobs.js';

const free = () => {};
const list = <Value>(length: number, each: () => Value) => Array.from({ length }, each);

function canTake(left: number[], [use, ...rest], slack: number): boolean {
  if (slack < 0 || left.some((amount) => amount < 0)) return false;
  if (left.every((amount) => amount === 0)) return true;
  if (!use) return false;
  const after = left.map((amount, stock) => amount - use.all[stock]);
  return canTake(after, [use, ...rest], slack - use.loss) || canTake(left, rest as never, slack);
}

test('planner and checker agree with trying every count on whether patterns add up, and no obstruction is false', () => {
  const seen = { covers: 0, obstructions: 0 };
  for (let seed = 0; seed < 400; seed++) {
    const { between, pick } = dice(seed);
    const [stocks, slack] = [[between(1, 7), between(1, 7), between(1, 7), between(2, 5)], between(0, 4)];
    const uses = list(between(3, 9), () => {
      const all = [...list(3, () => between(0, 2)), 1];
      const takes = [...all.keys()].filter((stock) => all[stock] > 0);
      return { all, takes, amounts: takes.map((stock) => all[stock]), loss: pick([0, 0, 1, 3]) };
    });
    const drafts = uses.map(({ takes, all, loss }) => ({
      draws: takes.map((each) => [each, all[each]] as const),
      loss,
    }));
    const truth = canTake(stocks, uses as never, slack);
    expect([exactCover(stocks, uses, slack, UNLIMITED) !== 'none', canAddUp(stocks, drafts, slack, free)]).toEqual([
      truth,
      truth,
    ]);

    const weighings = obstruction(stocks, uses, { slack, noise: 0 }, UNLIMITED);
    if (weighings) expect([truth, canWeighUp(stocks, drafts, slack, weighings, free)]).toEqual([false, false]);
    const any = [{ modulus: 6, weights: list(4, () => between(0, 5)) }];
    if (truth) expect(canWeighUp(stocks, drafts, slack, any, free)).toBe(true);
    seen.covers += Number(truth);
    seen.obstructions += Number(weighings !== undefined);
  }
  expect(Math.min(seen.covers, seen.obstructions)).toBeGreaterThan(10);
});

test('planner and checker agree with trying every choice on the cheapest that passes', () => {
  for (let seed = 0; seed < 300; seed++) {
    const { between, maybe } = dice(seed);
    const rows = list(3, () => ({ stock: 0, bins: [], area: 1, cost: 2 * between(0, 9), most: between(1, 5) }));
    const hurdles = list(between(1, 3), () => ({
      needed: between(5, 40),
      worths: list(3, () => between(0, 9)),
      exhausted: maybe(
        0.5,
        list(3, () => between(1, 5)),
      ),
    }));
    const passing = rows
      .reduce(
        (choices, { most }) =>
          choices.flatMap((choice) => [...Array(most + 1).keys()].map((plates) => [...choice, plates])),
        [[]],
      )
      .filter((choice) =>
        hurdles.every(
          ({ needed, worths, exhausted }) =>
            worthOf(choice, worths) >= needed && !exhausted?.every((plates, row) => choice[row] <= plates),
        ),
      );
    const least = Math.min(1000, ...passing.map((choice) => costOf(choice, rows)));
    const found = cheapestChoice(rows, hurdles, 1000, UNLIMITED);
    expect(typeof found === 'string' ? 1000 : costOf(found, rows), `seed ${seed}`).toBe(least);

    const choices = {
      costs: rows.map(({ cost }) => BigInt(cost)),
      most: rows.map(({ most }) => BigInt(most)),
      demands: hurdles.map(({ needed, worths }) => ({ needed: BigInt(needed), worths: worths.map(BigInt) })),
      exhausted: hurdles.flatMap(({ exhausted }) => (exhausted ? [exhausted.map(BigInt)] : [])),
    };
    const verdicts = [least, least + 1].map((cost) => hasCheaperChoice(choices, BigInt(cost), free));
    expect(verdicts, `seed ${seed}`).toEqual([false, least < 1000]);
  }
});
