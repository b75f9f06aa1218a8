import { describe, expect, test } from 'vitest';
import { everyEdge } from '../../src/model/geometry.js';
import { InputError } from '../../src/model/input-error.js';
import { DEFAULT_RULES } from '../../src/model/job.js';
import { type PlatePiece, type PlateRequest, solvePlate } from '../../src/pattern/solve-plate.js';

function requestOf(
  [length, width]: number[],
  pieces: PlatePiece[],
  rules: Partial<PlateRequest['rules']> = {},
): PlateRequest {
  return { pieces, plate: { length, width }, rules: { ...DEFAULT_RULES, ...rules }, timeLimit: Infinity };
}

describe.each(['dfhc', 'exact', 'ao-star'] as const)('%s', (search) => {
  const solve = (...request: Parameters<typeof requestOf>) => solvePlate({ ...requestOf(...request), search });

  test('poor yield: 31 parts of 24 x 18 come from 114 x 120, and no more can', () => {
    expect(solve([114, 120], [{ length: 24, width: 18, value: 1 }])).toMatchObject({ value: 31, optimal: true });
  });

  test('kerf lies only between parts, and trim at the edges', () => {
    const trim = { left: 5, right: 1, bottom: 7, top: 0 };
    const piece = { length: 30, width: 10, value: 1, rotate: false };
    // 5 + 30 + 2 + 30 + 2 + 30 + 1 = 100.
    expect(solve([100, 17], [piece], { kerf: 2, trim }).placements).toEqual(
      [5, 37, 69].map((x) => ({ part: 0, x, y: 7, rotated: false })),
    );
    expect(solve([99, 17], [piece], { kerf: 2, trim }).value).toBe(2);
  });

  test('equal rows keep their own caps, and rows that cannot be used keep their numbers', () => {
    const square = { length: 10, width: 10, value: 3 };
    const { placements, optimal } = solve(
      [40, 20],
      [
        { ...square, quantity: 0 },
        { ...square, quantity: 2 },
        { ...square, length: 50 },
        { ...square, value: 0 },
        { ...square, quantity: 3 },
      ],
    );
    expect(placements.map(({ part }) => part)).toEqual([1, 1, 4, 4, 4]);
    expect(optimal).toBe(true);
  });

  test('a part turns only when both the rules and its row allow it', () => {
    const piece = { length: 10, width: 30, value: 1 };
    expect(solve([30, 10], [piece]).placements).toEqual([{ part: 0, x: 0, y: 0, rotated: true }]);
    expect(solve([30, 10], [piece], { rotate: false })).toMatchObject({ value: 0, placements: [], optimal: true });
    expect(solve([30, 10], [{ ...piece, rotate: false }]).value).toBe(0);
  });

  test('one stage gives one line of parts', () => {
    expect(solve([30, 50], [{ length: 10, width: 10, value: 1 }], { stages: 1 }).value).toBe(5);
  });

  test('with no time it still gives a pattern, and does not call it the best', () => {
    const found = solvePlate({ ...requestOf([50, 50], [{ length: 30, width: 20, value: 1 }]), search, timeLimit: 0 });
    expect(found).toMatchObject({ value: 3, optimal: false });
  });

  test('refuses a plate of more parts than the limit, but not when a cap keeps them few', () => {
    const speck = { length: 1, width: 1, value: 1 };
    expect(() => solve([1e11, 1e11], [speck])).toThrow(/the limit is 250,000/);
    expect(solve([1e11, 1e11], [{ ...speck, quantity: 7 }])).toMatchObject({ value: 7, optimal: true });
  });
});

test.each<[Partial<PlateRequest>, RegExp]>([
  [{ rules: { ...DEFAULT_RULES, trim: everyEdge(5) } }, /trim leaves nothing/],
  [{ rules: { ...DEFAULT_RULES, stages: 0 } }, /stage limit/],
  [{ plate: { length: 0, width: 5 } }, /The plate needs/],
  [{ depth: 1.5 }, /depth/],
  [{ beta: Number.NaN }, /beta/],
  [{ pieces: [{ name: 'door', length: 2, width: 2, value: Number.NaN }] }, /Part 1 \("door"\) needs a value/],
])('names what is wrong with a request: %#', (change, message) => {
  const solve = () => solvePlate({ ...requestOf([10, 10], [{ length: 2, width: 2, value: 1 }]), ...change });
  expect(solve).toThrow(InputError);
  expect(solve).toThrow(message);
});
