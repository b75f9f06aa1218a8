import { expect, test } from 'vitest';
import { bestExchange } from '../../../../src/planner/methods/ruin/exchange.js';
import { seededRandom } from '../../../../src/planner/problem/random.js';

const problem = { bins: [10, 6, 3].map((length, stock) => ({ length, width: 1, cost: length, stock })) };
const exchange = (supply, saving) =>
  bestExchange(problem, [0], Float64Array.from(supply), { saving, tries: 200 }, seededRandom(1));

test('a plate of 10 is exchanged for the most that costs less and is in the rack', () => {
  expect(exchange([1, 1, 1], 1)).toMatchObject({ out: [0], bins: [1, 2] });
  expect(exchange([1, 0, 2], 1)).toMatchObject({ out: [0], bins: [2, 2] });
  expect(exchange([1, 1, 1], 5)).toMatchObject({ out: [0], bins: [2] });
});

test('no exchange saves more than the plates cost', () => {
  expect(exchange([1, 1, 1], 11)).toBeUndefined();
});
