import { formatSize } from '../../model/geometry.js';
import { layoutOf } from '../../model/layouts.js';
import { formatMaterial } from '../../model/material.js';
import { offcutName } from '../../model/offcut-name.js';
import type { Plan } from '../../model/plan.js';
import { planId } from '../../model/plan-id.js';
import { bandTotals, copiesMade, keptOffcuts, materialTotals, plateTotals } from '../../model/totals.js';
import { plateWords } from '../drawing/heading.js';
import { type Column, type Listing, paragraphFigure, type Row } from '../drawing/listing.js';
import { partName } from '../drawing/part-words.js';
import { type Figure, moved, rect } from '../drawing/shapes.js';
import { LONGEST, type Measure, shown } from '../drawing/type.js';
import { layoutName } from '../layout-words.js';
import {
  amountPhrase,
  bandPhrase,
  costPhrase,
  counted,
  formatRun,
  formatYield,
  handlingPhrases,
  headline,
  isMaterialOnly,
  leftOutHeadline,
  patternsPhrase,
  purchasePhrase,
  rulesInForce,
  sawingPhrase,
  turnedPhrase,
} from '../phrases.js';
import { fetchTitle, planNoun } from '../stock-words.js';
import { flowListings, type Leaf, put } from './flow.js';
import type { PageSize } from './paper.js';

const GAP = 12;
const BANNER_PADDING = 8;
const TYPE = 10;
/** Parts left out that are listed before the plates to fetch. A longer list would push those off the first page. */
const MOST_LEFT_OUT_FIRST = 10;
/** The same for warnings. */
const MOST_WARNINGS_FIRST = 8;
const NO_KERF =
  'The kerf is 0. This suits glass or a knife; on a saw, the parts would not fit or would come out short.';

const COUNT: Column = { heading: '', right: true, bold: true };
const WORDS: Column = { heading: '', wraps: true };
const FIGURE: Column = { heading: '', right: true };

/** The first page, which runs on when its lists are long. */
export function overviewPages(plan: Plan, date: string, room: PageSize, measure: Measure): Leaf[] {
  const top: Leaf = { blocks: [], bottom: 0 };
  put(top, paragraphFigure(shown(plan.job.title ?? '') || 'Untitled job', room.width, 24, measure, true), 0, 0);
  put(top, paragraphFigure(`Cutting plan ${planId(plan)}, printed ${date}`, room.width, TYPE, measure), 0, top.bottom);
  put(top, paragraphFigure(headline(plan), room.width, 14, measure), 0, top.bottom + GAP / 2);
  if (plan.unplaced.length > 0) put(top, banner(plan, room.width, measure), 0, top.bottom + GAP);
  const [missing, essentials] = [
    [leftOut(plan), toBuy(plan)],
    [plates(plan), facts(plan), bands(plan)],
  ];
  const leading =
    plan.unplaced.length > MOST_LEFT_OUT_FIRST ? [...essentials, ...missing] : [...missing, ...essentials];
  const all = plan.job.rules.kerf === 0 ? [NO_KERF, ...plan.warnings] : plan.warnings;
  const [first, further] = [all.slice(0, MOST_WARNINGS_FIRST), all.slice(MOST_WARNINGS_FIRST)];
  const doubts = warnings('Check before cutting', first, further.length);
  const listings = [doubts, ...leading, materials(plan), offcuts(plan), warnings('Further warnings', further)].filter(
    ({ rows }) => rows.length > 0,
  );
  const whole = { x: 0, y: 0, ...room };
  const rest = { ...whole, y: top.bottom + GAP, height: room.height - top.bottom - GAP };
  const leaves = flowListings(listings, rest, whole, measure, 1);
  leaves[0].blocks.unshift(...top.blocks);
  return leaves;
}

/** White on black, across the page. */
function banner(plan: Plan, width: number, measure: Measure): Figure {
  const inner = width - 2 * BANNER_PADDING;
  const title = paragraphFigure(leftOutHeadline(plan).toUpperCase(), inner, 18, measure, true);
  const advice = 'This plan does not make the whole order. See "Left out" below.';
  const note = paragraphFigure(advice, inner, TYPE, measure, true, title.height);
  const height = note.height + 2 * BANNER_PADDING;
  const words = [...title.shapes, ...note.shapes].map((shape) => ({ ...shape, role: 'badgeText' as const }));
  const shapes = [rect('ink', { x: 0, y: 0, width, height }), ...moved(words, BANNER_PADDING, BANNER_PADDING)];
  return { width, height, shapes };
}

function sentence(words: string): string {
  return shown(words, LONGEST.sentence);
}

function list(title: string, columns: readonly Column[], cells: readonly Row['cells'][]): Listing {
  return { title, columns, rows: cells.map((row) => ({ cells: row })), size: TYPE };
}

function warnings(title: string, sentences: readonly string[], further = 0): Listing {
  const note = further > 0 ? `See "Further warnings" for ${further} more.` : undefined;
  const rows = sentences.map((warning) => [sentence(warning)]);
  return { ...list(title, [WORDS], rows), note, size: 9, ticks: true };
}

function leftOut({ job, unplaced }: Plan): Listing {
  const rows = unplaced.map(({ part, quantity, reason }) => [
    `${quantity} x`,
    `${partName(job, part)}, ${formatSize(job.parts[part], job.unit)} ${job.unit}: ${sentence(reason)}`,
  ]);
  return list('Left out', [COUNT, WORDS], rows);
}

function toBuy({ job, purchases }: Plan): Listing {
  const rows = purchases.map((purchase) => [sentence(purchasePhrase(job, purchase))]);
  return list('To buy, for the shortage', [WORDS], rows);
}

function plates(plan: Plan): Listing {
  const rows = plateTotals(plan).map((row) => [
    row.length ? amountPhrase(plan.job, row, row.plates) : `${row.plates} x`,
    plateWords(plan.job, row.stock, row),
  ]);
  return { ...list(fetchTitle(plan), [COUNT, { ...WORDS, bold: true }], rows), size: 12, ticks: true };
}

function facts(plan: Plan): Listing {
  const { summary, job, patterns } = plan;
  const made = copiesMade(plan);
  const [ordered, extra] = [made.ordered, made.extra].map((copies) => copies.reduce((sum, each) => sum + each, 0));
  const hasCost = summary.costUnit === 'price' || !isMaterialOnly(summary);
  const parts = `${ordered}${extra > 0 ? ` and ${extra} extra` : ''}, in ${patternsPhrase(plan)}`;
  const turned = turnedPhrase(plan);
  const results = [
    ['Parts', parts],
    ...(turned ? [['Turned', turned]] : []),
    ['Yield', formatYield(summary.yield)],
    ...(hasCost ? [['Cost', costPhrase(plan)]] : []),
    ['Sawing', [sawingPhrase(plan), ...handlingPhrases(plan)].join(', ')],
  ];
  const reading =
    `Sizes are length x width in ${job.unit}. A rip runs along the ${planNoun(plan, {})}'s length, across the drawing; a crosscut runs ` +
    "up it. Lay the piece's bottom edge (rip) or left edge (crosscut) against the fence, unless the step names " +
    'another. A first trimming cut needs no fence. Chalk its letter on each piece that comes off.';
  const rows = [
    ...(patterns.length > 0 ? results : []),
    ['Rules', sentence(rulesInForce(job).join(', '))],
    ...(patterns.some(({ stock }) => !job.stock[stock].bar) ? [['Steps', reading]] : []),
    ...(patterns.some(({ stock }) => job.stock[stock].bar)
      ? [['Bars', `Lengths are in ${job.unit}. Cut them from left to right.`]]
      : []),
    ...(patterns.some(({ length }) => length)
      ? [['Rolls', 'Cut each section off at its length first. The length to fetch includes those cuts.']]
      : []),
  ];
  return list('The plan', [{ heading: '', bold: true }, WORDS], rows);
}

function bands(plan: Plan): Listing {
  const { unit } = plan.job;
  const rows = bandTotals(plan).map((band) => [formatRun(band.metres * 1e9, unit), shown(bandPhrase(band, unit))]);
  return list('Edge bands', [COUNT, WORDS], rows);
}

function materials(plan: Plan): Listing {
  const totals = materialTotals(plan);
  const rows = (totals.length > 1 ? totals : []).map((row) => [
    shown(formatMaterial(row, plan.job.unit)) || 'no material named',
    counted(row.plates, planNoun(plan, row)),
    counted(row.parts, 'part'),
    `yield ${formatYield(row.yield)}`,
  ]);
  return list('Materials', [WORDS, FIGURE, FIGURE, FIGURE], rows);
}

function offcuts(plan: Plan): Listing {
  const { unit } = plan.job;
  const rows = keptOffcuts(plan).map((row) => [
    `${row.quantity} x`,
    [offcutName(plan.job, row.number), shown(formatMaterial(row, unit))].filter(Boolean).join(', '),
    `${formatSize(row, unit)} ${unit}`,
    layoutName(plan, layoutOf(plan, row.pattern)),
  ]);
  return { ...list('Offcuts to keep', [COUNT, WORDS, FIGURE, FIGURE], rows), size: 9 };
}
