import { formatSize } from '../../model/geometry.js';
import { BAND_EDGES } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { copiesMade } from '../../model/totals.js';
import { bandPhrase, rounded } from '../phrases.js';
import { roundShares } from '../round-shares.js';
import {
  type Column,
  column,
  costHeading,
  decimalText,
  lengthColumn,
  optional,
  type Spreadsheet,
  spreadsheetOf,
  withFields,
} from './spreadsheet.js';

/** Decimals of a part's cost, unless the total has more. */
const COST_DIGITS = { price: 2, plates: 4, m2: 4, length: 2 } as const;

/** One row for each row of the order, in its order. */
export function partsSpreadsheet(plan: Plan): Spreadsheet {
  const { parts, unit, csvStyle } = plan.job;
  const { costUnit, materialCost } = plan.summary;
  const { ordered, extra } = copiesMade(plan);
  const places = placesOf(plan);
  const costs = roundShares(
    plan.shares,
    Math.max(COST_DIGITS[costUnit], decimalText(materialCost).split('.')[1]?.length ?? 0),
  );
  const reasons = new Map(plan.unplaced.map(({ part, reason }) => [part, reason]));
  const size = (name: string, lengthOf: (row: number) => Length | undefined): Column<number> =>
    lengthColumn(name, unit, lengthOf);
  const each = (row: number): number | undefined => {
    const copies = ordered[row] + extra[row];
    return copies > 0 ? rounded(costs.values[row] / copies, costs.digits + String(copies).length) : undefined;
  };

  const columns: Column<number>[] = [
    column('no', (row) => row + 1),
    column('name', (row) => parts[row].name),
    size('length', (row) => parts[row].length),
    size('width', (row) => parts[row].width || parts[row].barWidth),
    column('quantity', (row) => parts[row].quantity),
    column('made', (row) => ordered[row]),
    column('extra_made', (row) => extra[row]),
    column('left_out', (row) => parts[row].quantity - ordered[row]),
    column('patterns', (row) => places[row].join(', ')),
    column(costHeading('cost', plan), (row) => costs.values[row]),
    column(costHeading('cost_each', plan), each),
    ...[
      column<number>('size_fraction', (row) =>
        unit === 'in' ? formatSize(parts[row], unit, csvStyle?.decimalMark) : undefined,
      ),
      size('finished_length', (row) => parts[row].finished?.length),
      size('finished_width', (row) => parts[row].finished?.width || undefined),
      column<number>('material', (row) => parts[row].material),
      size('thickness', (row) => parts[row].thickness),
      column<number>('rotate', (row) => (parts[row].rotate === false ? 'no' : undefined)),
      column<number>('priority', (row) => parts[row].priority),
      column<number>('order', (row) => parts[row].order),
      column<number>('match', (row) => parts[row].match),
      column<number>('match_row', (row) => parts[row].matchRow),
      ...BAND_EDGES.map((edge) =>
        column<number>(`band_${edge}`, (row) => {
          const band = parts[row].bands?.[edge];
          return band && bandPhrase(band, unit);
        }),
      ),
      column<number>('left_out_because', (row) => reasons.get(row)),
    ].map(optional),
  ];
  const rows = [...parts.keys()];
  return spreadsheetOf(
    rows,
    withFields(columns, rows, (row) => parts[row].fields),
  );
}

/** For each part, the patterns that hold it, with the copies that all their plates give: `#3 x12`. */
function placesOf({ job, patterns }: Plan): string[][] {
  const places = job.parts.map((): string[] => []);
  for (const [index, { placements, count }] of patterns.entries()) {
    const copies = new Map<number, number>();
    for (const { part } of placements) copies.set(part, (copies.get(part) ?? 0) + count);
    for (const [part, number] of copies) places[part].push(`#${index + 1} x${number}`);
  }
  return places;
}
