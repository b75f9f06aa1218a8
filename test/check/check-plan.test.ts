import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { everyEdge } from '../../src/model/geometry.js';
import type { Job } from '../../src/model/job.js';
import type { Piece, Plan } from '../../src/model/plan.js';
import { type JobSketch, jobOf, mm } from '../support/jobs.js';
import { above, beside, grid, planOf } from '../support/plans.js';

type Editable<Value> = { -readonly [Key in keyof Value]: Editable<Value[Key]> };
type Edit = (plan: Editable<Plan>) => unknown;
type Cut = Editable<Extract<Piece, { kind: 'cut' }>>;

/** Two plates, each with a strip of one shelf under a strip of two doors. */
function sound(rules: JobSketch['rules'] = {}): Plan {
  const job = jobOf({
    parts: [
      { name: 'door', length: 400, width: 300, quantity: 4, material: 'Oak' },
      { name: 'shelf', length: 600, width: 200, quantity: 2, material: 'Oak' },
    ],
    stock: [{ length: 1000, width: 800, quantity: 2, material: 'oak' }],
    rules: { kerf: 4, trim: 10, ...rules },
  });
  return planOf(job, [{ layout: above(grid(0, 2), grid(1)), count: 2 }]);
}

function faultsAfter(edit: Edit, plan = sound()): string {
  expect(checkPlan(plan)).toEqual([]);
  const edited = structuredClone(plan) as Editable<Plan>;
  edit(edited);
  return checkPlan(edited).join('\n');
}

const set = (target: object, fields: object) => Object.assign(target, fields);
const root = (plan: Editable<Plan>) => plan.patterns[0].tree as Cut;

describe('checkPlan, from the rectangles alone', () => {
  it.each<[string, Edit, RegExp]>([
    [
      'an overlap',
      (p) => set(p.patterns[0].placements[2], { x: mm(400) }),
      /"door" at \(10, 214\) and "door" at \(400, 214\) overlap/,
    ],
    ['a missing kerf', (p) => set(p.patterns[0].placements[2], { x: mm(414) - 1 }), /no room for the kerf of 4 mm/],
    ['a part in the trim', (p) => set(p.patterns[0].placements[0], { x: mm(9) }), /reaches into the trim/],
    ['a part off the plate', (p) => set(p.patterns[0].placements[0], { y: mm(700) }), /"shelf" .* outside the plate/],
    ['a stage too many', (p) => set(p.job.rules, { stages: 1 }), /parts need 2 stages, and the limit is 1/],
    ['the wrong first cut', (p) => set(p.job.rules, { firstCut: 'width' }), /first cut must run along the width/],
    ['an idle first stage', (p) => set(p.job.rules, { firstCut: 'width', stages: 2 }), /need 3 stages, counted from/],
    [
      'the wrong material',
      (p) => set(p.job.stock[0], { material: 'MDF' }),
      /needs the material Oak, but the plate is MDF/,
    ],
    ['two materials on a plate', (p) => set(p.job.parts[1], { thickness: mm(18) }), /two materials: Oak 18 mm and Oak/],
    ['an empty pattern', (p) => set(p.patterns[0], { placements: [] }), /Pattern 1 holds no part/],
    ['an unknown part', (p) => set(p.patterns[0].placements[0], { part: 2 }), /part index 2/],
    ['unknown stock', (p) => set(p.patterns[0], { stock: 1 }), /stock index 1/],
    ['half a plate', (p) => set(p.patterns[0], { count: 1.5 }), /count of 1.5/],
    ['a position that is no number', (p) => set(p.patterns[0].placements[0], { x: Number.NaN }), /no finite position/],
    ['an invalid job', (p) => set(p.job.rules, { kerf: -1 }), /kerf must be 0 or more/],
  ])('catches %s', (_, edit, fault) => expect(faultsAfter(edit)).toMatch(fault));

  it('catches a pinwheel, which no edge-to-edge cut parts', () => {
    const job = jobOf({ parts: [{ length: 200, width: 100, quantity: 4 }], stock: [{ length: 400, width: 300 }] });
    const placements = [
      { part: 0, x: 0, y: 0, rotated: false },
      { part: 0, x: mm(200), y: 0, rotated: true },
      { part: 0, x: mm(100), y: mm(200), rotated: false },
      { part: 0, x: 0, y: mm(100), rotated: true },
    ];
    const faults = faultsAfter((p) => set(p.patterns[0], { placements }), planOf(job, [{ layout: grid(0, 2, 2) }]));
    expect(faults).toMatch(/not guillotine: no edge-to-edge cut separates 4 parts/);
  });

  it('catches a turned part, unless the plate has no grain', () => {
    const job = jobOf({ parts: [{ length: 200, width: 100 }], stock: [{ length: 100, width: 200 }] });
    const plan = planOf(job, [{ layout: { item: 0, rotated: true, columns: 1, rows: 1 } }]);
    const grained: Edit = (p) => set(p.job.parts[0], { rotate: false });
    expect(faultsAfter((p) => set(p.job.rules, { rotate: false }), plan)).toMatch(/is turned, which the job forbids/);
    expect(faultsAfter(grained, plan)).toMatch(/is turned, which its grain forbids/);
    expect(faultsAfter((p) => [grained(p), set(p.job.stock[0], { grain: false })], plan)).toBe('');
  });

  it("holds a part to its stock row's own trim", () => {
    expect(faultsAfter((p) => set(p.job.stock[0], { trim: everyEdge(mm(11)) }))).toMatch(/into the trim/);
  });
});

describe('checkPlan, on the cut tree', () => {
  const withOffcut = () => sound({ minOffcut: { length: 200, width: 900 } });
  const offcut = (plan: Editable<Plan>) => root(plan).pieces[2];

  it.each<[string, Edit, RegExp]>([
    [
      'a root that is not the usable area',
      (p) => set(root(p), { x: 0 }),
      /does not start from the plate less its trim/,
    ],
    [
      'a gap that is not the kerf',
      (p) => set(root(p).pieces[1], { y: mm(315) }),
      /not parted edge to edge, one kerf apart/,
    ],
    ['a missing piece', (p) => root(p).pieces.pop(), /not parted edge to edge/],
    [
      'a placement that has moved',
      (p) => set(p.patterns[0].placements[2], { x: mm(11) }),
      /disagrees with the placement of "door"/,
    ],
    ['a part that it never frees', (p) => set(root(p).pieces[1], { kind: 'waste' }), /does not yield "door"/],
    ['a part that is not placed', (p) => p.patterns[0].placements.pop(), /not among the placements/],
  ])('catches %s', (_, edit, fault) => expect(faultsAfter(edit)).toMatch(fault));

  it('counts a cut that only frees waste from several parts as a stage', () => {
    // The leftover along the plate comes off first, so the three parts are parted in the second stage.
    const job = jobOf({ parts: [{ length: 300, width: 100, quantity: 3 }], stock: [{ length: 1000, width: 800 }] });
    const plan = planOf(job, [{ layout: grid(0, 3) }]);
    expect(faultsAfter((p) => set(p.job.rules, { stages: 1 }), plan)).toBe(
      'Pattern 1: the cut tree takes 2 stages, and the limit is 1.',
    );
    expect(faultsAfter((p) => set(p.job.rules, { firstCut: 'width' }), plan)).toMatch(
      /tree's first cut runs along the length/,
    );
  });

  it.each<[string, Edit, RegExp]>([
    [
      'too small',
      (p) => set(p.job.rules, { minOffcut: { length: mm(300), width: mm(300) } }),
      /below the smallest size/,
    ],
    ['not asked for', (p) => set(p.job.rules, { minOffcut: undefined }), /the job keeps none/],
    ['thrown away', (p) => set(offcut(p), { kind: 'waste' }), /large enough to be kept/],
    ['misnumbered', (p) => set(offcut(p), { number: 2 }), /not numbered from 1/],
  ])('catches an offcut that is %s', (_, edit, fault) => expect(faultsAfter(edit, withOffcut())).toMatch(fault));
});

describe('checkPlan, on quantities', () => {
  const oneShort =
    (cause: string): Edit =>
    (p) => [set(p.job.parts[0], { quantity: 5 }), set(p, { unplaced: [{ part: 0, quantity: 1, cause, reason: '' }] })];
  const anExtra: Edit = (p) => [
    set(p.patterns[0].placements[1], { extra: true }),
    set(p.job.parts[0], { quantity: 2, extra: 1 }),
  ];

  it.each<[string, Edit, RegExp]>([
    [
      'overdrawn stock',
      (p) => set(p.job.stock[0], { quantity: 1 }),
      /overdrawn: the plan uses 2 plates, and there are 1/,
    ],
    ['a part too many', (p) => set(p.job.parts[0], { quantity: 3 }), /"door"\): 1 too many \(4 made, 3 ordered\)/],
    ['a part too few', (p) => set(p.job.parts[1], { quantity: 3 }), /"shelf"\): 1 too few/],
    ['a wrong cause', oneShort('size'), /left out for the wrong cause/],
    [
      'a shortage with plates to spare',
      (p) => [oneShort('shortage')(p), set(p.job.stock[0], { quantity: 3 })],
      /plates to spare/,
    ],
    ['an extra too many', anExtra, /2 extra copies are made, and the order welcomes 1/],
    [
      'extras in place of ordered copies',
      (p) => [anExtra(p), set(p.job.parts[0], { quantity: 4, extra: 2 })],
      /ordered ones are missing/,
    ],
    [
      'a plate of extras',
      (p) => p.patterns[0].placements.map((each) => set(each, { extra: true })),
      /only extra copies/,
    ],
    ['a needless purchase', (p) => p.purchases.push({ stock: 0, quantity: 1 }), /nothing is left out/],
    [
      'a purchase of unknown stock',
      (p) => p.purchases.push({ stock: 4, quantity: 1 }),
      /plates to buy names a stock row/,
    ],
    [
      'bands that were not deducted',
      (p) => [set(p.job.rules, { deductBands: true }), set(p.job.parts[0], { bands: { l1: { thickness: 1 } } })],
      /less its edge bands/,
    ],
  ])('catches %s', (_, edit, fault) => expect(faultsAfter(edit)).toMatch(fault));

  it('accepts a true shortage', () => expect(faultsAfter(oneShort('shortage'))).toBe(''));
});

describe('checkPlan, on the figures', () => {
  it.each(['plates', 'cost', 'materialCost', 'setupCost', 'yield', 'cuts', 'cutLength', 'sawCycles'] as const)(
    'catches a wrong %s',
    (name) =>
      expect(faultsAfter((p) => set(p.summary, { [name]: p.summary[name] * 1.001 + 1e-3 }))).toContain(
        `gives ${name} as`,
      ),
  );

  it.each<[string, Edit, RegExp]>([
    ['a false claim of the minimum', (p) => set(p.summary, { optimal: true, lowerBound: 1 }), /gives optimal as true/],
    [
      'a bound without proof',
      (p) => set(p.summary, { optimal: true, lowerBound: 2 }),
      /claims a lower bound of 2, but its proofs show only 1/,
    ],
    ['a proof that is counted twice', (p) => p.proofs.push(p.proofs[0]), /counts a material a second time/],
    ['shares that do not add up', (p) => set(p.shares, { 0: p.shares[0] + 1e-6 }), /shares of Oak add up to/],
    ['a free part', (p) => set(p, { shares: [2, 0] }), /share of "shelf" is too small/],
    ['shares against the multipliers', (p) => set(p, { multipliers: [1, 5] }), /share of "shelf" is too small/],
    ['a missing share', (p) => p.shares.pop(), /one cost share and one multiplier/],
  ])('catches %s', (_, edit, fault) => {
    const job: Job = { ...sound().job, stock: [{ length: mm(2000), width: mm(800) }] };
    expect(faultsAfter(edit, planOf(job, [{ layout: beside(grid(0, 2), grid(1)), count: 2 }]))).toMatch(fault);
  });
});
