import { describe, expect, it } from 'vitest';
import { leavesOf, type Plan } from '../../src/model/plan.js';
import { partsToCut } from '../../src/model/rest-of-job.js';
import { labelContent } from '../../src/write/pdf/label-content.js';
import { jobOf, mm } from '../support/jobs.js';
import { planned } from './planned.js';

const stock = [{ length: 2440, width: 1220 }];
const sideboard = (quantity = 1) => [
  { name: 'left', length: 500, width: 398, quantity, match: 'sideboard', matchRow: 'doors' },
  { name: 'drawer', length: 150, width: 800, quantity, match: 'Sideboard' },
  { name: 'right', length: 500, width: 398, quantity, match: 'sideboard', matchRow: 'doors' },
];

/** In mm, from the first part. */
function offsets({ patterns: [{ placements }] }: Plan) {
  const [first, ...others] = placements.toSorted((a, b) => a.part - b.part);
  return others.map(({ x, y }) => [(x - first.x) / mm(1), (y - first.y) / mm(1)]);
}

describe('a matched set', () => {
  it.each([undefined, 2, 3])('lies in the order of its rows, one kerf apart, in %s stages', async (stages) => {
    const plan = await planned({ parts: sideboard(), stock, rules: { kerf: 4, trim: 10, stages } });
    expect(offsets(plan)).toEqual([
      [504, 0],
      [0, 402],
    ]);
  });

  it('is never turned, even on a plate without grain, and is left out whole', async () => {
    const plan = await planned({ parts: sideboard(2), stock: [{ length: 900, width: 700, grain: false }] });
    expect(plan.unplaced).toMatchObject([0, 1, 2].map((part) => ({ part, quantity: 2, cause: 'turning' })));
    expect(plan.unplaced[1].reason).toContain('matched set "sideboard", of 650 x 800 mm');
  });

  it('counts as one part in the bound', async () => {
    // The six halves would fill two plates, but each plate holds only one pair end to end.
    const half = { length: 300, width: 500, quantity: 3, match: 'pair' };
    const { summary } = await planned({ parts: [half, half], stock: [{ length: 1000, width: 500 }] });
    expect(summary).toMatchObject({ plates: 3, optimal: true });
  });

  it('is made whole in a shortage, and as an extra', async () => {
    const short = await planned({ parts: sideboard(5), stock: [{ ...stock[0], quantity: 1 }] });
    expect(short.unplaced.map(({ quantity }) => quantity)).toEqual([2, 2, 2]);
    const spare = await planned({ parts: sideboard().map((part) => ({ ...part, extra: 1 })), stock });
    expect(spare.patterns[0].placements.filter(({ extra }) => extra)).toHaveLength(3);
  });

  it('names the rule that it cannot keep', async () => {
    const reason = async (rules) => (await planned({ parts: sideboard(), stock, rules })).unplaced[0];
    expect(await reason({ stages: 1 })).toMatchObject({ cause: 'rule', reason: expect.stringContaining('--stages') });
    expect((await reason({ maxStacks: 2 })).reason).toContain('3 stacks at once, and --max-stacks allows 2');
  });

  it('is labelled as it lies', async () => {
    const plan = await planned({ parts: sideboard(), stock });
    const pieces = leavesOf(plan.patterns[0].tree).filter((piece) => piece.kind === 'part');
    const labels = pieces.map((piece) => labelContent(plan, { piece, pattern: 0 } as never));
    expect(labels.map(({ name, details }) => `${name}: ${details[0]}`).sort()).toEqual([
      'drawer: match sideboard 3/3',
      'left: match sideboard 1/3',
      'right: match sideboard 2/3',
    ]);
  });

  it('is cut again whole when one of its parts is spoilt', async () => {
    const plan = await planned({ parts: sideboard(), stock });
    expect(partsToCut(plan, { cut: [1], spoilt: [0, 1] }).map(({ quantity }) => quantity)).toEqual([1, 1, 1]);
  });

  it('is refused when its rows differ in quantity or material, unless they are of different orders', () => {
    const [left, drawer] = sideboard();
    expect(() => jobOf({ parts: [left, { ...drawer, quantity: 2 }], stock })).toThrow(/"left" and "drawer".*quantity/);
    expect(() => jobOf({ parts: [left, { ...drawer, material: 'Oak' }], stock })).toThrow(/material/);
    expect(jobOf({ parts: [left, { ...drawer, quantity: 2, order: 'B' }], stock }).parts).toHaveLength(2);
  });
});
