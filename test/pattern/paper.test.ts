import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { DEFAULT_RULES } from '../../src/model/job.js';
import { type PlateRequest, solvePlate } from '../../src/pattern/solve-plate.js';

const PLATES = {
  herz: [127, 98],
  beasley: [3000, 3000],
  random1: [100, 156],
  random2: [253, 294],
  random3: [318, 473],
  random4: [501, 556],
  random5: [750, 806],
};

/** The paper's conditions: no turning, unlimited copies, and the area as value. */
function solve(problem: keyof typeof PLATES, settings: Partial<PlateRequest>) {
  const text = readFileSync(new URL(`../../data/paper/${problem}.csv`, import.meta.url));
  const pieces = parse<{ length: number; width: number }>(text, { columns: true, cast: true }).map((piece) => ({
    ...piece,
    value: piece.length * piece.width,
  }));
  const [length, width] = PLATES[problem];
  const rules = { ...DEFAULT_RULES, rotate: false };
  return solvePlate({ pieces, plate: { length, width }, rules, timeLimit: Infinity, ...settings });
}

describe("Table 2, Herz's example", () => {
  test.each([
    [2, 1, 1, 12132],
    [3, 1, 1, 12348],
    [3, 0.99, 1, 12348],
    [3, 0.95, 1, 12348],
    [3, 0.9, 1, 11466],
    [3, 1, 0.999, 12132],
    [3, 1, 0.99, 12132],
    [3, 1, 0.95, 11466],
  ])('DEPTH %d, α %d, β %d gives %d', (depth, alpha, beta, value) => {
    const cutPositions = { length: 33, width: 60 };
    expect(solve('herz', { maxPoints: 100, depth, alpha, beta })).toMatchObject({
      value,
      cutPositions,
      optimal: false,
    });
  });

  test.each<Partial<PlateRequest>>([
    { search: 'dfhc', depth: Infinity, alpha: 'off', beta: 'off' },
    { search: 'exact' },
    { search: 'ao-star' },
  ])('$search proves the optimum', (settings) => {
    expect(solve('herz', settings)).toMatchObject({ value: 12348, optimal: true });
  });
});

describe("Table 3, Beasley's example", () => {
  const POINTS: Record<number, number[]> = { 100: [86, 72], 150: [86, 115], 200: [161, 182], 300: [285, 280] };
  test.each([
    ...[100, 150].flatMap((maxPoints) => [
      [maxPoints, 2, 1, 1, 8918106],
      [maxPoints, 3, 1, 1, 8918106],
      [maxPoints, 3, 0.99, 1, 8918106],
      [maxPoints, 3, 0.95, 1, 8806000],
      [maxPoints, 3, 1, 0.999, 8918106],
      [maxPoints, 3, 1, 0.99, 8806000],
    ]),
    [200, 2, 1, 1, 8922452],
    [200, 3, 1, 1, 8944026],
    [200, 3, 0.99, 1, 8944026],
    [200, 3, 1, 0.999, 8938594],
    [300, 3, 1, 1, 8944026],
    // The one row that differs: the paper has 8944026.
    [300, 3, 0.99, 0.999, 8938594],
  ])('M %d, DEPTH %d, α %d, β %d gives %d', (maxPoints, depth, alpha, beta, value) => {
    const [length, width] = POINTS[maxPoints];
    expect(solve('beasley', { maxPoints, depth, alpha, beta })).toMatchObject({
      value,
      cutPositions: { length, width },
    });
  });

  test('the exact search proves the optimum', () => {
    expect(solve('beasley', { search: 'exact' })).toMatchObject({ value: 8997780, optimal: true });
  });
});

describe('Table 5, the random problems, whose settings are the defaults', () => {
  test.each([
    ['random1', 47, 73, 15024, 15024],
    ['random2', 153, 86, 73176, 72172],
    ['random3', 70, 155, 142817, 142817],
    ['random4', 116, 138, 265768, 265768],
    ['random5', 122, 145, 577882, 577882],
  ] as const)('%s has |P| %d, |Q| %d, optimum %d and DF/HC value %d', (problem, length, width, optimum, value) => {
    expect(solve(problem, {})).toMatchObject({ value, cutPositions: { length, width } });
    expect(solve(problem, { search: 'exact' })).toMatchObject({ value: optimum, optimal: true });
  });
});
