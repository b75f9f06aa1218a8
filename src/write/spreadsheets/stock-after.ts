import { squareMetres } from '../../model/geometry.js';
import type { Job, Stock } from '../../model/job.js';
import { offcutName } from '../../model/offcut-name.js';
import type { Plan } from '../../model/plan.js';
import { keptOffcuts } from '../../model/totals.js';
import {
  type Column,
  column,
  lengthColumn,
  type Spreadsheet,
  spreadsheetOf,
  withFields,
  yesOrNo,
} from './spreadsheet.js';

/** An offcut's share of its plate's price has four decimals. */
const PRICE_STEPS = 1e4;
const EDGES = ['left', 'right', 'bottom', 'top'] as const;

/** Whether there is a rack to keep track of. */
export function keepsRack({ hasStockFile, rules }: Job): boolean {
  return hasStockFile === true || rules.minOffcut !== undefined;
}

/** The rack after cutting, as a stock list for the next job. */
export function stockAfter(plan: Plan): Stock[] {
  const { stock } = plan.job;
  const used = stock.map(() => 0);
  for (const pattern of plan.patterns) used[pattern.stock] += pattern.count;
  const left = stock
    .map((row, index) => (row.quantity === undefined ? row : { ...row, quantity: row.quantity - used[index] }))
    .filter((row) => !(row.offcut && row.quantity === 0));
  const offcuts = keptOffcuts(plan).map((offcut): Stock => {
    const { length, width, material, thickness, quantity } = offcut;
    const plate = stock[offcut.stock];
    const [name, cost] = [offcutName(plan.job, offcut.number), priceShare(plate, squareMetres(offcut))];
    return { name, length, width, cost, quantity, material, thickness, offcut: true, grain: plate.grain };
  });
  return [...left, ...offcuts];
}

/** Rounds down, so that offcuts never cost more than the plate that they came from. */
function priceShare(plate: Stock, area: number): number | undefined {
  if (plate.cost === undefined) return undefined;
  return Math.floor(((plate.cost * area) / squareMetres(plate)) * PRICE_STEPS + 1e-6) / PRICE_STEPS;
}

export function stockAfterSpreadsheet(plan: Plan): Spreadsheet {
  const { unit } = plan.job;
  const rack = stockAfter(plan);
  const uneven = rack.some(({ trim }) => trim && EDGES.some((edge) => trim[edge] !== trim.left));
  const columns: Column<Stock>[] = [
    column('name', (row) => row.name),
    lengthColumn('length', unit, (row) => row.length),
    lengthColumn('width', unit, (row) => row.width),
    column('cost', (row) => row.cost),
    column('quantity', (row) => row.quantity),
    column('material', (row) => row.material),
    lengthColumn('thickness', unit, (row) => row.thickness),
    column('offcut', (row) => yesOrNo(row.offcut === true)),
    column('grain', (row) => (row.grain === undefined ? undefined : yesOrNo(row.grain))),
    ...(uneven
      ? EDGES.map((edge) => lengthColumn<Stock>(`trim_${edge}`, unit, (row) => row.trim?.[edge]))
      : [lengthColumn<Stock>('trim', unit, (row) => row.trim?.left)]),
  ];
  return spreadsheetOf(
    rack,
    withFields(columns, rack, (row) => row.fields),
  );
}
