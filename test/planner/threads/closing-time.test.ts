import { describe, expect, it } from 'vitest';
import { closingTime } from '../../../src/planner/threads/closing-time.js';

function standingAt(cost: number, rate = 0) {
  return { problem: { items: [], saw: { rate } }, solution: { cost, missing: [] }, lowerBound: 5 };
}

describe('closingTime', () => {
  it('gives the last touches a twentieth of the time while the search still saves plates', () => {
    const standing = standingAt(10);
    const closing = closingTime([standing], 5000);
    closing.isDue(5000);
    standing.solution.cost = 9;
    expect([900, 300, 250].map(closing.isDue)).toEqual([false, false, true]);
  });

  it('gives them no more while the bound still rises', () => {
    const standing = standingAt(10);
    const closing = closingTime([standing], 5000);
    closing.isDue(5000);
    standing.lowerBound = 6;
    expect([900, 300, 250].map(closing.isDue)).toEqual([false, false, true]);
  });

  it('gives them more once it has long saved nothing, but never over a second', () => {
    const [short, long] = [5000, 60_000].map((ms) => closingTime([standingAt(10)], ms));
    expect([5000, 1000, 900].map(short.isDue)).toEqual([false, false, true]);
    expect([60_000, 1100, 1000].map(long.isDue)).toEqual([false, false, true]);
  });

  it('gives them half where time at the saw has a price', () => {
    expect([5100, 5000].map(closingTime([standingAt(10, 1)], 10_000).isDue)).toEqual([false, true]);
  });
});
