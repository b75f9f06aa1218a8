import { createJob } from '../model/create-job.js';
import type { Size } from '../model/geometry.js';
import { InputError } from '../model/input-error.js';
import { DEFAULT_RULES, type Job, type Rules, type Stock } from '../model/job.js';
import type { Unit } from '../model/length.js';
import { LIMITS } from '../model/limits.js';
import { readingLine } from '../read/describe.js';
import { materialHints } from '../read/material-hints.js';
import { scanLength } from '../read/numbers/written-length.js';
import { readTable } from '../read/read-table.js';
import type { ReadOptions, Shop } from '../read/reading.js';
import { stockKinds } from '../read/rows/stock-kind.js';
import { unitWarnings } from '../read/unit-check.js';
import type { ReadFlags, SawFlags } from './flags/groups.js';
import { lengthFlag, sawRules, sideFlag, sizeFlag } from './flags/lengths.js';
import { RULE_FLAGS } from './flags/rule-flags.js';
import { type InputFile, readInput, STANDARD_INPUT } from './input-file.js';
import { loadOrders } from './load-orders.js';
import { warnOfReading } from './tell-reading.js';
import { tell, warn, warnOfEach } from './terminal.js';

export interface JobFlags extends ReadFlags, SawFlags, Partial<Record<Exclude<keyof Rules, keyof SawFlags>, unknown>> {
  readonly title?: string;
  readonly plate?: string;
  readonly bar?: string;
  readonly roll?: string;
  readonly stock?: string;
  readonly stockMap?: Record<string, string>;
  readonly stockSheet?: string;
  readonly defects?: string;
}

export interface LoadedJob {
  readonly job: Job;
  readonly inputs: readonly InputFile[];
  /** The warnings about its files, which have been told. */
  readonly doubts: readonly string[];
}

/** Puts the job together from the files and flags of `plan`, and tells how the files were read. */
export async function loadJob(orderPaths: readonly string[], flags: JobFlags): Promise<LoadedJob> {
  refuseUnclearStock(orderPaths, flags);
  const stockFile = flags.stock === undefined ? undefined : await readInput(flags.stock, LIMITS.fileBytes);
  const ofStock = stockFile ? await firstLook(stockFile, flags) : { stock: [{ bar: flags.bar !== undefined }] };
  const { files, doubts, shop, boardsFile, ...orders } = await loadOrders(orderPaths, flags, ofStock);
  const { unit } = orders;
  const rules = rulesOf(flags, unit, ofStock.stock?.some(({ bar }) => bar) === true, shop);
  const rack = stockFile ?? ((flags.plate ?? flags.bar ?? flags.roll) === undefined ? boardsFile : undefined);
  const defectsFile = flags.defects === undefined ? undefined : await readInput(flags.defects, LIMITS.fileBytes);
  if (defectsFile && !rack)
    throw new InputError(
      '--defects names the rows of a stock file. List the plates in one, and give it as --stock FILE.',
    );
  const { stock, warnings } = rack
    ? await stockOf(rack, defectsFile, flags, orders)
    : { stock: [oneSize(flags, unit)], warnings: [] };
  const title = flags.title ?? orders.title;
  const job = createJob({ ...orders, title, stock, rules, hasStockFile: rack !== undefined });
  const ofUnits = unitWarnings(job);
  warnOfEach(ofUnits);
  if ((flags.kerf ?? shop?.kerf) === undefined) {
    warn(
      "This plan leaves no room for the blade, and no saw is that thin. Give the blade's width as --kerf, or 0 for glass.",
    );
  }
  const inputs = [...files, ...[stockFile, defectsFile].filter((file) => file !== undefined)];
  return { job, inputs, doubts: [...doubts, ...warnings, ...ofUnits] };
}

/** A saved job with the order, the stock and the title that are given in place of its own. */
export async function loadChanges(saved: Job, orderPaths: readonly string[], flags: JobFlags): Promise<LoadedJob> {
  refuseUnclearStock(orderPaths, flags);
  const stockFile = flags.stock === undefined ? undefined : await readInput(flags.stock, LIMITS.fileBytes);
  const materials = saved.stock.flatMap(({ material }) => material ?? []);
  const ofStock = stockFile ? await firstLook(stockFile, flags) : { materials, stock: saved.stock };
  const unit = flags.unit ?? saved.unit;
  const orders = orderPaths.length > 0 ? await loadOrders(orderPaths, { ...flags, unit }, ofStock) : undefined;
  const parts = orders?.parts ?? saved.parts;
  const rack = stockFile && (await stockOf(stockFile, undefined, flags, { unit, parts }));
  const title = flags.title ?? saved.title;
  return {
    job: createJob({ ...saved, title, parts, ...(rack && { stock: rack.stock, hasStockFile: true }) }),
    inputs: [...(orders?.files ?? []), ...(stockFile ? [stockFile] : [])],
    doubts: [...(orders?.doubts ?? []), ...(rack?.warnings ?? [])],
  };
}

function refuseUnclearStock(orderPaths: readonly string[], { stock, stockMap, stockSheet, defects }: JobFlags): void {
  if (stock === undefined && (stockMap || stockSheet !== undefined)) {
    throw new InputError('--stock-map and --stock-sheet describe a stock file. Add --stock FILE, or leave them out.');
  }
  if ([...orderPaths, stock, defects].filter((path) => path === STANDARD_INPUT).length > 1) {
    throw new InputError('Only one list can come from standard input. Name a file for each of the others.');
  }
}

function oneSize({ plate, bar, roll }: JobFlags, unit: Unit): Stock {
  if (plate !== undefined) return sizeFlag('--plate', plate, unit);
  if (bar !== undefined) return { length: sideFlag('--bar', bar, unit), width: 0, bar: true };
  if (roll !== undefined) return { length: 0, width: sideFlag('--roll', roll, unit), roll: true };
  throw new InputError(
    'Say what to cut from: a size, as in --plate 2800x2070, --bar 6000 or --roll 1600, or a list, as in --stock stock.csv.',
  );
}

function stockOptions({ name }: InputFile, { stockMap, stockSheet, encoding, decimal }: JobFlags): ReadOptions {
  return { file: name, map: stockMap, sheet: stockSheet, encoding, decimal };
}

/** A first look at the stock, whose sizes cannot be read until the order has given the unit. */
async function firstLook(file: InputFile, flags: JobFlags): Promise<Pick<ReadOptions, 'materials' | 'stock'>> {
  const table = await readTable(file.bytes, 'stock', stockOptions(file, flags));
  return { materials: materialHints(table), stock: stockKinds(table) };
}

async function stockOf(
  file: InputFile,
  defectsFile: InputFile | undefined,
  flags: JobFlags,
  { unit, parts }: Pick<Job, 'unit' | 'parts'>,
): Promise<{ stock: Job['stock']; warnings: readonly string[] }> {
  const { readStock } = await import('../read/stock.js');
  const materials = [...new Set(parts.flatMap(({ material }) => material ?? []))];
  const reading = await readStock(file.bytes, {
    ...stockOptions(file, flags),
    unit,
    materials,
    forBars: parts.every(({ bar }) => bar),
  });
  tell(readingLine({ ...reading, skipped: [] }));
  warnOfReading(reading);
  if (!defectsFile) return reading;
  const { withDefectsFile } = await import('../read/defects.js');
  const { encoding, decimal } = flags;
  const flawed = await withDefectsFile(reading, defectsFile.bytes, { file: defectsFile.name, unit, encoding, decimal });
  warnOfEach(flawed.warnings);
  return { stock: flawed.stock, warnings: [...reading.warnings, ...flawed.warnings] };
}

/** A size, or for bars alone a length. */
function offcutFlag(flag: string, text: string, unit: Unit): Size {
  return scanLength(text) ? { length: sideFlag(flag, text, unit), width: 0 } : sizeFlag(flag, text, unit);
}

function rulesOf(flags: JobFlags, unit: Unit, hasBars: boolean, shop?: Shop): Rules {
  const given = RULE_FLAGS.filter(({ name }) => flags[name] !== undefined).map(({ name, flag, value }) => {
    const measure = value === 'length' ? lengthFlag : value === 'LxW' ? (hasBars ? offcutFlag : sizeFlag) : undefined;
    return [name, measure ? measure(flag, String(flags[name]), unit) : flags[name]];
  });
  const saw = sawRules(flags, unit);
  const kerf = flags.kerf === undefined ? (shop?.kerf ?? saw.kerf) : saw.kerf;
  const trim = flags.trim === undefined ? (shop?.trim ?? saw.trim) : saw.trim;
  return { ...DEFAULT_RULES, ...saw, kerf, trim, ...Object.fromEntries(given) };
}
