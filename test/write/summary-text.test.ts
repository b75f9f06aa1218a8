import { describe, expect, it } from 'vitest';
import type { Summary } from '../../src/model/plan.js';
import { bandPhrase, formatYield, headline } from '../../src/write/phrases.js';
import { roundShares } from '../../src/write/round-shares.js';
import { summaryText } from '../../src/write/summary-text.js';
import { type JobSketch, jobOf, mm } from '../support/jobs.js';
import { hostileJob, quickPlan } from './spreadsheets/read-back.js';

const halves: JobSketch = {
  parts: [{ name: 'top', length: 500, width: 600, quantity: 4, rotate: false }],
  stock: [{ length: 1000, width: 600 }],
};
const summaryOf = async (sketch: JobSketch) => summaryText(await quickPlan(jobOf(sketch)));

describe('headline', () => {
  it.each<[Partial<Summary>, string]>([
    [{ lowerBound: 12, optimal: true }, '12 plates: the minimum'],
    [{}, '12 plates; no plan has fewer than 11'],
    [{ costUnit: 'm2', cost: 35.7216, lowerBound: 34.999 }, '12 plates, 35.72 m²; no plan uses less than 34.99 m²'],
    [{ costUnit: 'price', cost: 412.5, lowerBound: 412.5, optimal: true }, '12 plates, cost 412.50: the minimum cost'],
    [{ costUnit: 'price', cost: 9.004, lowerBound: 9.001 }, '12 plates, cost 9.004; no plan costs less than 9.001'],
    [{ cost: 14, setupCost: 2, lowerBound: 13 }, '12 plates and 1 set-up, cost 14; no plan costs less than 13'],
  ])('words %o', async (figures, words) => {
    const plan = await quickPlan(jobOf({ ...halves, parts: [{ ...halves.parts[0], quantity: 24 }] }));
    const summary = { ...plan.summary, cost: 12, lowerBound: 11, optimal: false, ...figures };
    expect(headline({ ...plan, summary })).toBe(words);
  });
});

describe('summaryText', () => {
  it('gives plates, yield, every rule and each pattern', async () => {
    expect((await summaryOf(halves)).split('\n')).toEqual([
      '2 plates: the minimum',
      '',
      'To fetch',
      '  2 plates  1000 x 600 mm',
      '',
      expect.stringMatching(/^Plan {4}\w{3}-\w{3}$/),
      'Parts   4 as ordered',
      'Yield   100%',
      'Sawing  2 cuts, 1.2 m of cut, 2 saw cycles',
      'Work    2 pick-ups, 2 fence moves, about 3 min',
      'Rules   kerf 0 mm, trim 0 mm, any number of stages, parts may turn unless they follow the grain,',
      '        first cut either way, no offcuts kept',
      '',
      '1 pattern',
      '  #1  2 plates  1000 x 600  100%  2 x top',
      '',
    ]);
  });

  it('puts a shortage first and last, with what to buy', async () => {
    const text = await summaryOf({ ...halves, stock: [{ length: 1000, width: 600, quantity: 1 }] });
    expect(text).toMatch(/^1 plate: the minimum for the parts that are cut\n\n!! 2 PARTS ARE LEFT OUT\n {2}2 x top, /);
    expect(text).toContain('To cut them, buy\n  1 plate of 1000 x 600 mm\n');
    expect(text).toMatch(/!! 2 parts are left out: see above.\n$/);
  });

  it('prints the rules even when nothing can be cut', async () => {
    const text = await summaryOf({ ...halves, rules: { trim: { left: 0, right: 0, bottom: 5, top: 0 }, stages: 2 } });
    expect(text).toMatch(/^0 plates: no part can be cut\n/);
    expect(text).toContain('trim left 0 / right 0 / bottom 5 / top 0 mm, at most 2 stages');
  });

  it('reports materials, offcuts, extras, bands, both sizes, saw cycles, both costs and each order', async () => {
    const bands = { w1: { name: 'ABS', thickness: 2 } };
    const text = await summaryOf({
      parts: [
        { name: 'door', length: 702, width: 600, quantity: 3, material: 'Oak', order: 'K-1', bands },
        { name: 'back', length: 500, width: 600, extra: 1, material: 'MDF', order: 'K-2' },
      ],
      stock: [
        { length: 1000, width: 600, material: 'Oak', cost: 40 },
        { length: 1000, width: 600, material: 'MDF', cost: 12.5 },
      ],
      rules: { deductBands: true, minOffcut: { length: 250, width: 250 }, setupCost: 5, book: 2, rotate: false },
    });
    expect(text.replace(/ +/g, ' ').split('\n')).toEqual(
      expect.arrayContaining([
        'Cost 142.50 = 132.50 of material + 10 for 2 set-ups',
        'Sawing 4 cuts, 2.4 m of cut, 3 saw cycles',
        ' Oak 3 plates 3 parts yield 70% cost 120',
        ' offcut 1-1 3 pieces 300 x 600 mm Oak from #1',
        ' 1 x back, 500 x 600 mm',
        ' 1.8 m ABS 2 mm',
        ' door finished 702 x 600 cut 700 x 600',
        ' K-1 3 parts 120',
        ' K-2 2 parts 12.50',
      ]),
    );
  });

  it('shortens a long list of patterns, and repeats the headline below it', async () => {
    const plan = await quickPlan(jobOf(halves));
    const lines = summaryText({
      ...plan,
      patterns: Array(1250).fill({ ...plan.patterns[0], layout: undefined }),
    }).split('\n');
    expect(lines.slice(-4)).toEqual(['  ... and 1150 more', '', lines[0], '']);
  });

  it('lets no control character through', async () => {
    const text = summaryText(await quickPlan(hostileJob()));
    expect(text).toContain('bell');
    expect(text).not.toMatch(/[^\P{Cc}\n]|\u202e|^EOF/mu);
  });
});

it('never rounds a yield to 100% or 0%', () => {
  expect([1, 0.9999, 0.8734, 0.0001].map(formatYield)).toEqual(['100%', '99.9%', '87.3%', 'under 0.1%']);
});

it("gives a band's thickness once", () => {
  const bands = [{ name: 'ABS 22', thickness: mm(2) }, { name: 'PVC 0,8x22', thickness: mm(0.8) }, {}];
  expect(bands.map((band) => bandPhrase(band, 'mm'))).toEqual(['ABS 22 2 mm', 'PVC 0,8x22', 'band']);
});

it('rounds shares so that they add up and none is free', () => {
  expect(roundShares([1 / 3, 1 / 3, 1 / 3], 2).values).toEqual([0.33, 0.34, 0.33]);
  expect(roundShares([0.9988, 0, 0.0012], 2).values).toEqual([0.999, 0, 0.001]);
});
