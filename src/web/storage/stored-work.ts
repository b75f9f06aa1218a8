import * as z from 'zod/mini';
import { UNITS } from '../../model/length.js';
import { ROLES } from '../../read/roles.js';
import type { WrittenUnit } from '../../read/words/units.js';
import type { Draft } from '../job/draft.js';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings.js';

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

/** A setting that the stored work lacks takes its default. */
const settings = z.object({
  ...Object.fromEntries(
    Object.entries(DEFAULT_SETTINGS).map(([name, usual]) => [
      name,
      typeof usual === 'boolean' ? z._default(z.boolean(), usual) : z._default(z.string(), usual),
    ]),
  ),
  unit: z.enum(UNITS),
}) as unknown as z.ZodMiniType<Settings>;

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
