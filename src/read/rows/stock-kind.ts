import type { Stock } from '../../model/job.js';
import type { Table } from '../reading.js';
import { isMeasure } from '../table/header.js';
import { isNothing, rowTypeOf, yesOrNo } from '../words/cell-words.js';
import { type Cells, sideRoles, textIn } from './cells.js';
import { columnIndex } from './notation.js';

type Place = Pick<Cells, 'row' | 'at'>;

export function isRoll(cells: Place): boolean {
  return yesOrNo(textIn(cells, 'roll')) ?? rowTypeOf(textIn(cells, 'type')) === 'roll';
}

export function lacksWidth(cells: Place): boolean {
  const roles = ['width', 'finished_width'] as const;
  return sideRoles(cells).includes('width') && roles.every((role) => isNothing(textIn(cells, role)));
}

/** A first look at a stock list, which needs no unit. */
export function stockKinds({ columns, rows }: Table): Pick<Stock, 'material' | 'bar'>[] {
  const at = columnIndex(columns);
  return rows
    .map((row) => ({ row, at }))
    .filter((cells) => sideRoles(cells).some((role) => isMeasure(textIn(cells, role))))
    .map((cells) => ({ material: textIn(cells, 'material'), bar: lacksWidth(cells) && !isRoll(cells) }));
}
