import { expect, test } from 'vitest';
import { foldJob } from '../../../src/planner/problem/fold.js';
import { jobOf, mm } from '../../support/jobs.js';

test('kerf and trim are folded in, equal rows merged, and sizes divided by their common step', () => {
  const part = { length: 96, width: 46, quantity: 2 };
  const [problem] = foldJob(
    jobOf({ parts: [part, part], stock: [{ length: 520, width: 130 }], rules: { kerf: 4, trim: 10 } }),
  );
  expect(problem.step).toBe(mm(50));
  expect(problem.items).toEqual([{ length: 2, width: 1, demand: 4, rank: 0, parts: [0, 1], stacks: 1 }]);
  expect(problem.bins).toMatchObject([{ length: 10, width: 2 }]);
});

test('materials are planned apart unless they compete for limited stock', () => {
  const parts = ['Oak', 'MDF'].map((material) => ({ length: 5, width: 5, material }));
  const problemsOn = (quantity) => foldJob(jobOf({ parts, stock: [{ length: 10, width: 10, quantity }] }));
  expect(problemsOn(undefined)).toHaveLength(2);
  expect(problemsOn(3).map(({ bins }) => bins.map(({ shapes }) => shapes.map(({ item }) => item)))).toEqual([
    [[0], [1]],
  ]);
});
