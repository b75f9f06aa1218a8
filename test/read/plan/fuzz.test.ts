import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src/check/check-plan.js';
import { InputError } from '../../../src/model/input-error.js';
import { readPlan } from '../../../src/read/plan/read-plan.js';

const saved = readFileSync(new URL('version-1.json', import.meta.url), 'utf8');
/** Set FUZZ_RUNS for a long run. */
const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) };

type Path = readonly string[];

function pathsOf(value: unknown, path: Path = []): Path[] {
  if (typeof value !== 'object' || value === null) return [path];
  return [path, ...Object.entries(value).flatMap(([key, inner]) => pathsOf(inner, [...path, key]))];
}

function withEdits(edits: readonly (readonly [Path, (old: unknown) => unknown])[]): string {
  const document = JSON.parse(saved);
  for (const [path, change] of edits) {
    const owner = path.slice(0, -1).reduce((value, key) => value?.[key], document);
    const key = path[path.length - 1];
    if (typeof owner === 'object' && owner !== null) owner[key] = change(owner[key]);
  }
  return JSON.stringify(document);
}

/** The faults of a file, or its refusal. Any other error fails the test. */
function verdict(bytes: Uint8Array): readonly string[] {
  try {
    return checkPlan(readPlan(bytes, 'plan.json'));
  } catch (error) {
    if (error instanceof InputError) return [error.message];
    throw error;
  }
}

const encode = (text: string) => new TextEncoder().encode(text);
const paths = pathsOf(JSON.parse(saved)).filter((path) => path.length > 0 && path[0] !== 'totals');

describe('readPlan and checkPlan', () => {
  it('answer any edit of the values with sentences, never with a crash', () => {
    const value = fc.oneof(
      { weight: 4, arbitrary: fc.integer({ min: -2, max: 12 }) },
      fc.constantFrom(
        1e308,
        -1e308,
        1e-7,
        0.5,
        2 ** 53 - 1,
        99_999,
        'waste',
        'offcut',
        'width',
        'steps',
        'm',
        undefined,
        [],
      ),
      fc.double({ noNaN: true }),
      fc.jsonValue({ maxDepth: 1 }),
    );
    const edits = fc.array(fc.tuple(fc.constantFrom(...paths), value), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(edits, (each) => {
        const text = withEdits(each.map(([path, next]) => [path, () => structuredClone(next)]));
        for (const sentence of verdict(encode(text))) expect(sentence).toMatch(/\.$/);
      }),
      settings,
    );
  });

  it('answer damaged bytes alike', () => {
    const damage = fc.array(fc.tuple(fc.nat(saved.length - 1), fc.nat(127)), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(damage, (each) => {
        const bytes = encode(saved);
        for (const [index, byte] of each) bytes[index] = byte;
        for (const sentence of verdict(bytes)) expect(sentence).toMatch(/\.$/);
      }),
      settings,
    );
  });

  it('notice a change to any number in a pattern', () => {
    const document = JSON.parse(saved);
    const numbers = paths.filter(
      (path) => path[0] === 'patterns' && typeof path.reduce((value, key) => value[key], document) === 'number',
    );
    const unnoticed = numbers.filter(
      (path) => verdict(encode(withEdits([[path, (old) => Number(old) + 1]]))).length === 0,
    );
    expect([numbers.length > 100, unnoticed]).toEqual([true, []]);
  });
});
