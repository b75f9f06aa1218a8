import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cheapestCover } from '../../../src/planner/bound/cover.js';

test('float error never adds a plate', () => {
  expect(cheapestCover(0.1 + 0.2, [{ worth: 0.1, cost: 1, quantity: Infinity }])).toBe(3);
  expect(cheapestCover(0.301, [{ worth: 0.1, cost: 1, quantity: Infinity }])).toBe(4);
});

test('it equals the cheapest of all choices of plates', () => {
  const offer = fc.record({ worth: fc.nat(12), cost: fc.nat(20), quantity: fc.nat(5) });
  const byTrial = (needed, [first, ...rest]) => {
    if (!first) return needed <= 0 ? 0 : Infinity;
    const counts = Array.from({ length: first.quantity + 1 }, (_, count) => count);
    return Math.min(...counts.map((count) => count * first.cost + byTrial(needed - count * first.worth, rest)));
  };
  const agrees = fc.property(fc.nat(60), fc.array(offer, { maxLength: 4 }), (needed, offers) => {
    expect(cheapestCover(needed, offers)).toBe(byTrial(needed, offers));
  });
  fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test.each([1e-310, 1, 1e300])('two plates at 10 are the cheapest when each is worth %d', (worth) => {
  const offers = [100, 99, 10].map((cost) => ({ worth, cost, quantity: Infinity }));
  expect(cheapestCover(2 * worth, offers)).toBe(20);
});
