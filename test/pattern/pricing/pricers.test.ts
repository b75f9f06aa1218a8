import { expect, test } from 'vitest';
import { limitWork, UNLIMITED } from '../../../src/pattern/budget.js';
import { layoutValue } from '../../../src/pattern/layout.js';
import { beamSearch } from '../../../src/pattern/pricing/beam.js';
import { stripSearch } from '../../../src/pattern/pricing/strips.js';
import { bruteForce, expectSound, randomCase, seeds } from '../brute-force.js';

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

test('strips are exact for two stages, and at least as good with more', () => {
  for (const seed of seeds(60)) {
    const problem = randomCase(seed, { side: 20, items: 5, firstAxis: true });
    const twoStages = { ...problem, plate: { ...problem.plate, stages: 2 } };
    const threeStages = { ...problem, plate: { ...problem.plate, stages: 3 } };
    const optimum = bruteForce(twoStages.plate, problem.wanted);
    expect(bestOf(stripSearch(twoStages.plate, problem.wanted, 4, UNLIMITED), twoStages)).toBe(optimum);
    expect(bestOf(stripSearch(threeStages.plate, problem.wanted, 4, UNLIMITED), threeStages)).toBeGreaterThanOrEqual(
      optimum,
    );
  }
});
