import readXlsxFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import type { Plan } from '../../src/model/plan.js';
import { FORMATS, type Format } from '../../src/write/export-options.js';
import { exportPlan, isPlanFileName } from '../../src/write/export-plan.js';
import { summaryText } from '../../src/write/summary-text.js';
import { jobOf } from '../support/jobs.js';
import { optionsWith, readPdf } from './pdf/read-pdf.js';
import { quickPlan } from './spreadsheets/read-back.js';

async function filesOf(plan: Plan, formats: readonly Format[]) {
  const files = new Map<string, Uint8Array>();
  for await (const { name, bytes } of exportPlan(plan, optionsWith({ formats, warn: expect.fail })))
    files.set(name, bytes);
  return files;
}

async function textOf(name: string, bytes: Uint8Array) {
  if (name.endsWith('.pdf')) return (await readPdf(new Uint8Array(bytes))).map(({ text }) => text).join(' ');
  if (name.endsWith('.xlsx')) return JSON.stringify(await readXlsxFile(Buffer.from(bytes)));
  const text = new TextDecoder().decode(bytes);
  if (name.endsWith('.svg')) return text.replace(/<[^>]*>/g, ' ');
  return name.endsWith('.dxf')
    ? text
        .split('\nTEXT\n')
        .map((entity) => entity.match(/\n1\n(.*)/)?.[1])
        .join(' ')
    : text;
}

const job = jobOf({
  parts: [{ name: 'rail', length: 563.5, width: 99, quantity: 7 }],
  stock: [{ length: 1800, width: 700 }],
  rules: { kerf: 3.2, trim: 0.1, minOffcut: { length: 200, width: 200 } },
});

describe('exportPlan', () => {
  it('always writes plan.json, and the files of each format once', async () => {
    const plan = await quickPlan(job);
    expect([...(await filesOf(plan, [])).keys()]).toEqual(['plan.json']);
    expect([...(await filesOf(plan, ['dxf', 'dxf'])).keys()]).toEqual(['plan.json', 'pattern-01.dxf']);
  });

  it('prints 99 and 563.5 as 99 and 563.5 in every file and in the summary', async () => {
    const plan = await quickPlan(job);
    const files = await filesOf(plan, FORMATS);
    expect([...files.keys()].filter(isPlanFileName).join(' ')).toBe(
      'plan.json plan.pdf labels.pdf pattern-01.svg pattern-01.dxf parts.csv cuts.csv stock-after.csv plan.xlsx plan.ptx',
    );
    for (const [name, bytes] of files) {
      const text = await textOf(name, bytes);
      if (name !== 'stock-after.csv')
        expect(text.match(/[\d.]+/g), name).toEqual(expect.arrayContaining(['99', '563.5']));
      if (name !== 'plan.json') expect(text, name).not.toMatch(/\b(98\.9|99\.0|563\.50|563\.49)|\.\d*(00000|99999)/);
    }
    const tooLong = jobOf({ parts: [{ length: 563.5, width: 99 }], stock: [{ length: 500, width: 500 }] });
    expect(summaryText(await quickPlan(tooLong))).toContain(' 563.5 x 99 mm');
  });

  it('gives an offcut the name that it will have in the rack, in every file and in the summary', async () => {
    const rack = [...job.stock, { name: 'offcut 4-1', length: 1e6, width: 1e6, quantity: 1, offcut: true }];
    const plan = await quickPlan({ ...job, stock: rack });
    expect(summaryText(plan)).toContain('offcut 5-1');
    for (const [name, bytes] of await filesOf(plan, FORMATS)) {
      if (name !== 'plan.json' && name !== 'parts.csv') expect(await textOf(name, bytes), name).toContain('offcut 5-1');
    }
  });

  it("knows a plan's file names from others", () => {
    expect(['pattern-07.svg', 'pattern-1250.dxf'].map(isPlanFileName)).toEqual([true, true]);
    const others = ['order.csv', 'pattern-1.svg', 'pattern-00.svg', 'pattern-01.pdf', '../plan.json', 'plan.json.bak'];
    expect(others.filter(isPlanFileName)).toEqual([]);
  });
});
