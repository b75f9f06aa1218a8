import type { Job, Stock } from '../../model/job.js';
import { inUnit, type Unit } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { stockAfter } from '../../model/stock-after.js';
import {
  type Column,
  column,
  decimalText,
  lengthColumn,
  optional,
  type Spreadsheet,
  spreadsheetOf,
  withFields,
  yesOrNo,
} from './spreadsheet.js';

const EDGES = ['left', 'right', 'bottom', 'top'] as const;

/** Whether there is a rack to keep track of. */
export function keepsRack({ hasStockFile, rules }: Job): boolean {
  return hasStockFile === true || rules.minOffcut !== undefined;
}

export function stockAfterSpreadsheet(plan: Plan): Spreadsheet {
  return stockSpreadsheet(stockAfter(plan), plan.job.unit);
}

/** Rows of stock as a list that reads back the same. */
export function stockSpreadsheet(rack: readonly Stock[], unit: Unit): Spreadsheet {
  const uneven = rack.some(({ trim }) => trim && EDGES.some((edge) => trim[edge] !== trim.left));
  const columns: Column<Stock>[] = [
    column('name', (row) => row.name),
    lengthColumn('length', unit, (row) => row.length || undefined),
    lengthColumn('width', unit, (row) => row.width || undefined),
    column('cost', (row) => row.cost),
    column('quantity', (row) => row.quantity),
    column('material', (row) => row.material),
    lengthColumn('thickness', unit, (row) => row.thickness),
    column('offcut', (row) => yesOrNo(row.offcut === true)),
    optional(column<Stock>('roll', (row) => (row.roll ? yesOrNo(true) : undefined))),
    optional(lengthColumn<Stock>('bar_width', unit, (row) => row.barWidth)),
    column('grain', (row) => (row.grain === undefined ? undefined : yesOrNo(row.grain))),
    optional(column<Stock>('rotate', (row) => (row.rotate === false ? 'no' : undefined))),
    ...(uneven
      ? EDGES.map((edge) => lengthColumn<Stock>(`trim_${edge}`, unit, (row) => row.trim?.[edge]))
      : [lengthColumn<Stock>('trim', unit, (row) => row.trim?.left)]),
    optional(column<Stock>(unit === 'mm' ? 'defects' : `defects (${unit})`, (row) => defectsText(row, unit))),
  ];
  return spreadsheetOf(
    rack,
    withFields(columns, rack, (row) => row.fields),
  );
}

/** `100 200 50x30; 900 40 5x5`. */
function defectsText({ defects }: Stock, unit: Unit): string | undefined {
  const number = (length: number): string => decimalText(inUnit(length, unit));
  return defects
    ?.map(({ x, y, length, width }) => `${number(x)} ${number(y)} ${number(length)}x${number(width)}`)
    .join('; ');
}
