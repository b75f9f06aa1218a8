import { expect, test } from 'vitest';
import { layoutsOf } from '../../../src/model/layouts.js';
import { isBetter, standsOn } from '../../../src/web/shop/better-plan.js';
import { beforeLastBook, nextBook, withPlatesCut } from '../../../src/web/shop/books.js';
import { jobOf } from '../../support/jobs.js';
import { grid, planOf } from '../../support/plans.js';

const door = { length: 500, width: 500, rotate: false };
const stock = [{ length: 1000, width: 500, quantity: 12 }];
const job = jobOf({
  parts: [
    { ...door, name: 'left', quantity: 6 },
    { ...door, name: 'right', quantity: 4 },
  ],
  stock,
  rules: { book: 3 },
});
const plan = planOf(job, [{ layout: grid(0, 2), count: 5 }]);
const [layout] = layoutsOf(plan);

test('books run through a layout’s patterns, and the last holds what is left', () => {
  const books = [0, 3, 5].map((plates) => nextBook(plan, layout, withPlatesCut(plan, [], [layout], plates)));
  expect(books.map((book) => book.map(({ number, pattern }) => `${number}:${pattern}`))).toEqual([
    ['1:0', '2:0', '3:0'],
    ['4:0', '5:1'],
    [],
  ]);
  expect([[4, 1], [3], []].map((cut) => beforeLastBook(plan, layout, cut))).toEqual([3, 0, 0]);
});

test('only a plan that leaves out less or costs less replaces another', () => {
  const wasteful = planOf(job, [{ layout: grid(0), count: 10 }]);
  const short = planOf(job, [{ layout: grid(0, 2), count: 4 }]);
  expect([isBetter(plan, wasteful, []), isBetter(wasteful, short, [])]).toEqual([true, true]);
  expect([isBetter(wasteful, plan, []), isBetter(short, plan, []), isBetter(plan, plan, [])]).toEqual([
    false,
    false,
    false,
  ]);
});

test('a plan stands while its plates are there at their price', () => {
  const on = (changes) => standsOn(plan, [], { ...job, stock: [{ ...job.stock[0], ...changes }] });
  expect([on({ quantity: 5 }), on({ quantity: 4 }), on({ cost: 9 })]).toEqual([true, false, false]);
});

test('the rest of a begun plan is replaced only by one that needs less than is left of it', () => {
  const doors = (quantity) => jobOf({ parts: [{ ...door, quantity }], stock: [...stock, { length: 90, width: 90 }] });
  const older = planOf(jobOf({ parts: [{ ...door, quantity: 8 }], stock }), [{ layout: grid(0), count: 8 }]);
  const rest = (copies, count) => planOf(doors(4), [{ layout: grid(0, copies), count }]);
  expect([isBetter(rest(2, 2), older, [4]), isBetter(rest(1, 4), older, [4])]).toEqual([true, false]);
});
