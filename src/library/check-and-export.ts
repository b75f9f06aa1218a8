import * as z from 'zod';
import { verdictOn } from '../check/check-plan.js';
import { InputError } from '../model/input-error.js';
import { checkedExportOptions } from '../node/checked-export.js';
import { savedPlanOf } from '../read/plan/read-plan.js';
import * as writers from '../write/export-plan.js';
import type { CheckOptions, Exported, ExportOptions, Plan } from './types.js';
import { validated } from './validate.js';

const exportOptions = z.strictObject({
  formats: z.array(z.string()).optional(),
  paper: z.enum(['a4', 'letter']).optional(),
  labels: z.string().optional(),
  code: z.enum(['qr', 'code128']).optional(),
  layers: z.record(z.string(), z.string().optional()).optional(),
  font: z.instanceof(Uint8Array).optional(),
});

/** What is wrong with a plan, as sentences; a sound plan has none. Throws an InputError if it is no plan at all. */
export function check(plan: unknown, options: CheckOptions): string[];
export function check(plan: unknown): string[];
export function check(plan: unknown, options?: CheckOptions): string[] {
  const saved = savedPlanOf(plan);
  const { faults, notes } = verdictOn(saved.plan, saved.totals);
  for (const note of notes) options?.onNote?.(note);
  return faults;
}

/** Makes `plan.json` and the files of each format, in memory. A plan that fails `check` is refused. */
export async function exportPlan(plan: Plan, options: ExportOptions = {}): Promise<Exported> {
  const { font, ...wishes } = validated('options', exportOptions, options);
  const { plan: read, totals } = savedPlanOf(plan);
  const { faults, notes, verifiedOnly } = verdictOn(read, totals);
  if (faults.length > 0) throw new InputError(faults.map((message) => ({ message })));

  const warnings = verifiedOnly === undefined ? [] : notes;
  const checked = await checkedExportOptions(
    { ...wishes, font: font && { name: 'options.font', bytes: font }, warn: (message) => warnings.push(message) },
    read.job.unit,
    (option) => `options.${option}`,
  );
  const files: Exported['files'][number][] = [];
  for await (const { name, bytes } of writers.exportPlan(read, checked)) files.push({ name, bytes: bytes.slice() });
  return { files, warnings };
}
