import type { Field } from '../../model/job.js';
import type { Column } from '../reading.js';
import { isError, isNothing } from '../words/cell-words.js';
import { type Cells, textIn } from './cells.js';

/** A part's section, and the filled cells of the columns that planning does not use. A type only sorts rows out, so it is kept too. */
export function fieldsIn({ row, table, kind, section }: Cells): Field[] | undefined {
  const fields: Field[] = kind === 'order' && section.title ? [{ name: 'section', value: section.title }] : [];
  row.cells.forEach((value, at) => {
    const column: Column | undefined = table.columns[at];
    if (value && !isError(value) && (column?.role === undefined || column.role === 'type'))
      fields.push({ name: column?.heading ?? `column ${at + 1}`, value });
  });
  return fields.length > 0 ? fields : undefined;
}

export function materialIn(cells: Cells, gauge: string | undefined): string | undefined {
  const text = textIn(cells, 'material');
  const name = isNothing(text) ? cells.section.material : text;
  return gauge ? `${name ?? ''} ${gauge}`.trim() : name;
}

/** The same record without its undefined entries, so that it equals one that was saved and read back. */
export function withoutAbsent<Entries extends object>(entries: Entries): Entries {
  const present: Partial<Entries> = {};
  for (const key in entries) if (entries[key] !== undefined) present[key] = entries[key];
  return present as Entries;
}
