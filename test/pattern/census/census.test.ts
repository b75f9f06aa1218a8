import { expect, test } from 'vitest';
import { fillings } from '../../../src/check/bound/refutation/fillings.js';
import { UNLIMITED } from '../../../src/pattern/budget.js';
import { census } from '../../../src/pattern/census/census.js';
import { countItems } from '../../../src/pattern/layout.js';
import { bruteForce, expectSound, randomCase, seeds } from '../brute-force.js';

/** With every cap above 0, as a demand is, and a grid up to the thinnest shape. */
function caseOf(seed: number) {
  const found = randomCase(seed, { side: 9, items: 3, capped: true, firstAxis: true });
  const wanted = { values: found.wanted.values, caps: Array.from(found.wanted.caps, (cap) => cap || 1) };
  const thinnest = Math.min(...found.plate.shapes.flatMap(({ length, width }) => [length, width]));
  return { ...found, wanted, grid: 1 + (seed % thinnest) };
}

function vectorsWithin([cap, ...rest]: number[]): number[][] {
  if (cap === undefined) return [[]];
  return vectorsWithin(rest).flatMap((tail) => Array.from({ length: cap + 1 }, (_, copies) => [copies, ...tail]));
}

test('a rising census ends at the best pattern', () => {
  for (const seed of seeds(24)) {
    const { grid, ...found } = caseOf(seed);
    const best = census(found.plate, found.wanted, { grid, least: 1, isRising: true }, UNLIMITED).at(-1);
    expect(best.value, `seed ${seed}`).toBe(bruteForce(found.plate, found.wanted));
    expectSound(found, best);
  }
});

test('the planner and the checker each list just the sets of copies that fit and are worth enough', () => {
  for (const seed of seeds(24)) {
    const { plate, wanted, grid } = caseOf(seed);
    const worthOf = (copies: number[]) => copies.reduce((sum, each, item) => sum + each * wanted.values[item], 0);
    const least = Math.ceil(0.7 * bruteForce(plate, wanted));
    const expected = vectorsWithin(wanted.caps)
      .filter((caps) => worthOf(caps) >= least && bruteForce(plate, { ...wanted, caps }) === worthOf(caps))
      .map(String);
    const listed = (sets: Map<number, number>[]) =>
      sets.map((set) => `${wanted.caps.map((_, item) => set.get(item) ?? 0)}`);

    const counted = census(plate, wanted, { grid, least, isRising: false }, UNLIMITED);
    expect(listed(counted.map(({ layout }) => countItems(layout))).sort(), `seed ${seed}`).toEqual(expected.sort());
    const tiles = plate.shapes.map((shape) => ({ ...shape, kind: shape.item, value: wanted.values[shape.item] }));
    const firstCut = plate.firstAxis && (plate.firstAxis === 'x' ? 'width' : 'length');
    const filled = fillings({ ...plate, tiles, grid, firstCut }, wanted.caps, least, () => {});
    expect(listed(filled.map(({ copies }) => new Map(copies))).sort(), `seed ${seed}`).toEqual(expected);
  }
});
