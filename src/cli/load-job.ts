import { createJob } from '../model/create-job.js';
import { InputError } from '../model/input-error.js';
import { DEFAULT_RULES, type Job, type Rules, type Stock } from '../model/job.js';
import type { Unit } from '../model/length.js';
import { LIMITS } from '../model/limits.js';
import { readingLine } from '../read/describe.js';
import { materialHints } from '../read/material-hints.js';
import { readTable } from '../read/read-table.js';
import type { ReadOptions, Shop } from '../read/reading.js';
import { unitWarnings } from '../read/unit-check.js';
import type { ReadFlags, SawFlags } from './flags/groups.js';
import { lengthFlag, sawRules, sizeFlag } from './flags/lengths.js';
import { RULE_FLAGS } from './flags/rule-flags.js';
import { type InputFile, readInput, STANDARD_INPUT } from './input-file.js';
import { loadOrders } from './load-orders.js';
import { warnOfReading } from './tell-reading.js';
import { tell, warn, warnOfEach } from './terminal.js';

export interface JobFlags extends ReadFlags, SawFlags, Partial<Record<Exclude<keyof Rules, keyof SawFlags>, unknown>> {
  readonly title?: string;
  readonly plate?: string;
  readonly stock?: string;
  readonly stockMap?: Record<string, string>;
  readonly stockSheet?: string;
}

/** Puts the job together from the files and flags of `plan`, and tells how the files were read. */
export async function loadJob(
  orderPaths: readonly string[],
  flags: JobFlags,
): Promise<{ job: Job; inputs: InputFile[] }> {
  refuseUnclearStock(orderPaths, flags);
  const stockFile = flags.stock === undefined ? undefined : await readInput(flags.stock, LIMITS.fileBytes);
  const { files, shop, boardsFile, ...orders } = await loadOrders(
    orderPaths,
    flags,
    stockFile && (await stockMaterials(stockFile, flags)),
  );
  const { unit } = orders;
  const rules = rulesOf(flags, unit, shop);
  const rack = stockFile ?? (flags.plate === undefined ? boardsFile : undefined);
  const stock = rack ? await stockOf(rack, flags, orders) : [plateOf(flags, unit)];
  const title = flags.title ?? orders.title;
  const job = createJob({ ...orders, title, stock, rules, hasStockFile: rack !== undefined });
  warnOfEach(unitWarnings(job));
  if ((flags.kerf ?? shop?.kerf) === undefined) {
    warn(
      "This plan leaves no room for the blade, and no saw is that thin. Give the blade's width as --kerf, or 0 for glass.",
    );
  }
  return { job, inputs: stockFile ? [...files, stockFile] : [...files] };
}

function refuseUnclearStock(orderPaths: readonly string[], { stock, stockMap, stockSheet }: JobFlags): void {
  if (stock === undefined && (stockMap || stockSheet !== undefined)) {
    throw new InputError('--stock-map and --stock-sheet describe a stock file. Add --stock FILE, or leave them out.');
  }
  if ([...orderPaths, stock].filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new InputError('Only one list can come from standard input. Name a file for each of the others.');
  }
}

function plateOf({ plate }: JobFlags, unit: Unit): Stock {
  if (plate !== undefined) return sizeFlag('--plate', plate, unit);
  throw new InputError('Say what to cut from: a size, as in --plate 2800x2070, or a list, as in --stock stock.csv.');
}

function stockOptions({ name }: InputFile, { stockMap, stockSheet, encoding, decimal }: JobFlags): ReadOptions {
  return { file: name, map: stockMap, sheet: stockSheet, encoding, decimal };
}

/** A first look at the stock, whose sizes cannot be read until the order has given the unit. */
async function stockMaterials(file: InputFile, flags: JobFlags): Promise<string[]> {
  return materialHints(await readTable(file.bytes, 'stock', stockOptions(file, flags)));
}

async function stockOf(
  file: InputFile,
  flags: JobFlags,
  { unit, parts }: Pick<Job, 'unit' | 'parts'>,
): Promise<Job['stock']> {
  const { readStock } = await import('../read/stock.js');
  const materials = [...new Set(parts.flatMap(({ material }) => material ?? []))];
  const reading = await readStock(file.bytes, { ...stockOptions(file, flags), unit, materials });
  tell(readingLine({ ...reading, skipped: [] }));
  warnOfReading(reading);
  return reading.stock;
}

function rulesOf(flags: JobFlags, unit: Unit, shop?: Shop): Rules {
  const given = RULE_FLAGS.filter(({ name }) => flags[name] !== undefined).map(({ name, flag, value }) => {
    const measure = value === 'length' ? lengthFlag : value === 'LxW' ? sizeFlag : undefined;
    return [name, measure ? measure(flag, String(flags[name]), unit) : flags[name]];
  });
  const saw = sawRules(flags, unit);
  const kerf = flags.kerf === undefined ? (shop?.kerf ?? saw.kerf) : saw.kerf;
  const trim = flags.trim === undefined ? (shop?.trim ?? saw.trim) : saw.trim;
  return { ...DEFAULT_RULES, ...saw, kerf, trim, ...Object.fromEntries(given) };
}
