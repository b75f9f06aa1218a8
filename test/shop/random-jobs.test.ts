import { expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { planJob } from '../../src/planner/plan-job.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { planJson } from '../../src/write/plan-json.js';
import { randomJob } from '../support/jobs.js';

it.each([...Array(25).keys()])(
  'a random job that mixes all rules passes the check once saved: seed %i',
  async (seed) => {
    const plan = await planJob(randomJob(seed), { effort: 0.01, seed });
    const saved = planFromDocument(JSON.parse(planJson(plan)));
    expect(saved).toEqual(plan);
    expect(checkPlan(saved)).toEqual([]);
  },
);
