import { parseHeading } from './columns/heading.js';
import type { Table } from './reading.js';

/**
 * What one file calls its materials, to find them by in the job's other file. Without a column for them, it is the
 * words under the headings that are not known.
 */
export function materialHints({ columns, rows }: Table): string[] {
  const textsOf = (at: number): string[] => [...new Set(rows.map(({ cells }) => cells[at]))].filter(Boolean);
  const material = columns.findIndex(({ role }) => role === 'material');
  if (material >= 0) return textsOf(material);
  return columns
    .flatMap(({ heading, role }, at) => (role || parseHeading(heading).senses.length > 0 ? [] : textsOf(at)))
    .filter((text) => /\p{L}/u.test(text));
}
