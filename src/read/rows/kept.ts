import type { Field } from '../../model/job.js';
import { isNothing } from '../words/cell-words.js';
import { type Cells, textIn } from './cells.js';

/** The filled cells of the columns that planning does not use. A type only sorts rows out, so it is kept too. */
export function fieldsIn({ row, table }: Cells): Field[] | undefined {
  const fields: Field[] = [];
  for (const [at, value] of row.cells.entries()) {
    const { heading = `column ${at + 1}`, role = undefined } = table.columns[at] ?? {};
    if (value && (role === undefined || role === 'type')) fields.push({ name: heading, value });
  }
  return fields.length > 0 ? fields : undefined;
}

export function materialIn(cells: Cells, gauge: string | undefined): string | undefined {
  const text = textIn(cells, 'material');
  const name = isNothing(text) ? cells.section : text;
  return gauge ? `${name ?? ''} ${gauge}`.trim() : name;
}

/** The same record without its undefined entries, so that it equals one that was saved and read back. */
export function withoutAbsent<Entries extends object>(entries: Entries): Entries {
  const present: Partial<Entries> = {};
  for (const key in entries) if (entries[key] !== undefined) present[key] = entries[key];
  return present as Entries;
}
