import { asOrdered } from '../../model/cut-size.js';
import { BAND_EDGES, type Band, type Part, type Stock } from '../../model/job.js';
import { formatLength, type Unit } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { wholeOrder } from '../../model/rest-of-job.js';
import { findTable } from '../../read/table/find-table.js';
import { rowTypeOf } from '../../read/words/cell-words.js';
import {
  column,
  lengthColumn,
  optional,
  type Spreadsheet,
  spreadsheetOf,
  withFields,
  yesOrNo,
} from '../../write/spreadsheets/spreadsheet.js';
import { stockSpreadsheet } from '../../write/spreadsheets/stock-after.js';
import { type Draft, LIST_TITLES, type List, type ListKind } from './draft.js';
import { settingsOf } from './settings.js';

/** The job of a saved plan, back in the page's lists and settings. */
export function draftOfPlan(plan: Plan, timeLimit: string): Draft {
  const { job } = plan;
  return {
    order: { ...orderList(wholeOrder(job), job.unit), delimiter: job.csvStyle?.delimiter },
    stock: { ...stockList(job.stock, job.unit), unit: job.unit },
    // The plan has settled which material each part is cut from.
    settings: { ...settingsOf(job.rules, job.unit, timeLimit), anyMaterial: true },
  };
}

export function orderList(parts: readonly Part[], unit: Unit): List {
  return listOf('order', orderSpreadsheet(parts, unit));
}

export function stockList(stock: readonly Stock[], unit: Unit): List {
  return listOf('stock', stockSpreadsheet(stock, unit));
}

function orderSpreadsheet(parts: readonly Part[], unit: Unit): Spreadsheet {
  // The settings will make the allowances for bands and oversize again.
  const rows = parts.map(asOrdered);
  // A row's type is also kept as a field, and that which made it a bar must be read as its type again.
  const typeName = rows
    .flatMap((part) => (part.bar && part.fields) || [])
    .find(({ value }) => rowTypeOf(value) === 'lumber')?.name;
  const typeOf = ({ bar, width, barWidth, fields }: Part): string | undefined =>
    fields?.find(({ name }) => name === typeName)?.value || (bar && (width || barWidth) ? 'lumber' : undefined);
  const columns = [
    column<Part>('name', (part) => part.name),
    lengthColumn<Part>('length', unit, (part) => part.length),
    lengthColumn<Part>('width', unit, (part) => part.width || part.barWidth),
    column<Part>('quantity', (part) => part.quantity),
    ...[
      column<Part>('material', (part) => part.material),
      lengthColumn<Part>('thickness', unit, (part) => part.thickness),
      column<Part>('type', typeOf),
      column<Part>('rotate', (part) => (part.rotate === undefined ? undefined : yesOrNo(part.rotate))),
      column<Part>('priority', (part) => part.priority),
      column<Part>('extra', (part) => part.extra),
      column<Part>('order', (part) => part.order),
      ...BAND_EDGES.map((edge) => column<Part>(`band_${edge}`, (part) => bandText(part.bands?.[edge]))),
      column<Part>('match', (part) => part.match),
      column<Part>('match_row', (part) => part.matchRow),
      lengthColumn<Part>('oversize', unit, (part) => part.oversize),
      lengthColumn<Part>('finished_length', unit, (part) => part.finished?.length),
      lengthColumn<Part>('finished_width', unit, (part) => part.finished && (part.finished.width || part.barWidth)),
    ].map(optional),
  ];
  return spreadsheetOf(
    rows,
    withFields(columns, rows, (part) => part.fields?.filter(({ name }) => name !== typeName)),
  );
}

function bandText(band: Band | undefined): string | undefined {
  if (!band) return undefined;
  if (band.thickness === undefined) return band.name ?? 'x';
  const thickness = `${formatLength(band.thickness, 'mm')} mm`;
  if (!band.name) return thickness;
  // The reader finds a band's thickness in its name, so a name with a measure has it already.
  return /\d ?(mm|мм|cm|"|in\b|[x×х*] ?\d)/iu.test(band.name) ? band.name : `${band.name} ${thickness}`;
}

function listOf(kind: ListKind, { headings, rows }: Spreadsheet): List {
  const grid = [headings, ...rows].map((cells, line) => ({
    line,
    cells: cells.map((cell) => String(cell ?? '')),
    numeric: cells.map((cell) => typeof cell === 'number'),
  }));
  // The reader must not guess one of these from the cells of a column that is only kept.
  const absent = ['material', 'thickness', 'type'].filter(
    (role) => !headings.some((each) => each.split(' (')[0] === role),
  );
  return findTable({ file: LIST_TITLES[kind], rows: grid }, kind, Object.fromEntries(absent.map((role) => [role, ''])));
}
