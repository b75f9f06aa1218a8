import { expect, test } from 'vitest';
import { tariffOf } from '../../../../src/model/cost.js';
import { UNLIMITED } from '../../../../src/pattern/budget.js';
import { aiming } from '../../../../src/planner/methods/aiming/aiming.js';
import { roomiestChoice } from '../../../../src/planner/methods/aiming/roomiest.js';
import { worthOf } from '../../../../src/planner/problem/choice.js';
import { isCuttable } from '../../../../src/planner/problem/cuttable.js';
import { residualAfter } from '../../../../src/planner/problem/residual.js';
import { dice, jobOf } from '../../../support/jobs.js';
import { leastCost } from '../../brute-force.js';
import { searchOf, tinySketch } from '../search.js';

test('the roomiest wanted choice is the one that trying every choice finds', () => {
  for (let seed = 0; seed < 200; seed++) {
    const { between } = dice(seed);
    const rows = Array.from({ length: between(1, 4) }, () => ({ cost: between(1, 9), most: between(0, 4) }));
    const [worths, money, shunned] = [rows.map(() => between(1, 30)), between(0, 40), between(0, 2)];
    const costs = rows.map(({ cost }) => cost);
    const isWanted = (choice) => worthOf(choice, costs) % 3 !== shunned;
    const most = rows
      .reduce((all, row) => all.flatMap((some) => [...Array(row.most + 1).keys()].map((n) => [...some, n])), [[]])
      .filter((choice) => worthOf(choice, costs) <= money && isWanted(choice))
      .reduce((best, choice) => Math.max(best, worthOf(choice, worths)), 0);
    const found = roomiestChoice(rows, worths, money, isWanted, UNLIMITED);
    expect(found ? worthOf(found, worths) : 0, `seed ${seed}`).toBe(most);
    if (found) expect([worthOf(found, costs) <= money, isWanted(found)]).toEqual([true, true]);
  }
});

test('aiming alone takes a plan to the true optimum, within the rack and the saw’s rules', async () => {
  const seen = { dear: 0, mended: 0 };
  for (let seed = 0; seed < 150; seed++) {
    const job = jobOf(tinySketch(seed));
    const search = searchOf(job);
    const go = search && aiming(search, 1);
    const all = job.parts.map(({ quantity }) => quantity);
    if (!go || search.problem.items.reduce((sum, { demand }) => sum + demand, 0) < 5) continue;
    const { problem, known } = search;
    const optimum = leastCost(job, all) * tariffOf(job).ticks;
    if (known.best.cost === optimum) continue;
    await go(5e5);
    const { demand, supply } = residualAfter(problem, known.best.runs);
    expect([Math.max(...demand.map(Math.abs)), Math.min(0, ...supply)], `seed ${seed}`).toEqual([0, 0]);
    expect(known.best.runs.filter(({ bin, layout }) => !isCuttable(problem, bin, layout))).toEqual([]);
    expect(known.best.cost).toBeGreaterThanOrEqual(optimum);
    seen.dear++;
    seen.mended += Number(known.best.cost === optimum);
  }
  expect(seen.dear).toBeGreaterThan(5);
  expect(seen.mended).toBeGreaterThanOrEqual(seen.dear - 1);
});
