import * as z from 'zod';
import { createJob } from '../model/create-job.js';
import { everyEdge } from '../model/geometry.js';
import { DEFAULT_RULES, type Job } from '../model/job.js';
import { toLength } from '../model/length.js';
import { convertJob } from '../model/plan-document.js';
import { savedPlan } from '../read/plan/plan-schema.js';
import { rowsOf, validated } from './validate.js';

const saved = savedPlan.shape;

export const unit = saved.unit;
export const size = z.strictObject({ length: z.number(), width: z.number() });

export const rules = saved.rules.partial().extend({
  trim: z.union([z.number().transform((trim) => everyEdge(trim)), saved.rules.shape.trim]).optional(),
  stages: z.preprocess((stages) => (stages === 'any' ? undefined : stages), saved.rules.shape.stages).optional(),
});

const stockRows = rowsOf(saved.stock.element.strict());

const job = z
  .strictObject({
    title: saved.title,
    unit: unit.default('mm'),
    parts: rowsOf(saved.parts.element.partial({ name: true, quantity: true }).strict()),
    plate: size.optional(),
    stock: stockRows.optional(),
    rules: rules.default({}),
    csvStyle: saved.csvStyle,
    // The rest of an `Order`, so that one can be spread into a job.
    boards: stockRows.optional(),
    skipped: z.unknown().optional(),
    warnings: z.unknown().optional(),
  })
  .refine(
    ({ plate, stock, boards }) => (plate ? !stock : (stock ?? boards) !== undefined),
    'Give either plate or stock',
  );

/** The planner's job for one that a caller wrote in plain numbers. Throws an InputError. */
export function jobFrom(value: unknown): Job {
  const { title, unit, parts, plate, boards, stock = boards, rules, csvStyle } = validated('job', job, value);
  const given = Object.entries(rules).filter(([, rule]) => rule !== undefined);
  const plain: Job = {
    title,
    unit,
    parts: parts.map((part, at) => ({ ...part, name: part.name ?? `part ${at + 1}`, quantity: part.quantity ?? 1 })),
    stock: plate ? [plate] : (stock ?? []),
    rules: { ...DEFAULT_RULES, ...Object.fromEntries(given) },
    hasStockFile: plate === undefined,
    csvStyle,
  };
  return createJob(convertJob(plain, (length) => toLength(length, unit)));
}
