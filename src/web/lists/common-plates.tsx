import type { VNode } from 'preact';
import type { Unit } from '../../model/length.js';
import { withSize } from '../job/edits.js';
import { draft, editList } from '../state/work.js';

type Plate = readonly [length: number, width: number, use: string];

const METRIC: readonly Plate[] = [
  [2800, 2070, 'Chipboard and MDF'],
  [2440, 1220, 'Plywood and MDF'],
  [2500, 1250, 'Plywood, OSB and sheet metal'],
  [1525, 1525, 'Birch plywood'],
  [3000, 1500, 'Sheet metal'],
  [3210, 2250, 'Float glass'],
];

const IMPERIAL: readonly Plate[] = [
  [96, 48, 'Plywood, 4 x 8 ft'],
  [97, 49, 'MDF and melamine'],
  [60, 60, 'Baltic birch'],
  [120, 48, 'Plywood and sheet metal, 4 x 10 ft'],
  [120, 60, 'Sheet metal, 5 x 10 ft'],
  [48, 24, 'Project panel'],
];

export function CommonPlates(): VNode {
  const unit: Unit = (draft.value.stock.unit ?? draft.value.settings.unit) === 'in' ? 'in' : 'mm';
  // With its unit in the cell, the size is right under any heading, and stays so if the job's unit changes.
  const add = ([length, width]: Plate): void =>
    editList('stock', (list) => withSize(list, `${length} ${unit}`, `${width} ${unit}`));
  return (
    <div class="row">
      <span class="hint">Common, {unit}</span>
      {(unit === 'in' ? IMPERIAL : METRIC).map((plate) => (
        <button key={plate.join()} type="button" class="chip" title={plate[2]} onClick={() => add(plate)}>
          {`+ ${plate[0]} x ${plate[1]}`}
        </button>
      ))}
    </div>
  );
}
