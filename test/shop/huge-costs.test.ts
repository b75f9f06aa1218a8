import { expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { planJson } from '../../src/write/plan-json.js';
import { dice } from '../support/jobs.js';
import { planned } from './planned.js';

function dearJob(seed: number) {
  const { between, pick, maybe } = dice(seed);
  const price = () => between(1e5, 999_999) * 1e6 + between(0, 999_999) + pick([0, 0.99, 0.234567]);
  const materials = ['Oak', 'Ash', 'MDF'].slice(between(0, 2));
  const parts = Array.from({ length: between(1, 4) }, () => ({
    length: between(600, 1400),
    width: between(450, 1000),
    quantity: pick([3, 40, 77_777, 100_000_000]),
    material: pick(materials),
    order: pick(['A', 'B']),
  }));
  const stock = [
    { length: 2800, width: 2070, cost: price() },
    { length: 2440, width: 1220, cost: pick([price(), price(), 0.000001, undefined]), quantity: maybe(0.3, 1000) },
  ].slice(0, between(1, 2));
  return { parts, stock, rules: { setupCost: maybe(0.2, price()) ?? 0 } };
}

it.each([0, 1, 2, 3, 13, 29, 30, 55, 64, 67, 78])(
  'a total past 2^53 ticks is planned, and passes the check once saved: seed %i',
  async (seed) => {
    const plan = await planned(dearJob(seed));
    expect(plan.warnings.join()).not.toContain('search thread');
    expect(checkPlan(planFromDocument(JSON.parse(planJson(plan))))).toEqual([]);
  },
);
