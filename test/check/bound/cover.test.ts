import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastCover } from '../../../src/check/bound/cover.js';

test.each([1n, 10n ** 40n])('it equals the cheapest of all choices of plates, in units of %d', (unit) => {
  const row = fc.record({ worth: fc.nat(12), cost: fc.nat(20), quantity: fc.option(fc.nat(5), { nil: undefined }) });
  const byTrial = (needed, [first, ...rest]) => {
    if (needed <= 0) return 0;
    if (!first) return Infinity;
    const counts = Array.from({ length: 1 + (first.quantity ?? needed) }, (_, count) => count);
    return Math.min(...counts.map((count) => count * first.cost + byTrial(needed - count * first.worth, rest)));
  };
  const agrees = fc.property(fc.nat(40), fc.array(row, { maxLength: 4 }), (needed, rows) => {
    const supplies = rows.map(({ worth, cost, quantity }) => ({
      worth: BigInt(worth) * unit,
      cost: BigInt(cost),
      quantity: quantity === undefined ? undefined : BigInt(quantity),
    }));
    expect(Number(leastCover(BigInt(needed) * unit, supplies, () => {}) ?? Infinity)).toBe(byTrial(needed, rows));
  });
  fc.assert(agrees, { seed: 1, numRuns: 1000 });
});
