import type { Unit } from '../../model/length.js';
import { orderFromTable } from '../../read/order.js';
import type { List } from './draft.js';

/** The unit that an order names in its title, headings or cells; undefined when its numbers are bare. */
export function statedUnit(list: List): Unit | undefined {
  const { unit, parts } = orderFromTable(list);
  if (unit !== 'mm') return unit;
  // Millimetres are also the default. They were stated if asking for another unit changes no size.
  const [other] = orderFromTable(list, { unit: 'cm' }).parts;
  return other && other.length === parts[0]?.length ? unit : undefined;
}
