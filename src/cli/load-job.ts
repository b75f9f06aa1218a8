import { parse } from 'node:path';
import { createJob } from '../model/create-job.js';
import type { Direction } from '../model/geometry.js';
import { InputError } from '../model/input-error.js';
import { DEFAULT_RULES, type Job, type Rules } from '../model/job.js';
import type { Unit } from '../model/length.js';
import { LIMITS } from '../model/limits.js';
import type { SawTimes } from '../model/saw-times.js';
import { readingLine } from '../read/describe.js';
import { readOrder } from '../read/order.js';
import { unitWarnings } from '../read/unit-check.js';
import type { ReadFlags, SawFlags } from './flags/groups.js';
import { lengthFlag, sawRules, sizeFlag } from './flags/lengths.js';
import { type InputFile, readInput, STANDARD_INPUT } from './input-file.js';
import { warnOfReading } from './tell-reading.js';
import { tell, warn, warnOfEach } from './terminal.js';

export interface JobFlags extends ReadFlags, SawFlags, Partial<SawTimes> {
  readonly title?: string;
  readonly plate?: string;
  readonly stock?: string;
  readonly stockMap?: Record<string, string>;
  readonly stockSheet?: string;
  readonly firstCut?: Direction;
  readonly minOffcut?: string;
  readonly deductBands?: boolean;
  readonly setupCost?: number;
  readonly book?: number;
  readonly maxFence?: string;
  readonly hourCost?: number;
}

/** Puts the job together from the files and flags of `plan`, and tells how the files were read. */
export async function loadJob(orderPath: string, flags: JobFlags): Promise<{ job: Job; inputs: InputFile[] }> {
  refuseUnclearStock(orderPath, flags);
  const { map, sheet, encoding, decimal } = flags;
  const orderFile = await readInput(orderPath, LIMITS.fileBytes);
  const order = await readOrder(orderFile.bytes, {
    file: orderFile.name,
    unit: flags.unit,
    map,
    sheet,
    encoding,
    decimal,
  });
  const { unit, parts, csvStyle } = order;
  tell(readingLine({ ...order, skipped: [] }));
  warnOfReading(order);

  const rules = rulesOf(flags, unit);
  const stockFile = flags.stock === undefined ? undefined : await readInput(flags.stock, LIMITS.fileBytes);
  const stock = stockFile ? await stockOf(stockFile, flags, unit) : [sizeFlag('--plate', flags.plate ?? '', unit)];
  const title = flags.title ?? (orderPath === STANDARD_INPUT ? undefined : parse(orderPath).name);
  const job = createJob({ title, unit, parts, stock, rules, csvStyle, hasStockFile: stockFile !== undefined });
  warnOfEach(unitWarnings(job));
  if (flags.kerf === undefined) {
    warn(
      "This plan leaves no room for the blade, and no saw is that thin. Give the blade's width as --kerf, or 0 for glass.",
    );
  }
  return { job, inputs: stockFile ? [orderFile, stockFile] : [orderFile] };
}

function refuseUnclearStock(orderPath: string, { plate, stock, stockMap, stockSheet }: JobFlags): void {
  if (plate === undefined && stock === undefined) {
    throw new InputError('Say what to cut from: a size, as in --plate 2800x2070, or a list, as in --stock stock.csv.');
  }
  if (stock === undefined && (stockMap || stockSheet !== undefined)) {
    throw new InputError('--stock-map and --stock-sheet describe a stock file. Add --stock FILE, or leave them out.');
  }
  if (orderPath === STANDARD_INPUT && stock === STANDARD_INPUT) {
    throw new InputError(
      'Only one of the order and the stock can come from standard input. Name a file for the other.',
    );
  }
}

async function stockOf(file: InputFile, flags: JobFlags, unit: Unit): Promise<Job['stock']> {
  const { readStock } = await import('../read/stock.js');
  const { stockMap: map, stockSheet: sheet, encoding, decimal } = flags;
  const reading = await readStock(file.bytes, { file: file.name, unit, map, sheet, encoding, decimal });
  tell(readingLine({ ...reading, skipped: [] }));
  warnOfReading(reading);
  return reading.stock;
}

function rulesOf(flags: JobFlags, unit: Unit): Rules {
  return {
    ...sawRules(flags, unit),
    firstCut: flags.firstCut,
    minOffcut: flags.minOffcut === undefined ? undefined : sizeFlag('--min-offcut', flags.minOffcut, unit),
    deductBands: flags.deductBands ?? DEFAULT_RULES.deductBands,
    setupCost: flags.setupCost ?? DEFAULT_RULES.setupCost,
    book: flags.book ?? DEFAULT_RULES.book,
    maxFence: flags.maxFence === undefined ? undefined : lengthFlag('--max-fence', flags.maxFence, unit),
    hourCost: flags.hourCost || undefined,
    cutSeconds: flags.cutSeconds,
    pickupSeconds: flags.pickupSeconds,
    fenceSeconds: flags.fenceSeconds,
    loadSeconds: flags.loadSeconds,
  };
}
