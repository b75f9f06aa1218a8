import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { planJob } from '../../src/planner/plan-job.js';
import { planFromDocument } from '../../src/read/plan/read-plan.js';
import { sawSteps } from '../../src/saw/saw-steps.js';
import { planJson } from '../../src/write/plan-json.js';
import { onOtherStock, withFurtherRules } from '../support/further-rules.js';
import { jobOf, mm, randomJob } from '../support/jobs.js';
import { sizesOf } from '../support/plans.js';
import { planned } from './planned.js';

const stock = [{ length: 1000, width: 500 }];

describe('strips', () => {
  it('are cut wider than a narrow part', async () => {
    const rules = { firstCut: 'length', minStrip: 100, rotate: false } as const;
    const [{ tree }] = (await planned({ parts: [{ length: 900, width: 40 }], stock, rules })).patterns;
    expect(tree).toMatchObject({ along: 'length', pieces: [{ width: mm(100) }, { kind: 'waste' }] });
  });

  it('hold several narrow parts where the stages allow', async () => {
    const parts = [{ length: 900, width: 50, quantity: 10 }];
    const plates = async (stages: number) =>
      (await planned({ parts, stock, rules: { firstCut: 'length', minStrip: 100, stages } })).summary.plates;
    expect([await plates(3), await plates(2)]).toEqual([1, 2]);
  });

  it('run the way that keeps them narrow enough', async () => {
    const parts = [{ length: 450, width: 120, quantity: 8, rotate: false }];
    const { patterns } = await planned({ parts, stock, rules: { maxStrip: 200 } });
    expect(patterns).toMatchObject([{ count: 1, tree: { along: 'length' } }]);
  });
});

it('widens a strip rather than leave a sliver in it', async () => {
  const parts = [300, 295].map((width) => ({ length: 500, width, rotate: false }));
  const { patterns } = await planned({ parts, stock, rules: { minWaste: 20, firstCut: 'length' } });
  expect(patterns).toHaveLength(1);
  for (const size of sizesOf(patterns[0], 'waste'))
    expect(Math.min(...size.split('x').map(Number))).toBeGreaterThan(19);
});

it('cuts a long plate across before it trims the long edges', async () => {
  const rules = { kerf: 4, trim: 10, maxCut: 520, minOffcut: { length: 100, width: 100 } };
  const { job, patterns } = await planned({ parts: [{ length: 200, width: 230, quantity: 3 }], stock, rules });
  const lengths = sawSteps(job, patterns[0]).map(({ along, cuts }) => cuts[0].band[along]);
  expect(Math.max(...lengths)).toBe(mm(500));
  expect(sizesOf(patterns[0], 'offcut')).not.toEqual([]);
});

it.each([
  [{ maxStrip: 300 }, 'strips of at most 300 mm (--max-strip)'],
  [{ minStrip: 600, firstCut: 'length' }, 'strips of at least 600 mm (--min-strip)'],
  [{ minWaste: 20 }, 'waste of at least 20 mm (--min-waste)'],
  [{ maxCut: 450 }, 'cuts of at most 450 mm (--max-cut)'],
] as const)('names the limit %o when it keeps a part off', async (rules, words) => {
  const { unplaced } = await planned({ parts: [{ length: 990, width: 400 }], stock, rules });
  expect(unplaced).toMatchObject([{ part: 0, cause: 'rule', reason: expect.stringContaining(words) }]);
});

it('refuses limits that contradict each other', () => {
  expect(() => jobOf({ parts: stock, stock, rules: { minStrip: 9, maxStrip: 8 } })).toThrow('narrowest strip');
});

describe('open stacks', () => {
  const parts = [700, 300, 600, 400].map((length) => ({ length, width: 500, quantity: 3, rotate: false }));

  it('cost plates only when they are too few', async () => {
    const plates = async (maxStacks: number) => (await planned({ parts, stock, rules: { maxStacks } })).summary.plates;
    // Alone the four rows take 3, 1, 3 and 2 plates; in pairs they fill six.
    expect([await plates(1), await plates(2)]).toEqual([9, 6]);
  });

  it('leave no room for the extras of a further row', async () => {
    const extras = async (maxStacks: number) => {
      const spare = { length: 100, width: 100, quantity: 0, extra: 1 };
      const { patterns } = await planned({ parts: [parts[0], spare], stock, rules: { maxStacks } });
      return patterns.flatMap(({ placements }) => placements).filter(({ extra }) => extra).length;
    };
    expect([await extras(1), await extras(2)]).toEqual([0, 1]);
  });

  it('stay within their limit beside locked patterns', async () => {
    const job = jobOf({ parts, stock, rules: { maxStacks: 3 } });
    const { patterns } = await planJob(job, { effort: 0.005 });
    const plan = await planJob(job, { effort: 0.005, locked: { job, patterns: [{ ...patterns[0], count: 1 }] } });
    expect(plan.patterns[0].locked).toBe(true);
    expect(plan.unplaced).toEqual([]);
  });
});

it.each((['plate', 'bar', 'roll'] as const).flatMap((kind) => [1, 2, 3, 4, 5].map((seed) => [kind, seed] as const)))(
  'a random job with further rules passes the check once saved: %s, seed %i',
  async (kind, seed) => {
    const job = withFurtherRules(kind === 'plate' ? randomJob(seed) : onOtherStock(randomJob(seed), kind), seed);
    const plan = await planJob(job, { effort: 0.002, seed });
    const saved = planFromDocument(JSON.parse(planJson(plan)));
    expect(saved).toEqual(plan);
    expect(checkPlan(saved)).toEqual([]);
  },
);

it('ends although a shortened section of a roll holds none of its parts', async () => {
  const job = withFurtherRules(onOtherStock(randomJob(3), 'roll'), 3);
  expect((await planJob(job, { effort: 0.01, seed: 3 })).summary.plates).toBeGreaterThan(0);
});
