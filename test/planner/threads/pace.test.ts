import { expect, test } from 'vitest';
import { WORK_PER_SECOND } from '../../../src/planner/threads/messages.js';
import { foreseenWork } from '../../../src/planner/threads/pace.js';

test('a short search expects far less work than its seconds hold, and a long one nearly all', () => {
  expect(foreseenWork(0, 0, 0.5) / (0.5 * WORK_PER_SECOND)).toBeCloseTo(0.21, 2);
  expect(foreseenWork(0, 0, 100) / (100 * WORK_PER_SECOND)).toBeCloseTo(0.99, 2);
});

test('a thread at a quarter of the usual speed expects a quarter of the work', () => {
  const spent = foreseenWork(0, 0, 20) / 4;
  expect(foreseenWork(spent, 20, 60) / foreseenWork(0, 0, 60)).toBeCloseTo(0.25, 1);
});

test('a clock that is set back, or a deadline that has passed, never gives negative work', () => {
  expect(foreseenWork(0, -5, 10)).toBe(foreseenWork(0, 0, 10));
  expect(foreseenWork(0, 0, -1)).toBe(0);
});
