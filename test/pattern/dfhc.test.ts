import { expect, test } from 'vitest';
import { limitWork, UNLIMITED } from '../../src/pattern/budget.js';
import { type DfhcSettings, dfhc } from '../../src/pattern/dfhc.js';
import { obeysSaw } from '../../src/pattern/layout.js';
import { bruteForce, expectSound, magnified, randomCase, seeds } from './brute-force.js';

const SETTINGS: DfhcSettings[] = [
  { depth: 1 },
  { depth: 2, beta: 1.02, maxPoints: 6 },
  { depth: 3, alpha: 0.99, beta: 0.999, maxPoints: 8 },
];

test('with no depth limit and no heuristics it equals brute force', () => {
  for (const seed of seeds(80)) {
    const each = randomCase(seed, { side: 22, items: 6 });
    const found = dfhc(each.plate, each.wanted, { depth: Infinity }, UNLIMITED);
    expect(found, `seed ${seed}`).toMatchObject({ value: bruteForce(each.plate, each.wanted), complete: true });
    expectSound(each, found);
  }
});

test('keeps the caps, the stage limit and the first cut, whenever it is stopped', () => {
  for (const seed of seeds(120)) {
    const small = randomCase(seed, { side: 40, items: 8, capped: seed % 3 > 0, firstAxis: true });
    const each = seed % 4 === 0 ? magnified(small, 1e9) : small;
    for (const settings of SETTINGS) {
      for (const budget of [UNLIMITED, limitWork(seed * 40)]) {
        const found = dfhc(each.plate, each.wanted, settings, budget);
        expectSound(each, found);
        if (found.layout) expect(obeysSaw(found.layout, each.plate, each.items), `seed ${seed}`).toBe(true);
      }
    }
  }
});

test('hill climbing passes the copies that are left on, until one of each of four parts fills the plate', () => {
  const shapes = [1, 2, 3, 4].map((length, item) => ({ item, rotated: false, length, width: 5 }));
  const plate = { length: 10, width: 5, shapes, stages: Infinity };
  const wanted = { values: [1, 2, 3, 4], caps: [1, 1, 1, 1] };
  expect(dfhc(plate, wanted, SETTINGS[0], UNLIMITED).value).toBe(10);
});

test('a spent budget still gives the homogeneous pattern', () => {
  const plate = { length: 10, width: 7, shapes: [{ item: 0, rotated: false, length: 3, width: 2 }], stages: Infinity };
  expect(dfhc(plate, { values: [1] }, SETTINGS[0], limitWork(0))).toMatchObject({ value: 9, complete: false });
});
