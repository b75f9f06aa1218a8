import * as z from 'zod/mini';
import { UNITS } from '../../model/length.js';
import { ROLES } from '../../read/roles.js';
import type { WrittenUnit } from '../../read/words/units.js';
import type { Draft } from '../job/draft.js';

/** Raise it with any change of the stored form, and go on reading the older ones. */
export const STORED_VERSION = 1;

const texts = z.array(z.string());

const rows = z.array(z.object({ line: z.number(), cells: texts, numeric: z.optional(z.array(z.boolean())) }));

const list = z.looseObject({
  file: z.string(),
  encoding: z.optional(z.string()),
  delimiter: z.optional(z.string()),
  sheet: z.optional(z.string()),
  sheets: z.optional(texts),
  decimal: z.optional(z.enum(['.', ','])),
  titleUnit: z.optional(z.custom<WrittenUnit>((value) => typeof value === 'string')),
  columns: z.array(z.object({ heading: z.string(), role: z.optional(z.enum([...ROLES.order, ...ROLES.stock])) })),
  rows,
  titles: z.optional(rows),
  skipped: z.optional(z.array(z.object({ line: z.number(), reason: z.string() }))),
  warnings: z.optional(texts),
});

const settings = z.object({
  unit: z.enum(UNITS),
  kerf: z.string(),
  trim: z.string(),
  trimByEdge: z.boolean(),
  left: z.string(),
  right: z.string(),
  bottom: z.string(),
  top: z.string(),
  rotate: z.boolean(),
  stages: z.string(),
  firstCut: z.enum(['either', 'length', 'width']),
  minOffcut: z.string(),
  deductBands: z.boolean(),
  setupCost: z.string(),
  book: z.string(),
  timeLimit: z.string(),
});

const work = z.object({
  version: z.literal(STORED_VERSION),
  draft: z.object({ order: list, stock: list, settings }),
  plan: z.optional(z.object({ text: z.string(), current: z.boolean() })),
});

export interface StoredWork {
  readonly version: typeof STORED_VERSION;
  readonly draft: Draft;
  /** A plan.json, and whether it is the plan of this very draft. */
  readonly plan?: { readonly text: string; readonly current: boolean };
}

export type Found =
  { readonly kind: 'nothing' | 'newer' | 'damaged' } | { readonly kind: 'work'; readonly work: StoredWork };

export function readStoredWork(value: unknown): Found {
  if (value === undefined) return { kind: 'nothing' };
  const parsed = work.safeParse(value);
  if (parsed.success) return { kind: 'work', work: parsed.data };
  const newer = z.object({ version: z.number().check(z.gt(STORED_VERSION)) }).safeParse(value).success;
  return { kind: newer ? 'newer' : 'damaged' };
}
