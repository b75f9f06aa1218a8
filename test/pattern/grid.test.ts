import { expect, test } from 'vitest';
import { UNLIMITED } from '../../src/pattern/budget.js';
import { exactTable } from '../../src/pattern/exact-table.js';
import { coarsen } from '../../src/pattern/grid.js';
import { expectSound, magnified, randomCase, seeds } from './brute-force.js';

function plateOf(length: number, lengths: number[]) {
  const shapes = lengths.map((each, item) => ({ item, rotated: false, length: each, width: 1 }));
  return { length, width: 1, shapes, stages: Infinity };
}

test('a small plate is returned itself', () => {
  const plate = plateOf(100, [7]);
  expect(coarsen(plate, 100)).toBe(plate);
});

test('one odd size among whole millimetres costs only that size its hundredths', () => {
  const coarse = coarsen(plateOf(280_000, [72_000, 56_100, 39_700, 10_300, 56_337]), 3000);
  expect(coarse.length).toBe(2800);
  expect(coarse.shapes.map((shape) => shape.length)).toEqual([720, 561, 397, 103, 564]);
});

test('a shape as long as the plate still fits', () => {
  const coarse = coarsen(plateOf(280_050, [72_000, 56_100, 39_700, 10_300, 280_050]), 3000);
  expect(coarse.shapes[4].length).toBe(coarse.length);
});

test('a layout on the grid fits at true sizes', () => {
  for (const seed of seeds(100)) {
    const small = randomCase(seed, { side: 500, items: 8 });
    const each = seed % 2 === 0 ? small : magnified(small, 123_456_789);
    const coarse = coarsen(each.plate, seed);
    expect(Math.max(coarse.length, coarse.width)).toBeLessThanOrEqual(seed);
    expectSound(each, exactTable(coarse, each.wanted.values, UNLIMITED) ?? { value: Number.NaN });
  }
});
