import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../src/check/check-plan.js';
import { planned } from '../shop/planned.js';
import { type JobSketch, jobOf } from '../support/jobs.js';
import { above, beside, grid, planOf } from '../support/plans.js';

const door = { name: 'door', length: 600, width: 490, quantity: 2 };
const rail = { name: 'rail', length: 300, width: 490, quantity: 2 };
const plate = { length: 1000, width: 500 };
const free: JobSketch = { parts: [door, rail], stock: [plate], rules: { firstCut: 'width' } };

/** The faults of a sound plan, in a job that has since gained a rule. */
function faultsUnder(
  change: Partial<JobSketch>,
  sketch = free,
  runs = [{ layout: beside(grid(0), grid(1)), count: 2 }],
) {
  const plan = planOf(jobOf(sketch), runs);
  expect(checkPlan(plan)).toEqual([]);
  return checkPlan({
    ...plan,
    job: jobOf({ ...sketch, ...change, rules: { ...sketch.rules, ...change.rules } }),
  }).join();
}

describe('a plan is rejected that breaks', () => {
  it.each([
    [{ minStrip: 301 }, { minStrip: 300 }, 'is 300 mm wide, and the narrowest allowed is 301 mm'],
    [{ maxStrip: 599 }, { maxStrip: 600 }, 'is 600 mm wide, and the widest allowed is 599 mm'],
    [{ minWaste: 11 }, { minWaste: 10 }, 'is thinner than the least allowed, 11 mm'],
    [{ maxCut: 599 }, { maxCut: 600 }, 'is a cut of 600 mm, and the longest allowed is 599 mm'],
    [{ maxStacks: 1 }, { maxStacks: 2 }, '2 stacks are open, and the limit is 1'],
  ])('%o, but not %o', (broken, kept, fault) => {
    expect(faultsUnder({ rules: broken })).toContain(fault);
    expect(faultsUnder({ rules: kept })).toBe('');
  });

  it('the limit on stacks only by the order of its patterns', async () => {
    const parts = [door, { ...rail, quantity: 4 }];
    const plan = await planned({ parts, stock: [plate], rules: { maxStacks: 1 } });
    const holdsRails = plan.patterns.filter(({ placements }) => placements[0].part === 1);
    const patterns = [holdsRails[0], ...plan.patterns.filter((each) => !holdsRails.includes(each)), holdsRails[1]];
    expect(checkPlan({ ...plan, patterns }).join()).toContain('Pattern 2: 2 stacks are open');
  });

  it('a defect, under a part or an offcut', () => {
    const flawed = (x: number, y: number) => ({ stock: [{ ...plate, defects: [{ x, y, length: 5, width: 5 }] }] });
    expect(faultsUnder(flawed(100, 489))).toMatch(/"\w+" at .* lies on the defect at \(100, 489\)/);
    expect(faultsUnder(flawed(100, 490))).toBe('');
    const keeping = { ...free, rules: { ...free.rules, minOffcut: { length: 100, width: 100 } } };
    expect(faultsUnder(flawed(950, 100), keeping)).toContain('the offcut at (900, 0) lies on the defect');
  });

  it('a matched set', () => {
    const matched = (more = {}) => ({ parts: [door, rail].map((part) => ({ ...part, match: 'front', ...more })) });
    // The rail is cut off first, so it lies before the door.
    expect(faultsUnder(matched())).toContain('the matched set "front" at (300, 0) lacks "rail" at (900, 0)');
    const apart = [0, 1].map((item) => ({ layout: grid(item), count: 2 }));
    expect(faultsUnder(matched(), free, apart)).toContain('"rail" at (0, 0) lies apart from its matched set');
  });

  it('the outline of a matched set', () => {
    const sizes = [
      { length: 200, width: 400 },
      { length: 300, width: 150 },
      { length: 300, width: 200 },
    ];
    const sketch = { parts: sizes, stock: [plate], rules: free.rules };
    const parts = sizes.map((size, row) => ({ ...size, match: row < 2 ? 'front' : undefined }));
    const runs = [{ layout: beside(grid(0), above(grid(1), grid(2))), count: 1 }];
    expect(faultsUnder({ parts }, sketch, runs)).toContain('cannot be cut from the plate as one piece');
  });
});

it('rejects a rule as the cause for a part that plainly fits', async () => {
  const sketch = { parts: [door], stock: [{ ...plate, quantity: 0 }], rules: { maxStrip: 700 } };
  const plan = await planned(sketch);
  const unplaced = plan.unplaced.map((each) => ({ ...each, cause: 'rule' as const }));
  expect(checkPlan({ ...plan, unplaced, purchases: [] }).join()).toContain('wrong cause, "rule"');
});
