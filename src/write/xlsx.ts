import { layoutsOf } from '../model/layouts.js';
import type { Plan } from '../model/plan.js';
import { areaAccount } from '../model/totals.js';
import {
  headline,
  leftOutHeadline,
  planName,
  purchasePhrase,
  rounded,
  rulesInForce,
  turnedPhrase,
  unplacedPhrase,
} from './phrases.js';
import { cutsSpreadsheet } from './spreadsheets/cuts.js';
import { partsSpreadsheet } from './spreadsheets/parts.js';
import { bandsSpreadsheet, ordersSpreadsheet, patternsSpreadsheet, platesSpreadsheet } from './spreadsheets/reports.js';
import { type Cell, costHeading, type Spreadsheet } from './spreadsheets/spreadsheet.js';
import { keepsRack, stockAfterSpreadsheet } from './spreadsheets/stock-after.js';
import { workbookBytes } from './spreadsheets/workbook.js';
import { capitalised, planNoun } from './stock-words.js';

/** The workbook: a summary, then a sheet for each spreadsheet that has rows. */
export function planXlsx(plan: Plan, warn: (message: string) => void): Promise<Uint8Array> {
  const sheets = [
    { name: 'Summary', ...summaryTable(plan) },
    { name: 'Plates', ...platesSpreadsheet(plan) },
    { name: 'Patterns', ...patternsSpreadsheet(plan) },
    { name: 'Parts', ...partsSpreadsheet(plan) },
    { name: 'Cuts', ...cutsSpreadsheet(plan) },
    { name: 'Bands', ...bandsSpreadsheet(plan) },
    { name: 'Orders', ...ordersSpreadsheet(plan) },
  ];
  if (keepsRack(plan.job)) sheets.push({ name: 'Stock after', ...stockAfterSpreadsheet(plan) });
  return workbookBytes(sheets, planName(plan), warn);
}

function summaryTable(plan: Plan): Spreadsheet {
  const { job, summary } = plan;
  const cost = (name: string): string => costHeading(name, plan);
  const section = (title: string, lines: readonly string[]): Cell[][] =>
    lines.length > 0 ? [[], [title.toUpperCase()], ...lines.map((line) => [line])] : [];
  const given = (name: string, value: number | undefined): Cell[][] => (value === undefined ? [] : [[name, value]]);
  const leftOut = plan.unplaced.map((unplaced) => unplacedPhrase(job, unplaced));
  const toBuy = plan.purchases.map((purchase) => purchasePhrase(job, purchase));
  const rows = [
    ...section(leftOutHeadline(plan), leftOut),
    ...section('To buy', toBuy),
    [],
    ['Plan', planName(plan)],
    [capitalised(`${planNoun(plan)}s`), summary.plates],
    ['Patterns', plan.patterns.length],
    ['Layouts', layoutsOf(plan).length],
    ['Yield (%)', rounded(100 * summary.yield, 1)],
    [cost('Cost'), summary.cost],
    [cost('Material cost'), summary.materialCost],
    [cost('Set-up cost'), summary.setupCost],
    ...given(cost('Saw cost'), summary.sawCost),
    [cost('Lower bound'), summary.lowerBound],
    ['Cuts', summary.cuts],
    ['Cut length (m)', rounded(summary.cutLength / 1e9, 2)],
    ['Saw cycles', summary.sawCycles],
    ...given('Pick-ups', summary.pickups),
    ...given('Fence moves', summary.fenceMoves),
    ...given('Marked cuts', summary.markedCuts),
    ...given('Minutes at the saw', summary.sawMinutes && rounded(summary.sawMinutes, 1)),
    ...Object.entries(areaAccount(plan)).map(([use, area]) => [
      `Area of ${use === 'waste' ? 'waste and leftovers' : use} (m2)`,
      rounded(area, 4),
    ]),
    ...section('Rules', rulesInForce(job)),
    ...section('Warnings', [...plan.warnings, turnedPhrase(plan)].filter(Boolean)),
  ];
  return { headings: [headline(plan)], rows };
}
