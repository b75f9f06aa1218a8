import type { Material } from '../../model/job.js';
import { layoutOf, sawCyclesOf } from '../../model/layouts.js';
import { type Pattern, type Plan, patternMaterial, patternPlate } from '../../model/plan.js';
import { bandTotals, orderCosts, patternYield, plateTotals } from '../../model/totals.js';
import { rounded } from '../phrases.js';
import { roundShares } from '../round-shares.js';
import {
  type Column,
  column,
  costHeading,
  lengthColumn,
  optional,
  type Spreadsheet,
  spreadsheetOf,
  yesOrNo,
} from './spreadsheet.js';

type PlateRow = Material & Pick<Pattern, 'stock' | 'length'>;

export function platesSpreadsheet(plan: Plan): Spreadsheet {
  return spreadsheetOf(plateTotals(plan), [
    column('plates', ({ plates }) => plates),
    ...plateColumns(plan),
    column(costHeading('cost', plan), ({ cost }) => cost),
  ]);
}

/** A layout's saw cycles stand beside its first pattern, so that the column adds up. */
export function patternsSpreadsheet(plan: Plan): Spreadsheet {
  const { job, patterns } = plan;
  const rows = patterns.map((pattern, index) => ({ ...pattern, ...patternMaterial(job, pattern), index }));
  return spreadsheetOf(rows, [
    column('pattern', ({ index }) => index + 1),
    column('layout', ({ index }) => layoutOf(plan, index).number),
    column('plates', ({ count }) => count),
    ...plateColumns(plan),
    column('parts_a_plate', ({ placements }) => placements.length),
    column('yield (%)', (pattern) => rounded(100 * patternYield(job, pattern), 1)),
    column('saw_cycles', ({ index }) => {
      const layout = layoutOf(plan, index);
      return layout.patterns[0] === index ? sawCyclesOf(plan, layout) : undefined;
    }),
  ]);
}

export function bandsSpreadsheet(plan: Plan): Spreadsheet {
  return spreadsheetOf(bandTotals(plan), [
    column('band', ({ name }) => name),
    lengthColumn('thickness', plan.job.unit, ({ thickness }) => thickness),
    column('metres', ({ metres }) => rounded(metres, 3)),
  ]);
}

export function ordersSpreadsheet(plan: Plan): Spreadsheet {
  const orders = orderCosts(plan);
  const { values } = roundShares(
    orders.map(({ cost }) => cost),
    2,
  );
  return spreadsheetOf(
    [...orders.keys()],
    [
      column('order', (row) => orders[row].order),
      column('parts', (row) => orders[row].parts),
      column(costHeading('cost', plan), (row) => values[row]),
    ],
  );
}

function plateColumns({ job }: Plan): Column<PlateRow>[] {
  const { unit } = job;
  return [
    optional(column<PlateRow>('material', ({ material }) => material)),
    optional(lengthColumn<PlateRow>('thickness', unit, ({ thickness }) => thickness)),
    lengthColumn('length', unit, (row) => patternPlate(job, row).length),
    lengthColumn('width', unit, ({ stock, barWidth }) => job.stock[stock].width || barWidth),
    optional(column<PlateRow>('stock', ({ stock }) => job.stock[stock].name)),
    column('offcut', ({ stock }) => yesOrNo(job.stock[stock].offcut === true)),
  ];
}
