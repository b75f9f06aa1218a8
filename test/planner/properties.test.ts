import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { planJob } from '../../src/planner/plan-job.js';
import { readPlan } from '../../src/read/plan/read-plan.js';
import { planJson } from '../../src/write/plan-json.js';
import { withFurtherRules } from '../support/further-rules.js';
import { jobOf, randomJob } from '../support/jobs.js';
import { leastCost } from './brute-force.js';

const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const material = fc.constantFrom(undefined, undefined, 'Oak', 'MDF');

/** At most six copies, under any mix of rules. */
const tinyJob = fc.record({
  parts: fc
    .array(
      fc.record({
        length: between(2, 13),
        width: between(2, 11),
        quantity: between(1, 3),
        rotate: sometimes(fc.boolean()),
        priority: sometimes(between(0, 2)),
        material,
      }),
      { minLength: 1, maxLength: 4 },
    )
    .filter((parts) => parts.reduce((sum, part) => sum + part.quantity, 0) <= 6),
  stock: fc.array(
    fc.record({
      length: between(10, 22),
      width: between(9, 18),
      cost: sometimes(between(0, 9)),
      quantity: sometimes(between(1, 3)),
      offcut: sometimes(fc.boolean()),
      grain: sometimes(fc.boolean()),
      rotate: sometimes(fc.boolean()),
      material,
    }),
    { minLength: 1, maxLength: 3 },
  ),
  rules: fc.record({
    kerf: between(0, 1),
    trim: between(0, 1),
    stages: sometimes(between(1, 3)),
    rotate: fc.boolean(),
    firstCut: sometimes(fc.constantFrom('length', 'width')),
    oversize: fc.constantFrom(0, 0, 0, 1),
    offcutValue: sometimes(fc.constantFrom(0, 50)),
    setupCost: fc.constantFrom(0, 0, 0, 0.5),
  }),
});

const quickly = { effort: 0.004 };

test('the bound is never above the true optimum, and the plan nearly always meets it', async () => {
  const outcomes = [];
  const property = fc.asyncProperty(tinyJob, async (sketch) => {
    const job = jobOf(sketch);
    const { summary, unplaced, proofs } = await planJob(job, quickly);
    const made = job.parts.map((part) => part.quantity);
    for (const { part, quantity } of unplaced) made[part] -= quantity;
    const optimum = leastCost(job, made);
    expect(summary.lowerBound).toBeLessThanOrEqual(optimum);
    expect(summary.cost).toBeGreaterThanOrEqual(optimum);
    outcomes.push({ met: summary.cost === optimum, kinds: proofs.map((proof) => proof.kind) });
  });
  await fc.assert(property, { seed: 1, numRuns: 250 });
  expect(outcomes.filter(({ met }) => met).length).toBeGreaterThanOrEqual(235);
  expect(new Set(outcomes.flatMap(({ kinds }) => kinds))).toEqual(
    new Set(['area', 'dual-feasible', 'lp', 'refutation']),
  );
});

test('a proven cost is the same in any row order and any unit', async () => {
  let compared = 0;
  const property = fc.asyncProperty(tinyJob, async (sketch) => {
    const tenth = (row) => ({ ...row, length: row.length / 10, width: row.width / 10 });
    const changed = {
      unit: 'cm' as const,
      parts: sketch.parts.map(tenth).reverse(),
      stock: sketch.stock.map(tenth).reverse(),
      rules: {
        ...sketch.rules,
        kerf: sketch.rules.kerf / 10,
        trim: sketch.rules.trim / 10,
        oversize: sketch.rules.oversize / 10,
      },
    };
    const plans = [await planJob(jobOf(sketch), quickly), await planJob(jobOf(changed), quickly)];
    if (!plans.every((plan) => plan.summary.optimal && plan.unplaced.every(({ cause }) => cause !== 'shortage')))
      return;
    compared++;
    expect(plans[1].summary.cost).toBe(plans[0].summary.cost);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
  expect(compared).toBeGreaterThan(25);
});

test('every plan passes its check, with no search lost, and reads back equal', async () => {
  const property = fc.asyncProperty(
    fc.nat(),
    fc.constantFrom('auto', 'highs'),
    between(1, 2),
    fc.boolean(),
    async (seed, lp, threads, hasFurtherRules) => {
      const job = hasFurtherRules ? withFurtherRules(randomJob(seed), seed) : randomJob(seed);
      const plan = await planJob(job, { effort: 0.02, lp, threads });
      expect(plan.warnings.join()).not.toContain('search thread');
      const saved = readPlan(new TextEncoder().encode(planJson(plan)), 'plan.json');
      expect(checkPlan(saved)).toEqual([]);
      expect(saved).toEqual(plan);
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 40 });
});
