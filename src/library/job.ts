import * as z from 'zod';
import { createJob } from '../model/create-job.js';
import { everyEdge } from '../model/geometry.js';
import { InputError } from '../model/input-error.js';
import { DEFAULT_RULES, type Job, type Stock } from '../model/job.js';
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

const stockRows = rowsOf(
  saved.stock.element
    .partial({ length: true, width: true })
    .strict()
    .refine(({ length, roll }) => length !== undefined || roll, {
      path: ['length'],
      message: 'Only a roll needs no length',
    })
    .refine(({ width, roll }) => width !== undefined || !roll, { path: ['width'], message: 'A roll needs its width' }),
);

const job = z
  .strictObject({
    title: saved.title,
    unit: unit.default('mm'),
    parts: rowsOf(saved.parts.element.partial({ name: true, width: true, quantity: true }).strict()),
    plate: size.optional(),
    bar: z.number().optional(),
    roll: z.number().optional(),
    stock: stockRows.optional(),
    rules: rules.default({}),
    csvStyle: saved.csvStyle,
    // The rest of an `Order`, so that one can be spread into a job.
    boards: stockRows.optional(),
    skipped: z.unknown().optional(),
    warnings: z.unknown().optional(),
  })
  .refine(({ plate, bar, roll, stock, boards }) => {
    const given = [plate, bar, roll, stock].filter((each) => each !== undefined).length;
    return given === 1 || (given === 0 && boards !== undefined);
  }, 'Give either plate or stock, or one of bar and roll');

/** The planner's job for one that a caller wrote in plain numbers. Throws an InputError. */
export function jobFrom(value: unknown): Job {
  const {
    title,
    unit,
    parts,
    plate,
    bar,
    roll,
    boards,
    stock = boards,
    rules,
    csvStyle,
  } = validated('job', job, value);
  const single =
    plate ??
    (bar === undefined ? undefined : { length: bar }) ??
    (roll === undefined ? undefined : { width: roll, roll: true });
  const rows = (single ? [single] : (stock ?? [])).map(withBothSides);
  const narrow = rows.some((row) => row.bar) ? -1 : parts.findIndex(({ width }) => width === undefined);
  if (narrow >= 0)
    throw new InputError(`job.parts.${narrow}.width: A part needs its width, unless the stock has bars.`);
  const given = Object.entries(rules).filter(([, rule]) => rule !== undefined);
  const plain: Job = {
    title,
    unit,
    parts: parts.map((part, at) => ({
      ...part,
      name: part.name ?? `part ${at + 1}`,
      width: part.width ?? 0,
      quantity: part.quantity ?? 1,
    })),
    stock: rows,
    rules: { ...DEFAULT_RULES, ...Object.fromEntries(given) },
    hasStockFile: single === undefined,
    csvStyle,
  };
  return createJob(convertJob(plain, (length) => toLength(length, unit)));
}

function withBothSides(row: Partial<Stock>): Stock {
  return { ...row, length: row.length ?? 0, width: row.width ?? 0, ...(row.width === undefined && { bar: true }) };
}
