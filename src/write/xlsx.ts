import writeXlsxFile, { type Row, type Sheet } from 'write-excel-file/universal';
import type { Plan } from '../model/plan.js';
import { areaAccount } from '../model/totals.js';
import { headline, leftOutHeadline, purchasePhrase, rounded, rulesInForce, unplacedPhrase } from './phrases.js';
import { cutsTable } from './tables/cuts.js';
import { partsTable } from './tables/parts.js';
import { bandsTable, ordersTable, patternsTable, platesTable } from './tables/reports.js';
import { keepsRack, stockAfterTable } from './tables/stock-after.js';
import { type Cell, costHeading, type Table } from './tables/table.js';

/** A workbook is built in memory. A sheet with more cells would take too much of it, and is left to the CSV files. */
const MOST_CELLS = 1_200_000;
/** Excel's limit for one cell. */
const MOST_CHARACTERS = 32_767;
/** In characters. */
const COLUMN_WIDTH = { least: 8, most: 48, summaryLabel: 24 };

/** The workbook: a summary, then a sheet for each table that has rows. */
export async function planXlsx(plan: Plan, warn: (message: string) => void): Promise<Uint8Array> {
  const tables: Record<string, Table | undefined> = {
    Plates: platesTable(plan),
    Patterns: patternsTable(plan),
    Parts: partsTable(plan),
    Cuts: cutsTable(plan),
    Bands: bandsTable(plan),
    Orders: ordersTable(plan),
    'Stock after': keepsRack(plan.job) ? stockAfterTable(plan) : undefined,
  };
  const sheets = Object.entries(tables).flatMap(([name, table]) => (table && tableSheet(name, table, warn)) ?? []);
  const blob = await writeXlsxFile([summarySheet(plan), ...sheets]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

function summarySheet(plan: Plan): Sheet<Blob> {
  const { job, summary } = plan;
  const cost = (name: string): string => costHeading(name, summary.costUnit);
  const figures: [string, Cell][] = [
    ['Plates', summary.plates],
    ['Patterns', plan.patterns.length],
    ['Yield (%)', rounded(100 * summary.yield, 1)],
    [cost('Cost'), summary.cost],
    [cost('Material cost'), summary.materialCost],
    [cost('Set-up cost'), summary.setupCost],
    [cost('Lower bound'), summary.lowerBound],
    ['Cuts', summary.cuts],
    ['Cut length (m)', rounded(summary.cutLength / 1e9, 2)],
    ['Saw cycles', summary.sawCycles],
    ...Object.entries(areaAccount(plan)).map(([use, area]): [string, Cell] => [
      `Area of ${use} (m2)`,
      rounded(area, 4),
    ]),
  ];
  const section = (title: string, lines: readonly string[]): Row[] =>
    lines.length > 0 ? [[], [bold(title)], ...lines.map((line) => [cellText(line)])] : [];
  const data = [
    [bold(headline(plan))],
    ...section(
      leftOutHeadline(plan),
      plan.unplaced.map((unplaced) => unplacedPhrase(job, unplaced)),
    ),
    ...section(
      'To cut them, buy',
      plan.purchases.map((purchase) => purchasePhrase(job, purchase)),
    ),
    [],
    ...figures,
    ...section('Rules', rulesInForce(job)),
    ...section('Warnings', plan.warnings),
  ];
  return { sheet: 'Summary', data, columns: [{ width: COLUMN_WIDTH.summaryLabel }, { width: 2 * COLUMN_WIDTH.least }] };
}

function tableSheet(
  sheet: string,
  { headings, rows }: Table,
  warn: (message: string) => void,
): Sheet<Blob> | undefined {
  const data: Row[] = [headings.map(bold)];
  const widths = headings.map((heading) => heading.length);
  for (const row of rows) {
    if (data.length * headings.length > MOST_CELLS) {
      const note = `The sheet "${sheet}" is too large for plan.xlsx and is left empty. Use the csv format for it.`;
      warn(note);
      return { sheet, data: [[note]] };
    }
    for (const [index, cell] of row.entries()) widths[index] = Math.max(widths[index], String(cell ?? '').length);
    data.push(row.map((cell) => (typeof cell === 'string' ? cellText(cell) : cell)));
  }
  const { least, most } = COLUMN_WIDTH;
  const columns = widths.map((width) => ({ width: Math.min(most, Math.max(least, width + 2)) }));
  return data.length > 1 ? { sheet, data, columns, stickyRowsCount: 1 } : undefined;
}

function bold(text: string): Row[number] {
  return { value: cellText(text), fontWeight: 'bold' };
}

/** Text cells are never formulas, and the library drops what XML forbids. Three more traps remain. */
function cellText(text: string): string {
  const short = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS - 1)}…` : text;
  // Excel reads `_x000D_` as a character code, unless the first underscore is itself written as one.
  const literal = short.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  // The library looks strings up in a plain object, where `constructor` is taken. It drops the added character later.
  return literal in Object.prototype ? `${literal}\0` : literal;
}
