import { describe, expect, it } from 'vitest';
import { formatSize } from '../../../src/model/geometry.js';
import { InputError } from '../../../src/model/input-error.js';
import { moved } from '../../../src/write/drawing/shapes.js';
import { estimateWidth } from '../../../src/write/drawing/type.js';
import { PAPERS } from '../../../src/write/pdf/paper.js';
import { planPages } from '../../../src/write/pdf/plan-pages.js';
import { planPdf } from '../../../src/write/pdf/plan-pdf.js';
import { jobOf, randomJob } from '../../support/jobs.js';
import { grid, planOf, randomPlan } from '../../support/plans.js';
import { clashes } from '../drawing/clashes.js';
import { crowdedPlan, hostilePlan } from '../drawing/samples.js';
import { optionsWith, readPdf } from './read-pdf.js';

describe('planPdf', () => {
  it('opens with what is left out and the plates to fetch, then gives the count and the cuts', async () => {
    const parts = [
      { name: '棚板', length: 24, width: 22.0625, quantity: 12, bands: { l1: { name: 'Maple' } } },
      { name: 'Beam', length: 120, width: 4 },
    ];
    const job = jobOf({ unit: 'in', parts, stock: [{ length: 96, width: 48 }], rules: { kerf: 0.125 } });
    const options = optionsWith();
    const [first, second] = await readPdf(await planPdf(planOf(job, [{ layout: grid(0, 3, 2), count: 2 }]), options));
    expect(first.size).toEqual([612, 792]);
    for (const words of [
      '1 PART IS LEFT OUT',
      'Beam, 120 x 4 in',
      '2 x 96 x 48 in',
      'kerf 1/8 in',
      '7.32 m (24 ft) Maple',
    ]) {
      expect(first.text).toContain(words);
    }
    for (const words of ['Cut 2 plates', 'plates 1 to 2', '24 x 22 1/16 6 12', 'crosscut 3 x 24']) {
      expect(second.text).toContain(words);
    }
    expect(options.warnings).toEqual([expect.stringContaining('no glyph for 棚 板')]);
  });

  it('lists each of 150 small parts with its number and size', async () => {
    const plan = crowdedPlan();
    const text = (await readPdf(await planPdf(plan, optionsWith()))).map((page) => page.text).join(' ');
    for (const [index, part] of plan.job.parts.entries()) {
      expect(text).toContain(`${index + 1} ${part.name} ${formatSize(part, 'mm')} 1`);
    }
  });

  it('prints hostile names, Greek and Cyrillic as real text', async () => {
    const options = optionsWith();
    const [, page] = await readPdf(await planPdf(hostilePlan(), options));
    for (const name of ['=1+2', '<script>alert(1)</script>', 'two lines', 'Łódź Полка Ράφι']) {
      expect(page.text).toContain(name);
    }
    expect(options.warnings).toEqual([]);
  });

  it('refuses a file that is no font', async () => {
    const loadFont = async () => ({ regular: new TextEncoder().encode('name,length,width') });
    await expect(planPdf(hostilePlan(), optionsWith({ loadFont }))).rejects.toThrow(InputError);
  });
});

describe('planPages', () => {
  it('lets no text overlap or come within 6 mm of the edge', () => {
    const random = Array.from({ length: 10 }, (_, seed) => randomPlan(randomJob(seed), seed));
    for (const [index, plan] of [...random, hostilePlan(), crowdedPlan()].entries()) {
      const few = { ...plan, patterns: plan.patterns.slice(0, 4) };
      for (const { width, height, blocks } of planPages(few, index % 2 ? PAPERS.a4 : PAPERS.letter, estimateWidth)) {
        const shapes = blocks.flatMap(({ x, y, shapes }) => moved(shapes, x, y));
        expect(clashes(shapes, { x: 17, y: 17, width: width - 34, height: height - 34 }, estimateWidth)).toEqual([]);
      }
    }
  });

  it('turns the page for slim plates, and lets them share it', () => {
    const parts = [900, 1400].map((length) => ({ length, width: 300, quantity: 2 }));
    const job = jobOf({ parts, stock: [{ length: 3000, width: 300 }] });
    const plan = planOf(job, [{ layout: grid(0, 2) }, { layout: grid(1, 2) }]);
    const [, page, ...others] = planPages(plan, PAPERS.a4, estimateWidth);
    expect(page.width).toBeGreaterThan(page.height);
    expect(page.bookmarks).toEqual(['Pattern 1 of 2', 'Pattern 2 of 2']);
    expect(others).toEqual([]);
  });
});
