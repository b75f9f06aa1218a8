import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { totalFaults } from '../../src/check/totals.js';
import { tariffOf } from '../../src/model/cost.js';
import { type Job, mayTurn, trimOf } from '../../src/model/job.js';
import { stockAfter } from '../../src/model/stock-after.js';
import { copiesMade } from '../../src/model/totals.js';
import { planJob } from '../../src/planner/plan-job.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { planJson } from '../../src/write/plan-json.js';
import { planned } from '../shop/planned.js';
import { dice, jobOf, mm } from '../support/jobs.js';
import { halves, leastCost } from './brute-force.js';

const bar = (length: number) => ({ length, width: 0, bar: true });
const roll = (width: number, length = 0) => ({ length, width, roll: true });
const lengths = (...rows: number[][]) => rows.map(([length, quantity]) => ({ length, width: 0, quantity }));

/** The least cost of all the parts on endless rolls, by trying every way to share them among sections, and every tree. */
function leastOnRolls(job: Job): number {
  const { kerf } = job.rules;
  const { plate, run, ticks } = tariffOf(job);
  const outlines = (some: number[]): number[][] => {
    const part = job.parts[some[0]];
    if (some.length === 1)
      return [
        [part.length, part.width],
        ...(mayTurn(part, job.stock[0], job.rules) ? [[part.width, part.length]] : []),
      ];
    return halves(some)
      .filter(([, other]) => other.length > 0)
      .flatMap(([one, other]) =>
        outlines(one).flatMap((a) =>
          outlines(other).flatMap((b) => [
            [a[0] + kerf + b[0], Math.max(a[1], b[1])],
            [Math.max(a[0], b[0]), a[1] + kerf + b[1]],
          ]),
        ),
      );
  };
  const section = (some: number[]): number =>
    job.stock.reduce((least, row, index) => {
      const { left, right, bottom, top } = trimOf(row, job.rules);
      const fitting = outlines(some).filter(([, y]) => y + bottom + top <= row.width);
      return Math.min(least, ...fitting.map(([x]) => Math.ceil(((x + left + right) * plate[index]) / run)));
    }, Infinity);
  const least = (parts: number[]): number =>
    parts.length === 0 ? 0 : Math.min(...halves(parts).map(([some, rest]) => section(some) + least(rest)));
  return least(job.parts.flatMap(({ quantity }, part) => Array(quantity).fill(part))) / ticks;
}

describe('against brute force', () => {
  it('bars: the bound is never above the optimum, and the plan meets it', async () => {
    let proven = 0;
    for (let seed = 0; seed < 30; seed++) {
      const { between, maybe } = dice(seed);
      const job = jobOf({
        parts: lengths(...Array.from({ length: 3 }, () => [between(3, 17), between(1, 2)])),
        stock: Array.from({ length: between(1, 2) }, () => ({
          ...bar(between(15, 30)),
          cost: maybe(0.5, between(1, 9)),
          quantity: maybe(0.3, between(1, 3)),
        })),
        rules: { kerf: between(0, 1), trim: between(0, 1) },
      });
      const plan = await planJob(job, { effort: 0.002 });
      expect(plan.summary.cost, `seed ${seed}`).toBe(leastCost(job, copiesMade(plan).ordered));
      expect(plan.summary.lowerBound).toBeLessThanOrEqual(plan.summary.cost);
      proven += Number(plan.summary.optimal);
    }
    expect(proven).toBeGreaterThan(20);
  });

  it('rolls: the bound is never above the optimum, and the plan nearly always meets it', async () => {
    let met = 0;
    for (let seed = 0; seed < 20; seed++) {
      const { between, maybe } = dice(seed);
      const job = jobOf({
        parts: Array.from({ length: 3 }, (_, row) => ({
          length: between(3, 14),
          width: between(3, 10),
          quantity: row === 0 ? 2 : 1,
          rotate: maybe(0.3, false),
        })),
        stock: Array.from({ length: between(1, 2) }, () => ({
          ...roll(between(12, 22)),
          cost: maybe(0.5, 1000 * between(1, 5)),
        })),
        rules: { kerf: between(0, 1), trim: between(0, 1) },
      });
      const [{ summary }, optimum] = [await planJob(job, { effort: 0.004 }), leastOnRolls(job)];
      expect(summary.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(optimum);
      expect(summary.lowerBound).toBeGreaterThan(0.5 * optimum);
      expect(summary.cost).toBeGreaterThanOrEqual(optimum);
      met += Number(summary.cost === optimum);
    }
    expect(met).toBeGreaterThanOrEqual(16);
  });
});

it.each([...Array(16).keys()])(
  'plates, bars and rolls under mixed rules pass the check once saved: seed %i',
  async (seed) => {
    const { between, pick, maybe } = dice(seed);
    const common = () => ({ quantity: between(1, 12), priority: maybe(0.3, between(1, 3)), extra: maybe(0.2, 4) });
    const priced = maybe(0.5, true);
    const job = jobOf({
      parts: [
        ...Array.from({ length: between(1, 4) }, () => ({ length: between(100, 2500), width: 0, ...common() })),
        ...Array.from({ length: between(1, 4) }, () => ({
          length: between(100, 1500),
          width: between(100, 900),
          ...common(),
        })),
      ],
      stock: [
        { ...bar(6000), cost: priced && 20, quantity: maybe(0.5, between(0, 3)) },
        { ...bar(between(500, 3000)), offcut: true, quantity: 1 },
        { ...roll(1250, pick([0, 2000, 250_000])), cost: priced && 9.5, quantity: maybe(0.3, 2) },
        ...(maybe(0.5, [{ length: 2000, width: 1000, quantity: 2 }]) ?? []),
      ],
      rules: {
        kerf: pick([0, 3.2]),
        trim: pick([0, 10]),
        stages: pick([undefined, 1, 2, 3]),
        firstCut: maybe(0.3, pick(['length', 'width'] as const)),
        minOffcut: maybe(0.5, { length: 400, width: pick([0, 200]) }),
        setupCost: maybe(0.2, 1) ?? 0,
      },
    });
    const plan = await planJob(job, { effort: 0.004 });
    const saved = JSON.parse(planJson(plan));
    expect([saved.version, plan.warnings.join()]).toEqual([2, expect.not.stringContaining('search thread')]);
    expect(planFromDocument(saved)).toEqual(plan);
    expect([...checkPlan(planFromDocument(saved)), ...totalFaults(plan, saved.totals)]).toEqual([]);
  },
);

describe('bars', () => {
  it('lose the trim at each end and a kerf between parts, and keep a long leftover', async () => {
    const rules = { kerf: 4, trim: 10, minOffcut: { length: 600, width: 300 } };
    const plan = await planned({ parts: lengths([1000, 2], [1500, 1]), stock: [bar(6000)], rules });
    expect(plan.patterns[0].placements.map(({ x }) => x)).toEqual([10, 1514, 2518].map(mm));
    expect(stockAfter(plan)[1]).toMatchObject({ length: mm(2468), width: 0, bar: true, offcut: true });
  });

  it('are filled exactly where that is possible: 30 bars that were each cut in three', async () => {
    const { between } = dice(1);
    const thirds = Array.from({ length: 30 }, () => [between(380, 490), between(250, 255)]).flatMap(([a, b]) => [
      a,
      b,
      1000 - a - b,
    ]);
    const job = jobOf({ parts: lengths(...thirds.map((length) => [length, 1])), stock: [bar(1000)] });
    expect((await planJob(job, { effort: 4 })).summary).toMatchObject({ plates: 30, optimal: true });
  });

  it('are never shared by two profiles, and a part with a width draws a warning', async () => {
    const parts = [70, 95].map((width) => ({ length: 1000, width, material: 'Pine' }));
    const plan = await planned({ parts, stock: [{ ...bar(3000), material: 'Pine' }] });
    expect([plan.summary.plates, plan.warnings]).toEqual([2, [expect.stringMatching(/taken for bars/)]]);
    expect([...totalFaults(plan, JSON.parse(planJson(plan)).totals)]).toEqual([]);
  });

  it('never take a panel in silence', async () => {
    const [parts, plate] = [lengths([700, 1]), { length: 2800, width: 2070 }];
    expect(() => jobOf({ parts, stock: [plate] })).toThrow(/width/);
    expect((await planned({ parts, stock: [plate, bar(3000)] })).warnings).toEqual([expect.stringMatching(/no width/)]);
  });
});

describe('rolls', () => {
  const sheets = [{ length: 1000, width: 800, quantity: 10, rotate: false }];

  it('cost their length, which one size proves', async () => {
    const { summary } = await planned({ parts: sheets, stock: [roll(1700)] });
    expect(summary).toMatchObject({ cost: 5000, costUnit: 'length', optimal: true });
  });

  it('give no section longer than the longest cut, and lose a kerf behind each', async () => {
    const plan = await planned({ parts: sheets, stock: [roll(1700, 250_000)], rules: { kerf: 3, maxCut: 1900 } });
    expect(plan.patterns).toMatchObject([{ count: 5, length: mm(1000) }]);
    expect(stockAfter(plan)[0].length).toBe(mm(250_000 - 5 * 1003));
  });

  it('are each cut alone, and what they lack is to be bought by length', async () => {
    const plan = await planned({ parts: sheets, stock: [{ ...roll(1700, 1900), quantity: 2 }] });
    expect(plan.unplaced).toMatchObject([{ quantity: 6, cause: 'shortage' }]);
    expect(plan.purchases).toMatchObject([{ quantity: 1, length: mm(3000) }]);
  });
});

describe('the check refuses', () => {
  const parts = [{ length: 1000, width: 800, quantity: 4 }];

  it('a roll that is overdrawn, a section without a length, and a bound that the knapsack does not show', async () => {
    const plan = await planned({ parts, stock: [roll(1700, 9000)], rules: { maxCut: 1700, rotate: false } });
    const faults = (change) => checkPlan({ ...plan, ...change }).join();
    expect(faults({ job: { ...plan.job, stock: [{ ...plan.job.stock[0], length: mm(1999) }] } })).toMatch(/overdrawn/);
    expect(faults({ patterns: [{ ...plan.patterns[0], length: undefined }] })).toMatch(/must have a length/);
    expect(faults({ proofs: [{ ...plan.proofs[0], values: [0] }] })).toMatch(/proofs show only 0/);
  });

  it('parts that overlap on a bar', async () => {
    const plan = await planned({ parts: lengths([1000, 2]), stock: [bar(3000)] });
    const [pattern] = plan.patterns;
    const placements = pattern.placements.map((placement) => ({ ...placement, x: placement.x / 2 }));
    expect(checkPlan({ ...plan, patterns: [{ ...pattern, placements }] }).join()).toMatch(/overlap/);
  });
});
