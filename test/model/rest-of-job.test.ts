import { expect, test } from 'vitest';
import { partsToCut, wholeOrder } from '../../src/model/rest-of-job.js';
import { jobOf } from '../support/jobs.js';
import { beside, grid, planOf } from '../support/plans.js';

const side = { name: 'side', length: 400, width: 500, quantity: 6, rotate: false };
const shelf = { name: 'shelf', length: 200, width: 500, quantity: 3, rotate: false };
const orderOf = (...parts) => jobOf({ parts, stock: [{ length: 1000, width: 500 }] });
const job = orderOf(side, shelf);
/** Three plates, each of two sides and a shelf. */
const plan = planOf(job, [{ layout: beside(grid(0, 2), grid(1)), count: 3 }]);
const left = (parts) => parts.map(({ name, quantity, earlier }) => `${name} ${quantity} after ${earlier?.cut ?? 0}`);

test('with nothing cut, the rest is the order itself', () => {
  expect(partsToCut(plan, { cut: [], spoilt: [] })).toEqual(job.parts);
});

test('cut copies are not made again, and spoilt ones are', () => {
  expect(left(partsToCut(plan, { cut: [2], spoilt: [1] }))).toEqual(['side 3 after 3', 'shelf 1 after 2']);
});

test('a copy that was never cut cannot be spoilt', () => {
  expect(() => partsToCut(plan, { cut: [1], spoilt: [0, 2] })).toThrow('"shelf" are spoilt (2) than cut (1)');
});

test('a changed order counts what is cut by its row, wherever that now stands', () => {
  const changed = orderOf(
    { name: 'top', length: 900, width: 500 },
    { ...shelf, quantity: 1 },
    { ...side, quantity: 9 },
  );
  expect(left(partsToCut(plan, { cut: [2], spoilt: [] }, changed.parts))).toEqual([
    'top 1 after 0',
    'shelf 0 after 2',
    'side 5 after 4',
  ]);
});

test('a renamed part is not cut again, but one of another size is', () => {
  const changed = orderOf({ ...side, name: 'gable' }, { ...shelf, length: 210 });
  expect(left(partsToCut(plan, { cut: [2], spoilt: [] }, changed.parts))).toEqual([
    'gable 2 after 4',
    'shelf 3 after 0',
    'shelf 0 after 2',
  ]);
});

test('the rest of a rest remembers the whole order, and the copies that it no longer needed', () => {
  const parts = partsToCut(plan, { cut: [2], spoilt: [] }, orderOf({ ...side, quantity: 3, extra: 2 }).parts);
  const rest = { job: { ...job, parts }, patterns: [] };
  expect(parts[0]).toMatchObject({ quantity: 0, extra: 1 });
  expect(wholeOrder(rest.job)).toEqual(orderOf({ ...side, quantity: 3, extra: 2 }).parts);
  expect(left(partsToCut(rest, { cut: [], spoilt: [2] }))).toEqual(['side 1 after 2', 'shelf 0 after 2']);
  expect(left(partsToCut(rest, { cut: [], spoilt: [] }, job.parts))).toEqual(['side 2 after 4', 'shelf 1 after 2']);
});
