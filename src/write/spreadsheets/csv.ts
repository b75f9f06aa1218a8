// The package's other entries need Node's Buffer.
import { stringify } from 'csv-stringify/browser/esm/sync';
import type { CsvStyle } from '../../model/job.js';
import type { Plan } from '../../model/plan.js';
import { cutsSpreadsheet } from './cuts.js';
import { partsSpreadsheet } from './parts.js';
import { type Cell, decimalText, type Spreadsheet } from './spreadsheet.js';
import { keepsRack, stockAfterSpreadsheet } from './stock-after.js';

const PLAIN_STYLE: CsvStyle = { delimiter: ',', decimalMark: '.' };
/** Without it, Excel reads UTF-8 as a Windows code page. */
const BYTE_ORDER_MARK = '\ufeff';
/** Rows turned into text at once: more saves little time, and holds more memory. */
const BATCH = 5000;

export function* csvFiles(plan: Plan): Generator<{ name: string; bytes: Uint8Array }> {
  const style = plan.job.csvStyle ?? PLAIN_STYLE;
  yield { name: 'parts.csv', bytes: csvBytes(partsSpreadsheet(plan), style, decimalText) };
  yield { name: 'cuts.csv', bytes: csvBytes(cutsSpreadsheet(plan), style, decimalText) };
  if (keepsRack(plan.job))
    yield { name: 'stock-after.csv', bytes: csvBytes(stockAfterSpreadsheet(plan), style, clearText) };
}

function csvBytes({ headings, rows }: Spreadsheet, style: CsvStyle, numberText: (value: number) => string): Uint8Array {
  const options = {
    delimiter: style.delimiter,
    escape_formulas: true,
    cast: { number: (value: number) => numberText(value).replace('.', style.decimalMark) },
  };
  const chunks = [BYTE_ORDER_MARK];
  const batch: (readonly Cell[])[] = [headings];
  for (const row of rows) if (batch.push(row) === BATCH) chunks.push(stringify(batch.splice(0), options));
  chunks.push(stringify(batch, options));
  return new TextEncoder().encode(chunks.join(''));
}

/** `23.125` could be read as thousands, and the rack must never need a flag to settle that: it is written `23.1250`. */
function clearText(value: number): string {
  return decimalText(value).replace(/^[1-9]\d{0,2}\.\d{3}$/, '$&0');
}
