import { expect, test } from 'vitest';
import { limitWork, UNLIMITED } from '../../../src/pattern/budget.js';
import { countItems, layoutValue } from '../../../src/pattern/layout.js';
import { beamSearch } from '../../../src/pattern/pricing/beam.js';
import { priceByDfhc } from '../../../src/pattern/pricing/dfhc-pricing.js';
import { bruteForce, expectSound, magnified, randomCase, seeds } from '../brute-force.js';

function bestOf(layouts, problem) {
  const values = layouts.map((layout) => layoutValue(layout, problem.wanted.values));
  for (const [index, layout] of layouts.entries()) expectSound(problem, { layout, value: values[index] });
  return Math.max(0, ...values);
}

test('the beam keeps caps and stages, and nearly always reaches the optimum of a small plate', () => {
  const reached = seeds(80).filter((seed) => {
    const problem = randomCase(seed, { side: 12, items: 3, capped: true, firstAxis: true });
    const found = bestOf(beamSearch(problem.plate, problem.wanted, 50, 5, UNLIMITED), problem);
    const optimum = bruteForce(problem.plate, problem.wanted);
    expect(found).toBeLessThanOrEqual(optimum);
    return found === optimum;
  });
  expect(reached.length).toBeGreaterThanOrEqual(72);
});

test('a beam without budget still finishes a plate', () => {
  const problem = randomCase(1, { side: 40, items: 6 });
  expect(bestOf(beamSearch(problem.plate, problem.wanted, 50, 1, limitWork(0)), problem)).toBeGreaterThan(0);
});

function priced({ plate, wanted }, depth, budget = UNLIMITED) {
  const layouts = [];
  priceByDfhc(plate, wanted, { depth, results: 8, isEnough: (more) => !layouts.push(...more) }, budget);
  return layouts;
}

test.each([false, true])('DF/HC nearly always reaches the optimum of a small plate (caps: %s)', (capped) => {
  const reached = seeds(40).filter((seed) => {
    const problem = randomCase(seed, { side: capped ? 10 : 22, items: capped ? 3 : 6, capped, firstAxis: true });
    const found = bestOf(priced(problem, 3), problem);
    const optimum = bruteForce(problem.plate, problem.wanted);
    expect(found).toBeLessThanOrEqual(optimum);
    return found === optimum;
  });
  expect(reached.length).toBeGreaterThanOrEqual(36);
});

test('DF/HC keeps caps and stages on fine plates too, whenever it is stopped', () => {
  for (const seed of seeds(120)) {
    const small = randomCase(seed, { side: 60, items: 10, capped: seed % 3 > 0, firstAxis: true });
    const problem = seed % 4 === 0 ? magnified(small, 1e9) : small;
    for (const budget of [UNLIMITED, limitWork(seed * 40)]) bestOf(priced(problem, 2, budget), problem);
  }
});

test('searching deeper finds patterns that depth 1 misses', () => {
  const gains = seeds(60).filter((seed) => {
    const problem = randomCase(seed, { side: 300, items: 12 });
    return bestOf(priced(problem, 3), problem) > bestOf(priced(problem, 1), problem);
  });
  expect(gains.length).toBeGreaterThan(0);
});

test('one call gives a pattern for each item, also for one that no best pattern holds', () => {
  const shapes = [5, 7, 9].map((length, item) => ({ item, rotated: false, length, width: 5 }));
  const layouts = priced(
    { plate: { length: 20, width: 10, shapes, stages: Infinity }, wanted: { values: [5, 6, 7] } },
    1,
  );
  expect(new Set(layouts.flatMap((layout) => [...countItems(layout).keys()]))).toEqual(new Set([0, 1, 2]));
});

test('thirds of a plate too fine for the tables are still found', () => {
  const shapes = [
    { item: 0, rotated: false, length: 100_003, width: 7 },
    { item: 1, rotated: false, length: 299_999, width: 6 },
  ];
  const wanted = { values: [1, 1] };
  const layouts = priced({ plate: { length: 300_009, width: 7, shapes, stages: Infinity }, wanted }, 1);
  expect(Math.max(...layouts.map((layout) => layoutValue(layout, wanted.values)))).toBe(3);
});
