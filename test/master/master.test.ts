import { describe, expect, test } from 'vitest';
import { highsMaster } from '../../src/master/highs-master.js';
import { loadHighs } from '../../src/master/highs-model.js';
import { solveInWholePlates } from '../../src/master/integer-program.js';
import { jsMaster } from '../../src/master/js-master.js';
import { isOptimal } from '../../src/master/master.js';
import { dice } from '../support/jobs.js';

const highs = await loadHighs();
const always = () => true;
const column = (cost, made, supplyRow = -1) => ({
  cost,
  rows: [...made.keys()].filter((row) => made[row]),
  copies: made.filter(Boolean),
  supplyRow,
});
const rounded = (values) => Array.from(values, (value: number) => Number(value.toFixed(6)) + 0);

describe.each([
  ['javascript-lp-solver', jsMaster],
  ['highs', (rows) => highsMaster(highs, rows)],
])('%s', (_, masterOf) => {
  test('gives the counts and multipliers of a master worked by hand', () => {
    // 3 A = 1 and A + 2 B = 1 give both multipliers 1/3; 4 B take two of the mixed plate, which leaves 3 A.
    const master = masterOf({ demand: [5, 4], supply: [] });
    master.add([column(1, [3, 0]), column(1, [0, 2]), column(1, [1, 2])]);
    const answer = master.solve(always);
    expect(rounded(answer.counts)).toEqual([1, 0, 2]);
    expect(rounded(answer.multipliers)).toEqual([0.333333, 0.333333]);
    master.dispose();
  });

  test('prices a scarce plate at what it saves', () => {
    const master = masterOf({ demand: [10], supply: [2] });
    master.add([column(1, [2]), column(0.25, [2], 0)]);
    const answer = master.solve(always);
    expect(rounded(answer.counts)).toEqual([3, 2]);
    expect(rounded(answer.scarcity)).toEqual([0.75]);
    master.dispose();
  });

  test('stays optimal while columns come and go', () => {
    const { between } = dice(3);
    const rows = { demand: Array.from({ length: 15 }, () => between(1, 90)), supply: [7] };
    let columns = rows.demand.map((_, row) =>
      column(
        1,
        rows.demand.map((_, other) => Number(other === row)),
      ),
    );
    const master = masterOf(rows);
    master.add(columns);
    for (let round = 0; round < 20; round++) {
      const added = [-1, -1, 0].map((supplyRow) =>
        column(
          between(5, 10) / 10,
          rows.demand.map(() => Math.max(0, between(-6, 3))),
          supplyRow,
        ),
      );
      master.add(added);
      columns = [...columns, ...added];
      const answer = master.solve(always);
      expect(isOptimal(rows, columns, answer)).toBe(true);
      const unused = [...columns.keys()].filter(
        (index) => index >= 15 && index % 4 === 0 && answer.counts[index] === 0,
      );
      master.remove(unused);
      columns = columns.filter((_, index) => !unused.includes(index));
    }
    master.dispose();
  });
});

test('an answer is refused when it misses demand, overdraws stock, overprices a column or is not the least', () => {
  const rows = { demand: [4], supply: [1] };
  const columns = [column(1, [2]), column(0.5, [2], 0)];
  const right = { counts: [1, 1], multipliers: [0.5], scarcity: [0.5] };
  expect(isOptimal(rows, columns, right)).toBe(true);
  for (const wrong of [
    { counts: [1.5, 0] },
    { counts: [0.5, 2] },
    { multipliers: [0.6], scarcity: [0.9] },
    { counts: [2, 0] },
  ]) {
    expect(isOptimal(rows, columns, { ...right, ...wrong })).toBe(false);
  }
});

test('the integer program finds whole counts below the cutoff, or none', () => {
  // Each pair of three parts shares a plate: the LP needs 1.5 plates, whole plates 2.
  const rows = { demand: [1, 1, 1], supply: [] };
  const columns = [column(1, [1, 1, 0]), column(1, [0, 1, 1]), column(1, [1, 0, 1])];
  expect(solveInWholePlates(highs, rows, columns, 2.5, always).toSorted()).toEqual([0, 1, 1]);
  expect(solveInWholePlates(highs, rows, columns, 1.9, always)).toBeUndefined();
});
