import { expect, test } from 'vitest';
import { rolesByProblem } from '../../../src/planner/threads/roles.js';
import { Stakes } from '../../../src/planner/threads/stakes.js';

const known = (cost, bound) => ({
  problem: { items: [{ demand: 10 }] },
  best: { cost, missing: [] },
  bound,
  priceUnit: 1,
});

test('a stake is the gap, fades while nothing is gained, and is whole again after a gain', () => {
  const problem = known(20, 12);
  const stakes = new Stakes(new Map([[0, problem]]));
  expect(stakes.charge(0, 0)).toBe(8);
  expect(stakes.charge(0, 1e7)).toBeLessThan(1);
  problem.best.cost = 19;
  expect(stakes.charge(0, 1)).toBe(7);
});

test('the wider gap may expect more of the work, and a lone problem all of it', () => {
  const stakes = new Stakes(new Map([known(19, 10), known(11, 10)].entries()));
  expect([0, 1].map((problem) => stakes.allowance(problem, 100))).toEqual([90, 50]);
  expect(new Stakes(new Map([[3, known(11, 10)]])).allowance(3, 100)).toBe(100);
});

function dealt(gaps) {
  const setup = { solutions: gaps.map((cost) => ({ cost })), bounds: gaps.map(() => 0), threads: 2 };
  return [0, 1].map((thread) => rolesByProblem({ ...setup, thread }));
}

test('a few problems are worked on by every thread', () => {
  expect(dealt([1, 5]).map((roles) => [...roles.values()])).toEqual([
    [[0], [0]],
    [[1], [1]],
  ]);
});

test('many are dealt out evenly, each to one thread, but for one that outweighs the rest', () => {
  const [one, other] = dealt([100, ...new Array(20).fill(1), 0, 0]);
  expect([one.get(0), other.get(0)]).toEqual([[0], [1]]);
  expect([one.size, other.size, new Set([...one.keys(), ...other.keys()]).size]).toEqual([12, 12, 23]);
});
