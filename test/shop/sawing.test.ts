import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import type { Plan } from '../../src/model/plan.js';
import { sawSteps } from '../../src/saw/saw-steps.js';
import { costPhrase, handlingPhrases } from '../../src/write/phrases.js';
import { mm } from '../support/jobs.js';
import { planned } from './planned.js';

const board = [{ length: 2800, width: 2070 }];
const withRules = (plan: Plan, rules: object): Plan => ({
  ...plan,
  job: { ...plan.job, rules: { ...plan.job.rules, ...rules } },
});

describe('work at the saw', () => {
  it('cuts four equal parts from one strip', async () => {
    const parts = [{ length: 36, width: 18, quantity: 4 }];
    const { summary } = await planned({
      unit: 'in',
      parts,
      stock: [{ length: 96, width: 48 }],
      rules: { kerf: 0.125 },
    });
    expect(summary).toMatchObject({ cuts: 5, pickups: 2, fenceMoves: 2 });
  });

  it.each([
    [703, 583],
    [583, 703],
    [2000, 300],
  ])('does not turn a lone part of %d x %d for nothing', async (length, width) => {
    const { patterns } = await planned({ parts: [{ length, width }], stock: board, rules: { kerf: 3 } });
    expect(patterns[0].placements[0].rotated).toBe(false);
  });

  it('times each book once, prices the time, and bounds it by one action for each part of a book', async () => {
    const parts = [{ length: 1400, width: 2070, quantity: 10 }];
    const times = { cutSeconds: 30, pickupSeconds: 20, fenceSeconds: 10, loadSeconds: 120 };
    const plan = await planned({
      parts,
      stock: [{ ...board[0], cost: 50 }],
      rules: { book: 2, hourCost: 40, ...times },
    });
    // Five plates are three books, each with one action of every kind: 3 x 180 s. The bound has 5 x 30 s.
    expect(plan.summary).toMatchObject({ cuts: 5, pickups: 5, fenceMoves: 5, sawMinutes: 9, sawCost: 6, cost: 256 });
    expect(plan.summary.lowerBound).toBeCloseTo(250 + 40 / 24, 9);
    expect(costPhrase(plan)).toBe('256 = 250 of material + 6 for 9 min at the saw');
    expect(checkPlan(withRules(plan, { hourCost: 41 })).join()).toContain('sawCost as 6');
    expect(checkPlan(withRules(plan, { cutSeconds: 31 })).join()).toContain('sawMinutes as 9');
  });

  it('never sets the fence past its reach, and says how many cuts must be marked', async () => {
    const parts = [
      { length: 2100, width: 560, quantity: 2, rotate: false },
      { length: 720, width: 320, quantity: 8 },
    ];
    const plan = await planned({ parts, stock: board, rules: { kerf: 4, trim: 10, maxFence: mm(1300) } });
    const steps = plan.patterns.flatMap((pattern) => sawSteps(plan.job, pattern));
    expect(steps.filter(({ guide, distance }) => guide === 'fence' && distance > mm(1300))).toEqual([]);
    const marks = steps.filter(({ guide }) => guide === 'mark');
    expect(new Set(marks.map(({ distance }) => distance))).toEqual(new Set([mm(2100)]));
    expect(handlingPhrases(plan)[2]).toMatch(new RegExp(`^${marks.length} cuts? to mark past the fence's reach`));
    expect(checkPlan(withRules(plan, { maxFence: mm(100) })).join()).toContain("past the fence's reach of 100 mm");
  });
});
