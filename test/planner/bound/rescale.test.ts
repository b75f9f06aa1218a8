import { expect, test } from 'vitest';
import { scaled } from '../../../src/check/bound/by-scales.js';
import { rescale } from '../../../src/planner/bound/rescale.js';

test.each(['threshold', 'steps'] as const)('sizes that fit side by side still do after a %s scale', (kind) => {
  const broken = [];
  for (let capacity = 2; capacity <= 30; capacity++) {
    for (let size = 1; 2 * size <= capacity; size++) {
      const of = (value) => rescale({ kind, capacity, size }, value);
      for (let first = 0; first <= capacity; first++) {
        for (let second = 0; first + second <= capacity; second++) {
          if (of(first) < 0 || of(first) + of(second) > of(first + second))
            broken.push({ capacity, size, first, second });
        }
      }
    }
  }
  expect(broken).toEqual([]);
});

test.each(['threshold', 'steps'] as const)("the checker's own %s scale is the same", (kind) => {
  for (let capacity = 2; capacity <= 30; capacity++) {
    const sides = Array.from({ length: capacity + 1 }, (_, side) => side);
    for (let size = 1; 2 * size <= capacity; size++) {
      const scale = { kind, capacity, size };
      expect(sides.map((side) => scaled(scale, side))).toEqual(sides.map((side) => rescale(scale, side)));
    }
  }
});
