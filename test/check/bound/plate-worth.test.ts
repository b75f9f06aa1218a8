import { describe, expect, it } from 'vitest';
import { plateWorth, type Tile } from '../../../src/check/bound/plate-worth.js';
import { dice } from '../../support/jobs.js';

/** Tries every cut at every whole position. `stages` are those left, the present one along `axis` included. */
function plainWorth(tiles: Tile[], length: number, width: number, limit: number): number {
  const known = new Map<number, number>();
  const best = (x: number, y: number, axis: number, stages: number): number => {
    const key = ((x * 64 + y) * 2 + axis) * 64 + stages;
    let value = known.get(key);
    if (value !== undefined) return value;
    value = Math.max(0, ...tiles.filter((tile) => tile.length <= x && tile.width <= y).map((tile) => tile.value));
    for (const way of [0, 1]) {
      const left = limit === Infinity || way === axis ? stages : stages - 1;
      for (let cut = 1; left > 0 && 2 * cut <= (way === 0 ? x : y); cut++) {
        const sum =
          way === 0
            ? best(cut, y, way, left) + best(x - cut, y, way, left)
            : best(x, cut, way, left) + best(x, y - cut, way, left);
        value = Math.max(value, sum);
      }
    }
    known.set(key, value);
    return value;
  };
  const stages = limit === Infinity ? 1 : limit;
  return Math.max(best(length, width, 0, stages), best(length, width, 1, stages));
}

const free = () => {};

describe('plateWorth', () => {
  it.each([Infinity, 1, 2, 3, 4, 9])('agrees with trying every cut, in %d stages', (stages) => {
    for (let seed = 0; seed < (stages === 9 ? 15 : 80); seed++) {
      const { between, pick } = dice(seed);
      const [length, width] = [between(5, 34), between(5, 26)];
      const spread = pick([0, 5, 60]);
      const tiles = Array.from({ length: between(1, 8) }, () => {
        const [x, y] = [between(3, Math.min(length, 17)), between(2, Math.min(width, 13))];
        return { length: x, width: y, value: x * y * between(100, 100 + spread) * 1e9 + between(0, 3) };
      });
      expect(plateWorth(tiles, length, width, stages, free), `seed ${seed}`).toBe(
        plainWorth(tiles, length, width, stages),
      );
    }
  });

  it('finds the 31 parts of 24 x 18 that a plate of 114 x 120 holds', () => {
    const tiles = [
      { length: 24, width: 18, value: 1 },
      { length: 18, width: 24, value: 1 },
    ];
    expect(plateWorth(tiles, 114, 120, Infinity, free)).toBe(31);
  });

  it('refuses a grid whose table would exhaust memory', () => {
    const tiles = [{ length: 1, width: 1, value: 1 }];
    expect(() => plateWorth(tiles, 100_000, 100_000, Infinity, free)).toThrow('too fine');
    expect(() => plateWorth(tiles, 2e9, 1, Infinity, free)).toThrow('too fine');
  });
});
