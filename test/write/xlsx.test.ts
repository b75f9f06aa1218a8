import { strFromU8, unzipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { inUnit } from '../../src/model/length.js';
import type { Plan } from '../../src/model/plan.js';
import { planId } from '../../src/model/plan-id.js';
import { headline } from '../../src/write/phrases.js';
import { workbookBytes } from '../../src/write/spreadsheets/workbook.js';
import { planXlsx } from '../../src/write/xlsx.js';
import { randomJob } from '../support/jobs.js';
import { csvRecords, HOSTILE_NAMES, hostileJob, quickPlan } from './spreadsheets/read-back.js';

async function workbook(plan: Plan) {
  const bytes = await planXlsx(plan, (warning) => expect.fail(warning));
  const sheets = await readXlsxFile(Buffer.from(bytes));
  const rows = (name: string) => sheets.find(({ sheet }) => sheet === name)?.data ?? [];
  const column = (name: string, heading: string) =>
    rows(name)
      .slice(1)
      .map((row) => row[rows(name)[0].indexOf(heading)]);
  return { bytes, rows, column };
}

describe('planXlsx', () => {
  it('holds the summary, every part and every cut, with numbers as numbers', async () => {
    for (let seed = 300; seed < 302; seed++) {
      const plan = await quickPlan(randomJob(seed));
      const { rows, column } = await workbook(plan);
      expect(rows('Summary')[0][0]).toBe(headline(plan));
      expect(rows('Summary')).toContainEqual(['Plates', plan.summary.plates]);
      expect(column('Parts', 'name')).toEqual(plan.job.parts.map(({ name }) => name));
      expect(column('Parts', 'width')).toEqual(plan.job.parts.map(({ width }) => inUnit(width, 'mm')));
      expect(column('Patterns', 'plates')).toEqual(plan.patterns.map(({ count }) => count));
      expect(column('Cuts', 'x2')).toEqual(csvRecords(plan, 'cuts.csv').map(({ x2 }) => Number(x2)));
    }
  });

  it('keeps the rows of a long sheet in order, and says so when one is too large', async () => {
    const rows = Array.from({ length: 2500 }, (_, index) => [index]);
    const tooLarge = { name: 'Wide', headings: Array(2000).fill('x'), rows };
    const warnings: string[] = [];
    const bytes = await workbookBytes([{ name: 'Long', headings: ['n'], rows }, tooLarge], '', (text) =>
      warnings.push(text),
    );
    const [long, wide] = await readXlsxFile(Buffer.from(bytes));
    expect(long.data).toEqual([['n'], ...rows]);
    expect(warnings).toEqual([wide.data[1][0]]);
  });

  it("prints each sheet one page wide, under the plan's name", async () => {
    const plan = await quickPlan({ ...hostileJob(), title: 'R&D <$&>' });
    const sheets = Object.entries(unzipSync((await workbook(plan)).bytes)).filter(([path]) =>
      /sheet\d+\.xml$/.test(path),
    );
    expect(sheets.length).toBeGreaterThan(4);
    for (const [, bytes] of sheets) {
      const xml = strFromU8(bytes);
      expect(xml).toMatch(/<worksheet[^>]*><sheetPr><pageSetUpPr fitToPage="1"\/>.*fitToWidth="1" fitToHeight="0"/s);
      expect(xml).toContain(`<oddFooter>&amp;LR&amp;&amp;D &lt;$&amp;&amp;&gt; · ${planId(plan)}&amp;R`);
    }
  });

  it('keeps hostile names as text, less the characters that XML forbids', async () => {
    const { bytes, rows, column } = await workbook(await quickPlan(hostileJob()));
    const files = unzipSync(bytes);
    expect(column('Parts', 'name').slice(0, 8)).toEqual(HOSTILE_NAMES.slice(0, 8));
    expect(rows('Parts')[0].slice(-2)).toEqual(['__proto__', 'toString']);
    expect(column('Parts', 'name').at(-1)).toBe(HOSTILE_NAMES.at(-1));
    expect(strFromU8(files['xl/worksheets/sheet4.xml'])).toContain('<t>_x005F_x000D_</t>');
    for (const file of Object.values(files)) expect(strFromU8(file)).not.toMatch(/<f>|<script|[^\P{Cc}\n]/u);
  });
});
