import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../src/check/check-plan.js';
import type { Plan } from '../../../src/model/plan.js';
import { areaAccount } from '../../../src/model/totals.js';
import type { Layout } from '../../../src/pattern/layout.js';
import { sawSteps } from '../../../src/saw/saw-steps.js';
import { type JobSketch, jobOf, mm, randomJob } from '../../support/jobs.js';
import { above, beside, grid, planOf, randomPlan, sizesOf } from '../../support/plans.js';

const stock = [{ length: 1000, width: 800 }];

function checked(plan: Plan): Plan {
  expect(checkPlan(plan)).toEqual([]);
  return plan;
}

function onePlate(parts: JobSketch['parts'], layout: Layout, rules?: JobSketch['rules']) {
  return checked(planOf(jobOf({ parts, stock, rules }), [{ layout }])).patterns[0];
}

const rowsOf = ({ patterns }: Plan) =>
  patterns.map(({ count, placements }) => `${count} x ${placements.map(({ part }) => part).join('')}`);

describe('laying out', () => {
  it('starts inside the trim and leaves a kerf between neighbours', () => {
    const { placements } = onePlate([{ length: 400, width: 300, quantity: 4 }], grid(0, 2, 2), { kerf: 4, trim: 10 });
    expect(placements.map(({ x, y }) => `${x / 1e6} ${y / 1e6}`).sort()).toEqual([
      '10 10',
      '10 314',
      '414 10',
      '414 314',
    ]);
  });

  it('ends in a waste piece without thickness where the blade takes the last sliver', () => {
    const pattern = onePlate([{ length: 998, width: 800 }], grid(0), { kerf: 4 });
    expect(pattern.tree).toMatchObject({ pieces: [{ kind: 'part' }, { kind: 'waste', x: mm(1000), length: 0 }] });
  });

  it('puts equal strips side by side, thinnest first', () => {
    const parts = [
      { length: 1000, width: 100, quantity: 2 },
      { length: 990, width: 250 },
    ];
    const { placements } = onePlate(parts, above(grid(0), grid(1), grid(0)));
    expect(placements.map(({ part }) => part)).toEqual([0, 0, 1]);
  });

  it('spends a further turn on joining two leftovers only for an offcut that is kept', () => {
    const parts = [
      { length: 400, width: 100 },
      { length: 500, width: 800 },
    ];
    const layout = beside(grid(0), grid(1));
    expect(sizesOf(onePlate(parts, layout), 'waste')).toEqual(['400x700', '100x800']);
    expect(sizesOf(onePlate(parts, layout, { minOffcut: { length: 300, width: 300 } }), 'offcut')).toEqual(['500x700']);
  });

  it('takes a narrow strip off first, and leaves the scrap on the wide rest', () => {
    const parts = [
      { length: 60, width: 780 },
      { length: 300, width: 400, quantity: 3 },
      { length: 400, width: 370, quantity: 2 },
    ];
    const job = jobOf({ parts, stock, rules: { kerf: 4, trim: 10 } });
    const [pattern] = checked(planOf(job, [{ layout: beside(above(grid(1, 3), grid(2, 2)), grid(0)) }])).patterns;
    const settings = sawSteps(job, pattern).flatMap((step) => (step.trimming ? [] : step.distance / mm(1)));
    expect(settings).toEqual([60, 370, 400, 400, 300]);
  });

  it('moves a roomy strip to the far end, where the scrap there enlarges its offcut', () => {
    const parts = [
      { length: 700, width: 300 },
      { length: 200, width: 500 },
      { length: 250, width: 800 },
    ];
    const pattern = onePlate(parts, beside(above(grid(0), grid(1)), grid(2)), {
      minOffcut: { length: 300, width: 300 },
    });
    expect(sizesOf(pattern, 'offcut')).toEqual(['550x500']);
  });

  it('frees the larger leftover first, as far as the stages allow', () => {
    const parts = [{ length: 300, width: 100, quantity: 3 }];
    expect(sizesOf(onePlate(parts, grid(0, 3), { stages: 2 }), 'waste')).toEqual(['100x100', '1000x700']);
    expect(sizesOf(onePlate(parts, grid(0, 3), { stages: 1 }), 'waste')).toEqual([
      '300x700',
      '300x700',
      '300x700',
      '100x800',
    ]);
  });

  it('turns a grid round when that frees more in two stages', () => {
    const pattern = onePlate([{ length: 200, width: 350, quantity: 4 }], grid(0, 2, 2), { stages: 2 });
    expect(sizesOf(pattern, 'waste')).toContain('600x800');
  });

  it('prefers an offcut that can be kept to a larger leftover that cannot', () => {
    const pattern = onePlate([{ length: 700, width: 520 }], grid(0), { minOffcut: { length: 800, width: 300 } });
    expect(sizesOf(pattern, 'offcut')).toEqual(['300x800']);
  });

  it('trims neighbours of one width with one cut', () => {
    const parts = [
      { length: 400, width: 800 },
      { length: 200, width: 780, quantity: 3 },
    ];
    expect(sizesOf(onePlate(parts, beside(grid(0), grid(1, 3))), 'waste')).toEqual(['600x20']);
  });
});

describe('naming and merging', () => {
  const equalRows = (...quantities: number[]) =>
    jobOf({ parts: quantities.map((quantity) => ({ length: 500, width: 400, quantity })), stock });

  it('keeps one pattern where each row divides over its plates', () => {
    expect(rowsOf(checked(planOf(equalRows(3, 9), [{ layout: grid(0, 2, 2), count: 3 }])))).toEqual(['3 x 0111']);
  });

  it('splits off no more plates than the rows force, whatever the count', () => {
    const plan = checked(planOf(equalRows(6_000_001, 1_999_999), [{ layout: grid(0, 2, 2), count: 2_000_000 }]));
    expect(rowsOf(plan)).toEqual(['1999999 x 0001', '1 x 0000']);
  });

  it('gives a row to the plates that use it up exactly', () => {
    const plan = checked(
      planOf(equalRows(12, 5), [
        { layout: grid(0), count: 5 },
        { layout: grid(0, 2, 2), count: 3 },
      ]),
    );
    expect(rowsOf(plan)).toEqual(['3 x 0000', '5 x 1']);
  });

  it('merges layouts that come to the same', () => {
    const layouts = [grid(0, 2, 2), beside(grid(0, 1, 2), grid(0, 1, 2)), above(grid(0, 2), beside(grid(0), grid(0)))];
    expect(
      rowsOf(
        checked(
          planOf(
            equalRows(12),
            layouts.map((layout) => ({ layout })),
          ),
        ),
      ),
    ).toEqual(['3 x 0000']);
  });

  it('puts large counts first and the emptiest plate last', () => {
    const runs = [{ layout: grid(0), count: 2 }, { layout: grid(0, 2, 2) }, { layout: grid(0, 2), count: 3 }];
    expect(rowsOf(checked(planOf(equalRows(12), runs)))).toEqual(['3 x 00', '1 x 0000', '2 x 0']);
  });
});

describe('random layouts under random rules', () => {
  it('pass the check, share the cost exactly and account for all area', () => {
    for (let seed = 0; seed < 120; seed++) {
      const plan = randomPlan(randomJob(seed), seed);
      expect(checkPlan(plan), `seed ${seed}`).toEqual([]);
      expect(
        plan.shares.reduce((sum, share) => sum + share, 0),
        `seed ${seed}`,
      ).toBe(plan.summary.materialCost);
      const { plates, ...uses } = areaAccount(plan);
      expect(Object.values(uses).reduce((sum, area) => sum + area, 0)).toBeCloseTo(plates, 9);
    }
  });
});
