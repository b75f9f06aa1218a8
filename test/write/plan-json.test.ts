import { describe, expect, it } from 'vitest';
import { planDocument, planJson } from '../../src/write/plan-json.js';
import { jobOf } from '../support/jobs.js';
import { grid, planOf } from '../support/plans.js';

const job = jobOf({
  unit: 'in',
  parts: [{ name: 'side "A"\n', length: 22.0625, width: 0.3, quantity: 2, order: 'A-1' }],
  stock: [{ length: 96, width: 48 }],
  rules: { kerf: 0.125, trim: 0.1 },
});
const plan = planOf(job, [{ layout: grid(0, 2) }]);

describe('plan.json', () => {
  it("holds the fields that scripts rely on, in the job's unit and without float noise", () => {
    expect(JSON.parse(planJson(plan))).toMatchObject({
      format: 'platecut-plan',
      version: 1,
      unit: 'in',
      parts: [{ name: 'side "A"\n', length: 22.0625, width: 0.3, quantity: 2 }],
      stock: [{ length: 96, width: 48 }],
      patterns: [{ stock: 0, count: 1, placements: [{ part: 0, x: 0.1, y: 0.1, rotated: false }, { x: 22.2875 }] }],
      unplaced: [],
      summary: { plates: 1, cost: 1, lowerBound: 1, optimal: true },
      totals: { orders: [{ order: 'A-1', parts: 2, cost: 1 }] },
    });
  });

  it('is the document, with a line for each placement', () => {
    expect(JSON.parse(planJson(plan))).toEqual(planDocument(plan));
    expect(planJson(plan)).toMatch(/^ +\{"part":0,"x":0\.1,"y":0\.1,"rotated":false\},$/m);
  });
});
