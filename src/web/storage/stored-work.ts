import * as z from 'zod/mini';
import { UNITS } from '../../model/length.js';
import { ROLES } from '../../read/roles.js';
import type { WrittenUnit } from '../../read/words/units.js';
import type { List } from '../job/draft.js';
import { DEFAULT_SETTINGS, type Settings } from '../job/settings.js';
import type { Prices } from '../shop/prices.js';
import type { JobPlan, Place, PrintChoices, Records, ShopJob } from '../shop/records.js';

/** Raise it with any change of the stored form that older pages would misread, and go on reading the older ones. */
export const STORED_VERSION = 2;

const texts = z.array(z.string());
const count = z.int().check(z.gte(0));
const counts = z.array(count);

const rows = z.array(z.looseObject({ line: z.number(), cells: texts, numeric: z.optional(z.array(z.boolean())) }));

export const list: z.ZodMiniType<List> = z.looseObject({
  file: z.string(),
  encoding: z.optional(z.string()),
  delimiter: z.optional(z.string()),
  sheet: z.optional(z.string()),
  sheets: z.optional(texts),
  decimal: z.optional(z.enum(['.', ','])),
  unit: z.optional(z.enum(UNITS)),
  titleUnit: z.optional(z.custom<WrittenUnit>((value) => typeof value === 'string')),
  columns: z.array(z.looseObject({ heading: z.string(), role: z.optional(z.enum([...ROLES.order, ...ROLES.stock])) })),
  rows,
  titles: z.optional(rows),
  skipped: z.optional(z.array(z.object({ line: z.number(), reason: z.string() }))),
  warnings: z.optional(texts),
});

/** A setting that the stored work lacks takes its default. */
export const settings = z.object({
  ...Object.fromEntries(
    Object.entries(DEFAULT_SETTINGS).map(([name, usual]) => [
      name,
      typeof usual === 'boolean' ? z._default(z.boolean(), usual) : z._default(z.string(), usual),
    ]),
  ),
  unit: z.enum(UNITS),
}) as unknown as z.ZodMiniType<Settings>;

const job: z.ZodMiniType<ShopJob> = z.object({
  name: z.string(),
  changed: z.number(),
  order: list,
  settings,
  ownStock: z.optional(list),
  foreign: z.optional(z.boolean()),
  joinedIn: z.optional(z.string()),
});

const round = {
  text: z.string(),
  id: z.optional(z.string()),
  plates: count,
  cut: counts,
  spoilt: counts,
  taken: counts,
};

const plan: z.ZodMiniType<JobPlan> = z.object({
  ...round,
  basis: z.number(),
  stockBasis: z.number(),
  locked: counts,
  noun: z.optional(z.string()),
  cutShort: z.boolean(),
  leftOut: count,
  earlier: z.array(z.object(round)),
});

const place: z.ZodMiniType<Place> = z.object({ id: z.string(), layout: count, cuts: count });

const prices: z.ZodMiniType<Prices> = z.object({
  shop: z.string(),
  address: z.string(),
  currency: z.string().check(z.regex(/^([A-Z]{3})?$/)),
  sawHour: z.string(),
  markup: z.string(),
  showMarkup: z.boolean(),
  tax: z.string(),
  bandsPer: z.enum(['m', 'ft']),
  bands: z.array(z.object({ name: z.string(), price: z.string() })),
});

const print: z.ZodMiniType<PrintChoices> = z.object({
  paper: z.optional(z.enum(['a4', 'letter'])),
  labels: z.optional(z.string()),
  code: z.optional(z.enum(['qr', 'code128'])),
  layers: z.optional(z.record(z.string(), z.optional(z.string()))),
});

/** By the first word of a record's key. */
const FORMS = new Map<string, z.ZodMiniType>(Object.entries({ rack: list, prices, print, job, plan, place }));

/** The records that are sound, and whether all are. An undefined value is a record that has gone. */
export function readRecords(entries: readonly (readonly [string, unknown])[]): { patch: Records; whole: boolean } {
  const sound = entries.flatMap(([key, value]) => {
    if (value === undefined) return [[key, undefined]];
    const parsed = FORMS.get(key.split(' ')[0])?.safeParse(value);
    return parsed?.success ? [[key, parsed.data]] : [];
  });
  return { patch: Object.fromEntries(sound), whole: sound.length === entries.length };
}

export function versionOf(value: unknown): number | undefined {
  return z.object({ version: z.number() }).safeParse(value).data?.version;
}
