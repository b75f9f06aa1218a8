import * as z from 'zod';
import { DEFAULT_RULES, type Job } from '../model/job.js';
import { inUnit, type Unit } from '../model/length.js';
import { convertJob } from '../model/plan-document.js';
import { DECIMAL_WORDS, decimalMarkOf } from '../node/decimal-words.js';
import * as orders from '../read/order.js';
import * as stockLists from '../read/stock.js';
import { unit } from './job.js';
import type { Order, ReadOptions, StockList } from './types.js';
import { validated } from './validate.js';

const contents = z.union(
  [z.instanceof(Uint8Array), z.string().regex(/[\r\n]/, "Give the file's bytes or text, not its path")],
  "Give the file's bytes or text",
);

const nameOrNumber = z.union([z.string(), z.int().transform(String)], 'Give a name, or a number from 1');

const readOptions = z.strictObject({
  file: z.string().optional(),
  unit: unit.optional(),
  map: z.record(z.string(), nameOrNumber).optional(),
  materials: z.array(z.string()).optional(),
  bars: z.array(z.string()).optional(),
  sheet: nameOrNumber.optional(),
  encoding: z.string().optional(),
  decimal: z.enum(DECIMAL_WORDS).transform(decimalMarkOf).optional(),
});

/** Reads the content of an order file: CSV of any kind, a workbook or PTX. Throws an InputError with all of its faults. */
export async function readOrder(source: Uint8Array | string, options: ReadOptions = {}): Promise<Order> {
  const { file = 'order', bars = [], ...rest } = validated('options', readOptions, options);
  const { bytes, encoding } = encoded(source, rest.encoding);
  // The stock may well have plates beside its bars.
  const stock = [{}, ...bars.map((material) => ({ material, bar: true }))];
  const { unit, parts, csvStyle, skipped, warnings, shop } = await orders.readOrder(bytes, {
    ...rest,
    file,
    encoding,
    stock,
  });
  const { kerf = DEFAULT_RULES.kerf, trim = DEFAULT_RULES.trim } = shop ?? {};
  const plain = inPlainNumbers({ unit, parts, stock: [] }, { ...DEFAULT_RULES, kerf, trim });
  const order = { unit, parts: plain.parts, csvStyle, skipped, warnings };
  if (!shop) return order;
  const boards = shop.hasBoards ? (await readStock(bytes, { file, unit, encoding })).stock : undefined;
  return { ...order, boards, rules: { kerf: plain.rules.kerf, trim: plain.rules.trim } };
}

/** As `readOrder`, for a stock list. Its sizes come in `unit`, which must be the job's. */
export async function readStock(
  source: Uint8Array | string,
  options: ReadOptions & { unit: Unit },
): Promise<StockList> {
  const { file = 'stock', ...rest } = validated('options', readOptions.required({ unit: true }), options);
  const { bytes, encoding } = encoded(source, rest.encoding);
  const { unit, stock, skipped, warnings } = await stockLists.readStock(bytes, { ...rest, file, encoding });
  return { stock: inPlainNumbers({ unit, parts: [], stock }).stock, skipped, warnings };
}

/** Text is decoded already, so an encoding speaks only of bytes. */
function encoded(source: unknown, encoding?: string): { bytes: Uint8Array; encoding?: string } {
  const given = validated('source', contents, source);
  return typeof given === 'string' ? { bytes: new TextEncoder().encode(given) } : { bytes: given, encoding };
}

function inPlainNumbers(rows: Omit<Job, 'rules'>, rules = DEFAULT_RULES): Job {
  return convertJob({ ...rows, rules }, (length) => inUnit(length, rows.unit));
}
