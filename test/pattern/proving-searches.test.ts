import { describe, expect, test } from 'vitest';
import { aoStar } from '../../src/pattern/ao-star.js';
import { bestPattern } from '../../src/pattern/best-pattern.js';
import { type Budget, limitWork, UNLIMITED } from '../../src/pattern/budget.js';
import { exactSearch } from '../../src/pattern/exact-search.js';
import { exactTable } from '../../src/pattern/exact-table.js';
import { emptyIncumbent } from '../../src/pattern/incumbent.js';
import { bruteForce, type Case, expectSound, magnified, randomCase, seeds } from './brute-force.js';

function run(search: typeof aoStar, each: Case, budget: Budget = UNLIMITED) {
  const best = emptyIncumbent(Array.from(each.wanted.values));
  const proven = search(each.plate, each.wanted, best, budget);
  expectSound(each, best);
  return { value: best.value, proven };
}

const SMALL = seeds(60).map((seed) => {
  const capped = seed % 4 > 0;
  const each = randomCase(seed, capped ? { side: 10, items: 4, capped } : { side: 22, items: 6 });
  return { seed, each, optimum: bruteForce(each.plate, each.wanted) };
});

describe.each([
  ['the exact search', exactSearch],
  ['AO*', aoStar],
])('%s', (_, search) => {
  test('proves what brute force finds, with caps and stage limits', () => {
    for (const { seed, each, optimum } of SMALL)
      expect(run(search, each), `seed ${seed}`).toEqual({ value: optimum, proven: true });
  });

  test('does so with sides of billions and fractional values', () => {
    for (const { seed, each, optimum } of SMALL.slice(0, 4)) {
      const values = Array.from(each.wanted.values, (value) => value / 7001);
      const { value, proven } = run(search, magnified({ ...each, wanted: { ...each.wanted, values } }, 1e9));
      expect(value, `seed ${seed}`).toBeCloseTo(optimum / 7001, 9);
      expect(proven).toBe(true);
    }
  });

  test('when stopped early, claims no proof of less than the optimum', () => {
    for (const { seed, each, optimum } of SMALL) {
      for (const work of [0, 3_000, 10_000, 30_000]) {
        const { value, proven } = run(search, each, limitWork(work));
        expect(proven && value < optimum, `seed ${seed}`).toBe(false);
      }
    }
  });
});

test('the two agree on capped plates that are beyond brute force', () => {
  let compared = 0;
  for (const seed of seeds(30)) {
    const each = randomCase(seed, { side: 40, items: 9, capped: true });
    const [exact, bestFirst] = [run(exactSearch, each), run(aoStar, each, limitWork(3e6))];
    expect(exact.proven).toBe(true);
    expect(exact.value, `seed ${seed}`).toBeGreaterThanOrEqual(bestFirst.value);
    if (!bestFirst.proven) continue;
    expect(bestFirst.value, `seed ${seed}`).toBe(exact.value);
    compared++;
  }
  expect(compared).toBeGreaterThan(10);
});

test('leaving out wasteful rectangles loses no optimum that is as high as asked', () => {
  for (const seed of seeds(12)) {
    const random = randomCase(seed, { side: 600, items: 40 });
    const each = { ...random, plate: { ...random.plate, stages: Infinity } };
    const { plate, wanted } = each;
    const optimum = exactTable(plate, wanted.values, UNLIMITED)?.value ?? Number.NaN;
    for (const atLeast of [0, optimum]) {
      const found = bestPattern(plate, wanted.values, atLeast, UNLIMITED);
      expectSound(each, { value: optimum, layout: found?.layout });
      expect(found?.value).toBe(optimum);
    }
    expect(bestPattern(plate, wanted.values, optimum + 1, UNLIMITED)?.value).toBeLessThanOrEqual(optimum);
  }
});
