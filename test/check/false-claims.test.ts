import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import type { Proof } from '../../src/model/proof.js';
import { planDocument } from '../../src/write/plan-json.js';
import { jobOf, mm, randomJob } from '../support/jobs.js';
import { grid, planOf, randomPlan } from '../support/plans.js';
import { RELEASED, released, verdictOnDocument } from './released.js';

type Path = readonly string[];
type Document = ReturnType<typeof JSON.parse>;

/** Set FUZZ_RUNS for a long run. */
const settings = { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const EXTREMES = [0, 5e-324, 1e-310, 1e-100, 0.5, 2 ** 31, 2 ** 53, 1e100, 1e308, Number.MAX_VALUE];
const WORDS = {
  cause: ['size', 'trim', 'turning', 'material', 'rule', 'shortage'],
  kind: ['cut', 'part', 'offcut', 'waste'],
  along: ['length', 'width'],
  costUnit: ['plates', 'm2', 'price'],
};
/** What a plan says, as opposed to its job and its evidence. */
const CLAIMS = ['patterns', 'unplaced', 'purchases', 'summary', 'totals', 'shares'];

function leavesOf(value: unknown, path: Path): Path[] {
  if (typeof value !== 'object' || value === null) return [path];
  return Object.entries(value).flatMap(([key, inner]) => leavesOf(inner, [...path, key]));
}

const at = (document: Document, path: Path): Document => path.reduce((value, key) => value[key], document);

/** Values that are surely false in place of the one at `path`. */
function lies(document: Document, path: Path): unknown[] {
  const [value, owner, key] = [at(document, path), at(document, path.slice(0, -1)), path[path.length - 1]];
  if (key === 'reason') return [];
  if (key === 'rotated' && document.parts[owner.part].length === document.parts[owner.part].width) return [];
  if (typeof value === 'boolean') return [!value];
  if (typeof value === 'string') return (WORDS[key] ?? ['Teak']).filter((word) => word !== value);
  const others = [value + 1, value - 1, 1.001 * value + 0.01, ...EXTREMES, ...EXTREMES.map((each) => -each)].filter(
    (other) => Math.abs(other - value) > 1e-3,
  );
  if (key === 'lowerBound') return others.filter((other) => other > document.summary.cost);
  // A plate more is still enough, and another row may serve as well.
  if (path[0] === 'purchases' && key === 'quantity') return others.filter((other) => other < 1 || other > 1e6);
  if (path[0] === 'purchases' && key === 'stock') return others.filter((other) => !document.stock[other]);
  return others;
}

describe('a sound plan', () => {
  const made = Array.from({ length: 12 }, (_, seed) => planDocument(randomPlan(randomJob(seed), seed)));
  const documents = [...RELEASED.map(released), ...made].map((each) => JSON.parse(JSON.stringify(each)));

  it('passes as it is', () => {
    expect(documents.flatMap((document) => verdictOnDocument(document).faults)).toEqual([]);
  });

  it('fails once any one of its claims is made false', () => {
    const claims = documents.flatMap((document) =>
      CLAIMS.map((field) => ({
        document,
        paths: leavesOf(document[field], [field]).filter((path) => lies(document, path).length > 0),
      })).filter(({ paths }) => paths.length > 0),
    );
    const caught = fc.property(fc.nat(claims.length - 1), fc.nat(), fc.nat(), (claim, place, choice) => {
      const { document, paths } = claims[claim];
      const path = paths[place % paths.length];
      const choices = lies(document, path);
      const lie = choices[choice % choices.length];
      const forged = structuredClone(document);
      at(forged, path.slice(0, -1))[path[path.length - 1]] = lie;
      expect(verdictOnDocument(forged).faults, `${path.join('.')} = ${lie}`).not.toEqual([]);
    });
    fc.assert(caught, settings);
  });
});

describe('a bound above the true minimum', () => {
  // Two plates at 10 hold the order, and this plan pays 109.
  const job = jobOf({
    parts: [
      { length: 500, width: 500, quantity: 8 },
      { length: 5000, width: 5000, quantity: 0 },
    ],
    stock: [
      { length: 1000, width: 1000, cost: 10 },
      { length: 1100, width: 1100, cost: 100 },
      { length: 1050, width: 1050, cost: 99 },
    ],
  });
  const plan = planOf(
    job,
    [0, 2].map((bin) => ({ bin, layout: grid(0, 2, 2) })),
  );
  const claiming = (lowerBound: number, proofs: readonly Proof[]): string[] =>
    checkPlan({ ...plan, proofs, summary: { ...plan.summary, lowerBound, optimal: lowerBound === 109 } });

  it.each(EXTREMES.slice(1))('is refused, and the minimum itself passes, when a part is worth %d', (value) => {
    const proof: Proof = { kind: 'lp', parts: [0, 1], values: [value, 1], grid: mm(100), staged: false };
    expect(claiming(20, [proof])).toEqual([]);
    expect(claiming(109, [proof]).join()).toMatch(/its proofs show only 20/);
  });

  it('is refused whatever its proofs hold', () => {
    const number = fc.oneof(fc.constantFrom(...EXTREMES, Infinity, Number.NaN, -1), fc.double({ min: 0 }));
    const length = fc.oneof(
      number,
      fc.integer({ min: 1, max: 120 }).map((each) => mm(10 * each)),
    );
    const scale = fc.oneof(
      fc.constant({ kind: 'identity' }),
      fc.record({ kind: fc.constantFrom('threshold', 'steps'), capacity: length, size: length }),
    );
    const parts = fc.constantFrom([0], [0, 1], [1, 0], [0, 0], [1]);
    const values = fc.array(number, { minLength: 1, maxLength: 2 });
    const proof = fc.oneof(
      fc.record({ kind: fc.constant('area'), parts }),
      fc.record({ kind: fc.constant('dual-feasible'), parts, length: scale, width: scale }),
      fc.record({ kind: fc.constant('lp'), parts, values, grid: length, staged: fc.boolean() }),
    );
    const refused = fc.property(
      fc.array(proof, { maxLength: 2 }),
      fc.constantFrom(20 + 1e-12, 109),
      (proofs, bound) => {
        expect(claiming(bound, proofs as Proof[])).not.toEqual([]);
      },
    );
    fc.assert(refused, settings);
  });
});
