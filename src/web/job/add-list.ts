import { InputError } from '../../model/input-error.js';
import type { Unit } from '../../model/length.js';
import { withDefectsFile } from '../../read/defects.js';
import { isBlank, LIST_TITLES, type List, type ListKind } from './draft.js';
import { readPlates } from './read-list.js';
import { type ListForm, PARTS, PLATES, rewrite, skippedRowNotes } from './rewrite.js';

/** Adds the rows of another list, whatever its columns and unit. Parts without a customer order take `order`. */
export function addList(kind: ListKind, list: List, added: List, unit: Unit, order?: string): List {
  return kind === 'order'
    ? joined(PARTS, list, added, unit, (part) => ({ ...part, order: part.order ?? order }))
    : joined(PLATES, list, added, unit, (row) => row);
}

function joined<Item>(form: ListForm<Item>, list: List, added: List, unit: Unit, adapt: (item: Item) => Item): List {
  if (isBlank(added)) return list;
  const reading = form.read(added, list.unit ?? unit);
  if (reading.faults.length > 0) {
    throw new InputError([{ message: `Nothing was added, as ${added.file} has errors.` }, ...reading.faults]);
  }
  const longer = rewrite(form, list, unit, (items) => [...items, ...reading.items.map(adapt)]);
  return {
    ...longer,
    file: form.kind === 'stock' ? LIST_TITLES.stock : isBlank(list) ? added.file : `${list.file} + ${added.file}`,
    warnings: [...(longer.warnings ?? []), ...reading.warnings, ...skippedRowNotes(added, reading)],
  };
}

/** Writes the flaws that a file lists into the rows of the stock that it names. */
export async function addDefects(list: List, jobUnit: Unit, bytes: Uint8Array, file: string): Promise<List> {
  const unit = list.unit ?? jobUnit;
  const { stock, warnings } = await withDefectsFile(readPlates(list, unit), bytes, { file, unit });
  const flawed = rewrite(PLATES, list, unit, () => stock);
  return { ...flawed, warnings: [...(flawed.warnings ?? []), ...warnings] };
}
