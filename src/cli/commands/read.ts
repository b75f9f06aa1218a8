import { LIMITS } from '../../model/limits.js';
import { readingDocument, readingText } from '../../read/describe.js';
import { readOrder } from '../../read/order.js';
import { EXIT } from '../exit-status.js';
import type { ReadFlags } from '../flags/groups.js';
import { readInput } from '../input-file.js';
import { print, printJson, warnOfEach } from '../terminal.js';

export async function run(
  path: string,
  { json, bars, ...flags }: ReadFlags & { readonly json?: boolean; readonly bars?: boolean },
): Promise<number> {
  const { name, bytes } = await readInput(path, LIMITS.fileBytes);
  const reading = await readOrder(bytes, { ...flags, file: name, stock: [{ bar: bars }] });
  warnOfEach(reading.warnings);
  if (json) printJson(JSON.stringify(readingDocument(reading), null, 2));
  else print(readingText(reading));
  return EXIT.done;
}
