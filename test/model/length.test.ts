import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatLength, inUnit, toLength, UNITS } from '../../src/model/length.js';

test('lengths print without float noise, and inches as fractions', () => {
  expect(formatLength(toLength(563.5, 'mm'), 'mm')).toBe('563.5');
  expect(formatLength(toLength(100, 'mm'), 'mm')).toBe('100');
  expect(formatLength(0, 'mm')).toBe('0');
  expect(formatLength(toLength(0.1, 'm') + toLength(0.2, 'm'), 'm', ',')).toBe('0,3');
  expect(formatLength(toLength(22.0625, 'in'), 'in')).toBe('22 1/16');
  expect(formatLength(toLength(0.75, 'in'), 'in')).toBe('3/4');
  expect(formatLength(toLength(0.749, 'in'), 'in')).toBe('0.749');
});

test('a length survives being saved in any unit', () => {
  const roundTrip = fc.property(fc.integer({ min: 0, max: 100e9 }), fc.constantFrom(...UNITS), (length, unit) => {
    expect(toLength(inUnit(length, unit), unit)).toBe(length);
  });
  fc.assert(roundTrip, { seed: 1, numRuns: 2000 });
});

test('rounds a third of a plate down, so that three fit', () => {
  expect(3 * toLength((2440 - 8) / 3, 'mm')).toBeLessThanOrEqual(2432e6);
  expect(toLength(0.1 + 0.7, 'mm')).toBe(0.8e6);
});
