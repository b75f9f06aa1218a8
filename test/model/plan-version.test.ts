import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planVersion } from '../../src/model/plan-version.js';

const saved = JSON.parse(readFileSync(new URL('../read/plan/version-1.json', import.meta.url), 'utf8'));

test('a job with every feature of version 1 stays version 1, even beside a newer field that is unset', () => {
  expect(planVersion(saved)).toBe(1);
  expect(planVersion({ ...saved, rules: { ...saved.rules, newer: undefined } })).toBe(1);
});

test('a newer field of the rules, of one part or of one stock row makes it version 2', () => {
  expect(planVersion({ ...saved, rules: { ...saved.rules, newer: 0 } })).toBe(2);
  expect(planVersion({ ...saved, parts: [...saved.parts, { ...saved.parts[0], newer: '' }] })).toBe(2);
  expect(planVersion({ ...saved, stock: [...saved.stock, { ...saved.stock[0], newer: false }] })).toBe(2);
});
