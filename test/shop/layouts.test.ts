import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { booksOf, layoutsOf } from '../../src/model/layouts.js';
import type { Pattern, Plan } from '../../src/model/plan.js';
import { planId } from '../../src/model/plan-id.js';
import { keptOffcuts } from '../../src/model/totals.js';
import { readPlan } from '../../src/read/plan/read-plan.js';
import { planJson } from '../../src/write/plan-json.js';
import { type JobSketch, jobOf, randomJob } from '../support/jobs.js';
import { grid, planOf, randomPlan } from '../support/plans.js';
import { planned } from './planned.js';

const stock = [{ length: 1000, width: 500 }];
const rows = (count: number, length: number) => Array.from({ length: count }, () => ({ length, width: 500 }));

/** Six rows of one size, two on a plate. */
function threeAlike(rules: JobSketch['rules']): Plan {
  return planOf(jobOf({ parts: rows(6, 450), stock, rules }), [{ layout: grid(0, 2), count: 3 }]);
}

function edited(plan: Plan, index: number, change: Partial<Pattern>): Plan {
  return { ...plan, patterns: plan.patterns.with(index, { ...plan.patterns[index], ...change }) };
}

describe('patterns that differ only in their names', () => {
  it('are one layout, sawn in shared books', async () => {
    const plan = await planned({ parts: [...rows(4, 990), ...rows(6, 600)], stock, rules: { book: 5 } });
    expect(plan.patterns.map(({ layout }) => layout)).toEqual([1, 1, 1, 1, 2, 2, 2, 2, 2, 2]);
    expect(plan.summary.sawCycles).toBe(3);
    const books = layoutsOf(plan).flatMap((layout) => [...booksOf(plan, layout)]);
    expect(books.map((book) => book.map(({ number }) => number).join())).toEqual(['1,2,3,4', '5,6,7,8,9', '10']);
  });

  it('pay for one set-up, and the bound knows it', async () => {
    const { summary } = await planned({ parts: rows(6, 450), stock, rules: { setupCost: 2 } });
    expect(summary).toMatchObject({ plates: 3, setupCost: 2, cost: 5, lowerBound: 5 });
  });

  it('are not split by extras when set-ups cost something', async () => {
    const parts = [...rows(4, 900), { length: 100, width: 500, quantity: 0, extra: 2 }];
    expect(layoutsOf(await planned({ parts, stock, rules: { setupCost: 1 } }))).toHaveLength(1);
  });

  it('yield the same offcut', () => {
    const plan = threeAlike({ minOffcut: { length: 100, width: 100 } });
    expect(checkPlan(plan)).toEqual([]);
    expect(keptOffcuts(plan)).toMatchObject([{ number: 1, quantity: 3 }]);
  });

  it('stay apart in different materials', async () => {
    const parts = ['Oak', 'MDF'].map((material) => ({ length: 900, width: 500, material }));
    expect((await planned({ parts, stock, rules: { book: 2 } })).summary.sawCycles).toBe(2);
  });
});

describe('the check of layouts', () => {
  const plan = threeAlike({ book: 2, setupCost: 1 });

  it('counts each pattern alone in a plan that numbers no layouts', () => {
    const patterns = plan.patterns.map((pattern) => ({ ...pattern, layout: undefined }));
    const summary = { ...plan.summary, sawCycles: 3, sawMinutes: 5.1, setupCost: 3, cost: 6, lowerBound: 6 };
    expect(checkPlan(plan)).toEqual([]);
    expect(checkPlan({ ...plan, patterns, summary })).toEqual([]);
    expect(checkPlan({ ...plan, patterns }).join()).toMatch(/sawCycles as 2, but the patterns make it 3/);
  });

  it('refuses numbers that are out of order or missing', () => {
    expect(checkPlan(edited(plan, 1, { layout: 2 })).join()).toMatch(/Pattern 3 has layout 1, but layouts are/);
    expect(checkPlan(edited(plan, 0, { layout: undefined })).join()).toMatch(/Pattern 1 has no layout/);
  });

  it('refuses one layout for plates that are cut differently', async () => {
    const two = await planned({ parts: [...rows(1, 900), ...rows(1, 800)], stock });
    expect(checkPlan(edited(two, 1, { layout: 1 }))).toEqual([
      'Patterns 1 and 2 share layout 1, but are not cut alike.',
    ]);
  });

  it('refuses one layout for two materials', async () => {
    const two = await planned({ parts: ['Oak', 'MDF'].map((material) => ({ ...rows(1, 900)[0], material })), stock });
    expect(checkPlan(edited(two, 1, { layout: 1 }))).toEqual([
      'Patterns 1 and 2 share layout 1, but not their plates.',
    ]);
  });
});

describe("a plan's ID", () => {
  it('survives saving and a new title, and differs between plans', () => {
    const plans = Array.from({ length: 20 }, (_, seed) => randomPlan(randomJob(seed), seed));
    for (const plan of plans) {
      const titled = { ...plan, job: { ...plan.job, title: 'Hall' } };
      const saved = readPlan(new TextEncoder().encode(planJson(titled)), 'plan.json');
      expect([planId(saved), saved.job.title]).toEqual([planId(plan), 'Hall']);
      expect(planId(plan)).toMatch(/^[0-9A-Z]{3}-[0-9A-Z]{3}$/);
    }
    expect(new Set(plans.map(planId)).size).toBe(plans.length);
  });

  it('changes when two parts swap places', () => {
    const plan = threeAlike({});
    const [a, b] = plan.patterns[0].placements;
    const placements = [
      { ...a, part: b.part },
      { ...b, part: a.part },
    ];
    expect(planId(edited(plan, 0, { placements }))).not.toBe(planId(plan));
  });
});
