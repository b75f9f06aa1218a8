import { parse } from 'node:path';
import type { Job } from '../model/job.js';
import { LIMITS } from '../model/limits.js';
import { readingLine } from '../read/describe.js';
import { type OrderReading, readOrder } from '../read/order.js';
import type { ReadOptions, Shop } from '../read/reading.js';
import type { ReadFlags } from './flags/groups.js';
import { type InputFile, readInput, STANDARD_INPUT } from './input-file.js';
import { warnOfReading } from './tell-reading.js';
import { tell, warnOfEach } from './terminal.js';

interface Orders extends Pick<Job, 'title' | 'unit' | 'parts' | 'csvStyle'> {
  readonly files: readonly InputFile[];
  /** The warnings that were given. */
  readonly doubts: readonly string[];
  /** What the first PTX file says of the saw, and the first that lists boards. */
  readonly shop?: Shop;
  readonly boardsFile?: InputFile;
}

/** How many files a job's title names. */
const TITLED_FILES = 3;

/**
 * Reads each order file as it would be read alone, and tells how. The first gives the job its unit. Of several, each is
 * the customer order of those of its parts that name none.
 */
export async function loadOrders(
  paths: readonly string[],
  flags: ReadFlags,
  ofStock: Pick<ReadOptions, 'materials' | 'stock'> = {},
): Promise<Orders> {
  const { unit, map, sheet, encoding, decimal } = flags;
  const files: InputFile[] = [];
  const readings: OrderReading[] = [];
  for (const path of paths) {
    const file = await readInput(path, LIMITS.fileBytes);
    const reading = await readOrder(file.bytes, { file: file.name, unit, map, sheet, encoding, decimal, ...ofStock });
    tell(readingLine({ ...reading, skipped: [] }));
    warnOfReading(reading);
    files.push(file);
    readings.push(reading);
  }
  const names = files.map((file) => parse(file.name).name);
  const mixing = mixingWarnings(readings, names);
  warnOfEach(mixing);
  const [first] = readings;
  const named = ({ parts }: OrderReading, at: number) =>
    parts.map((part) => ({ ...part, order: part.order ?? names[at] }));
  return {
    title: titleOf(names.filter((_, at) => paths[at] !== STANDARD_INPUT)),
    unit: first.unit,
    parts: paths.length > 1 ? readings.flatMap(named) : first.parts,
    csvStyle: first.csvStyle,
    files,
    doubts: [...readings.flatMap(({ warnings }) => warnings), ...mixing],
    shop: readings.find(({ shop }) => shop)?.shop,
    boardsFile: files.find((_, at) => readings[at].shop?.hasBoards),
  };
}

function mixingWarnings(readings: readonly OrderReading[], names: readonly string[]): string[] {
  const [first] = readings;
  return readings.flatMap(({ file, unit }, at) => {
    const twin = names.indexOf(names[at]);
    return [
      twin < at && `${readings[twin].file} and ${file} are both cut, and costed as one order, "${names[at]}".`,
      unit !== first.unit &&
        `${file} has the unit "${unit}" and is converted. The plan and its flags take "${first.unit}" from ${first.file}.`,
    ].filter((warning) => warning !== false);
  });
}

function titleOf(names: readonly string[]): string | undefined {
  const more = names.length > TITLED_FILES ? ` and ${names.length - TITLED_FILES} more` : '';
  return `${names.slice(0, TITLED_FILES).join(', ')}${more}` || undefined;
}
