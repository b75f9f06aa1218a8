import { describe, expect, it } from 'vitest';
import type { Plan } from '../../src/model/plan.js';
import { stockAfter } from '../../src/model/stock-after.js';
import { planJob } from '../../src/planner/plan-job.js';
import { exportPlan } from '../../src/write/export-plan.js';
import { summaryText } from '../../src/write/summary-text.js';
import { stock } from '../read/files.js';
import { jobOf } from '../support/jobs.js';
import { optionsWith, readPdf } from './pdf/read-pdf.js';

const rules = { kerf: 3, minOffcut: { length: 500, width: 100 } };
const JOBS = {
  bar: jobOf({
    parts: [0, 1, 2, 3, 4, 5].map((row) => ({ name: `rail ${row}`, length: 3100 + 400 * row, width: 0 })),
    stock: [{ length: 6000, width: 0, bar: true, cost: 12 }],
    rules,
  }),
  section: jobOf({
    parts: [{ name: 'duct', length: 1500, width: 1000, quantity: 20, rotate: false }],
    stock: [{ length: 250_000, width: 1250, roll: true, cost: 12 }],
    rules: { ...rules, maxCut: 2000 },
  }),
};

async function filesOf(plan: Plan) {
  const files = new Map<string, Uint8Array>();
  for await (const { name, bytes } of exportPlan(
    plan,
    optionsWith({ formats: ['pdf', 'labels', 'svg', 'dxf', 'csv'] }),
  ))
    files.set(name, bytes);
  return files;
}

describe.each(['bar', 'section'] as const)('a plan of %ss', async (noun) => {
  const plan = await planJob(JOBS[noun], { timeLimit: 0 });
  const files = await filesOf(plan);
  const text = (name: string) => new TextDecoder().decode(files.get(name));

  it('never speaks of plates', async () => {
    const pages = [
      ...(await readPdf(new Uint8Array(files.get('plan.pdf')))),
      ...(await readPdf(new Uint8Array(files.get('labels.pdf')))),
    ];
    for (const words of [summaryText(plan), pages.map((page) => page.text).join(), text('pattern-01.svg')]) {
      expect(words).toContain(noun);
      expect(words).not.toMatch(/\bplates?\b|NaN/i);
    }
    expect(text('pattern-01.dxf')).toMatch(new RegExp(`cut \\d+ ${noun}`));
  });

  it('leaves a rack that reads back the same', async () =>
    expect((await stock(files.get('stock-after.csv'))).stock).toMatchObject(
      stockAfter(plan).map(({ length, width, cost }) => ({ length, width, cost })),
    ));

  it('takes one page after the overview, with the lengths to cut', async () => {
    const pages = await readPdf(new Uint8Array(files.get('plan.pdf')));
    expect(pages).toHaveLength(2);
    expect(pages[1].text).toContain(noun === 'bar' ? '5100 rail 5 (no. 6)' : '1500 x 1250 mm');
  });
});
