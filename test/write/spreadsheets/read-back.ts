import { parse } from 'csv-parse/sync';
import type { Job } from '../../../src/model/job.js';
import type { Plan } from '../../../src/model/plan.js';
import { planJob } from '../../../src/planner/plan-job.js';
import { csvFiles } from '../../../src/write/spreadsheets/csv.js';
import { jobOf } from '../../support/jobs.js';

export const quickPlan = (job: Job) => planJob(job, { effort: 0.002 });

export function csvBytes(plan: Plan, name: string): Uint8Array {
  const file = [...csvFiles(plan)].find((each) => each.name === name);
  if (!file) throw new Error(`${name} was not written.`);
  return file.bytes;
}

export function csvRecords(plan: Plan, name: string): Record<string, string>[] {
  const delimiter = plan.job.csvStyle?.delimiter;
  return parse(Buffer.from(csvBytes(plan, name)), { bom: true, columns: true, delimiter });
}

export const HOSTILE_NAMES = [
  '=SUM(A1:A9)',
  '-2+3',
  '@home',
  '<script>alert("x")</script> & more',
  '__proto__',
  'constructor',
  'first\n0\nEOF',
  '%%c 5% ^J \\P \\U+0041 {\\H9;}',
  'bell\x07 \x1b[2J \x9b31m \u202e',
  '_x000D_',
  'Żółć; дверь, 扉',
];

const fields = ['__proto__', 'toString'].map((name) => ({ name, value: name }));

export const hostileJob = () =>
  jobOf({
    parts: HOSTILE_NAMES.map((name, index) => ({ name, order: name, length: 600, width: 100 + index, fields })),
    stock: [{ name: '=cmd|\x1b[0m', length: 2000, width: 1000 }],
    hasStockFile: true,
  });
