import { formatSize } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import { layoutOf, layoutsOf, type SawLayout } from '../model/layouts.js';
import { formatMaterial, materialKey } from '../model/material.js';
import { offcutName } from '../model/offcut-name.js';
import { type Pattern, type Plan, patternMaterial, patternPlate } from '../model/plan.js';
import { bulkOf } from '../model/stock-kinds.js';
import {
  bandTotals,
  copiesMade,
  keptOffcuts,
  materialTotals,
  orderCosts,
  patternYield,
  plateTotals,
} from '../model/totals.js';
import {
  amountPhrase,
  bandPhrase,
  costPhrase,
  counted,
  formatCost,
  formatRun,
  formatYield,
  handlingPhrases,
  headline,
  isMaterialOnly,
  leftOutHeadline,
  patternsPhrase,
  planName,
  platePhrase,
  purchasePhrase,
  rulesInForce,
  sawingPhrase,
  turnedPhrase,
  unplacedPhrase,
} from './phrases.js';
import { roundShares } from './round-shares.js';
import { patternNoun, planNoun } from './stock-words.js';
import { alignedRows, printable, shortName, wrapped } from './text-layout.js';

/** Rows of a list before the rest is only counted. The files hold them all. */
const MOST_ROWS = { essential: 100, detail: 20 };
/** Characters for the names of a pattern's parts: more tell more, and wrap in a narrow terminal. */
const NAMES_WIDTH = 40;
/** A longer summary scrolls its headline out of sight, and so repeats it at the end. */
const SCREEN_LINES = 36;
const LABEL_WIDTH = 8;

/** The plan for a terminal: what matters most comes first. It ends with a line break. */
export function summaryText(plan: Plan): string {
  const blocks = [
    [headline(plan)],
    leftOut(plan),
    plates(plan),
    facts(plan),
    materials(plan),
    layouts(plan),
    offcuts(plan),
    extras(plan),
    bands(plan),
    finishedSizes(plan),
    orders(plan),
  ].filter((block) => block.length > 0);
  const ending = plan.unplaced.length > 0 ? [`!! ${leftOutHeadline(plan)}: see above.`] : [];
  if (blocks.flat().length + blocks.length > SCREEN_LINES) ending.unshift(headline(plan));
  if (ending.length > 0 && plan.patterns.length > 0) blocks.push(ending);
  return `${blocks.map((block) => block.map(printable).join('\n')).join('\n\n')}\n`;
}

/** A titled list, or nothing when it has no rows. `align` is as for `alignedRows`. */
function list<Row>(
  title: string,
  rows: readonly Row[],
  most: number,
  align: string,
  cells: (row: Row, index: number) => string[],
): string[] {
  if (rows.length === 0) return [];
  const shown = rows.length > most + 1 ? rows.slice(0, most) : rows;
  const rest = rows.length > shown.length ? [`  ... and ${rows.length - shown.length} more`] : [];
  return [title, ...alignedRows(shown.map(cells), align).map((line) => `  ${line}`), ...rest];
}

/** As long in the singular as in the plural, so that the numbers of a right-aligned column line up. */
function countCell(count: number, noun: string): string {
  return counted(count, noun) + (count === 1 ? ' ' : '');
}

function leftOut(plan: Plan): string[] {
  const { job, unplaced, purchases } = plan;
  const title = `!! ${leftOutHeadline(plan).toUpperCase()}`;
  const buy = unplaced.every(({ cause }) => cause === 'shortage') ? 'To cut them, buy' : 'For the shortage, buy';
  return [
    ...list(title, unplaced, MOST_ROWS.essential, '', (row) => [unplacedPhrase(job, row)]),
    ...list(buy, purchases, MOST_ROWS.essential, '', (row) => [purchasePhrase(job, row)]),
  ];
}

function plates(plan: Plan): string[] {
  return list('To fetch', plateTotals(plan), MOST_ROWS.essential, 'r', (row) => [
    amountPhrase(plan.job, row, row.plates) + (row.plates === 1 && !row.length ? ' ' : ''),
    platePhrase(plan.job, row.stock, row),
  ]);
}

function facts(plan: Plan): string[] {
  const { summary, job } = plan;
  const fact = (label: string, items: readonly string[]): string[] => wrapped(label.padEnd(LABEL_WIDTH), items);
  const rules = fact('Rules', rulesInForce(job));
  if (summary.plates === 0) return rules;
  const made = copiesMade(plan);
  const [ordered, extra] = [made.ordered, made.extra].map((copies) => copies.reduce((sum, each) => sum + each, 0));
  const wanted = job.parts.reduce((sum, { quantity }) => sum + quantity, 0);
  const parts = ordered < wanted ? `${ordered} of the ${wanted} ordered` : `${ordered} as ordered`;
  const handling = handlingPhrases(plan);
  const hasCost = summary.costUnit === 'price' || !isMaterialOnly(summary);
  const turned = turnedPhrase(plan);
  return [
    ...fact('Plan', [planName(plan)]),
    ...fact('Parts', [extra > 0 ? `${parts}, and ${extra} extra` : parts]),
    ...(turned ? fact('Grain', [turned]) : []),
    ...fact('Yield', [formatYield(summary.yield)]),
    ...(hasCost ? fact('Cost', [costPhrase(plan)]) : []),
    ...fact('Sawing', [sawingPhrase(plan)]),
    ...(handling.length > 0 ? fact('Work', handling) : []),
    ...rules,
  ];
}

function materials(plan: Plan): string[] {
  const totals = materialTotals(plan);
  const { costUnit } = plan.summary;
  return list('Materials', totals.length > 1 ? totals : [], MOST_ROWS.essential, 'lrrrr', (row) => [
    formatMaterial(row, plan.job.unit) || 'no material named',
    countCell(row.plates, planNoun(plan, row)),
    countCell(row.parts, 'part'),
    `yield ${formatYield(row.yield)}`,
    costUnit === 'plates' ? '' : `${costUnit === 'price' ? 'cost ' : ''}${formatCost(row.cost, plan)}`,
  ]);
}

function layouts(plan: Plan): string[] {
  const { job, patterns } = plan;
  const mixed = new Set(patterns.map((pattern) => materialKey(patternMaterial(job, pattern)))).size > 1;
  return list(patternsPhrase(plan), layoutsOf(plan), MOST_ROWS.essential, 'rrllr', (layout) => {
    const pattern = patterns[layout.patterns[0]];
    return [
      patternNumbers(layout),
      countCell(layout.plates, patternNoun(job, pattern)),
      formatSize(patternPlate(job, pattern), job.unit),
      mixed ? shortName(formatMaterial(patternMaterial(job, pattern), job.unit)) : '',
      formatYield(patternYield(job, pattern)),
      contents(job, pattern) + (layout.patterns.length > 1 ? ', or other names' : ''),
    ];
  });
}

/** `#4`, or `#4 to #9`. */
function patternNumbers({ patterns }: SawLayout): string {
  const [first] = patterns;
  return patterns.length > 1 ? `#${first + 1} to #${first + patterns.length}` : `#${first + 1}`;
}

/** `4 x side, 2 x shelf, door and 5 more`: what one plate gives, the most area first. */
function contents(job: Job, { placements }: Pattern): string {
  const byName = new Map<string, { copies: number; area: number }>();
  for (const { part } of placements) {
    const { name } = job.parts[part];
    const key = name || `part ${part + 1}`;
    const { copies, area } = byName.get(key) ?? { copies: 0, area: 0 };
    byName.set(key, { copies: copies + 1, area: area + bulkOf(job.parts[part]) });
  }
  let [names, others] = ['', placements.length];
  for (const [name, { copies }] of [...byName].sort(([, a], [, b]) => b.area - a.area)) {
    const entry = `${copies > 1 ? `${copies} x ` : ''}${shortName(name)}`;
    if (names && names.length + entry.length > NAMES_WIDTH) break;
    names += names ? `, ${entry}` : entry;
    others -= copies;
  }
  return others > 0 ? `${names} and ${others} more` : names;
}

function offcuts(plan: Plan): string[] {
  const { unit } = plan.job;
  return list('Offcuts to keep', keptOffcuts(plan), MOST_ROWS.detail, 'lrll', (row) => [
    offcutName(plan.job, row.number),
    countCell(row.quantity, 'piece'),
    `${formatSize(row, unit)} ${unit}`,
    formatMaterial(row, unit),
    `from ${patternNumbers(layoutOf(plan, row.pattern))}`,
  ]);
}

function extras(plan: Plan): string[] {
  const { parts, unit } = plan.job;
  const { extra } = copiesMade(plan);
  const rows = [...parts.keys()].filter((part) => extra[part] > 0);
  return list('Extras, cut from waste', rows, MOST_ROWS.detail, '', (part) => [
    `${extra[part]} x ${shortName(parts[part].name)}, ${formatSize(parts[part], unit)} ${unit}`,
  ]);
}

function bands(plan: Plan): string[] {
  const { unit } = plan.job;
  return list('Edge bands', bandTotals(plan), MOST_ROWS.essential, 'r', (band) => [
    formatRun(band.metres * 1e9, unit),
    bandPhrase(band, unit),
  ]);
}

function finishedSizes({ job: { parts, unit } }: Plan): string[] {
  const rows = parts
    .filter((part) => part.finished)
    .map((part) => ({
      name: part.name,
      cut: formatSize(part, unit),
      finished: formatSize(part.finished ?? part, unit),
    }))
    .filter(({ cut, finished }) => cut !== finished);
  return list(`Finished and cut sizes, ${unit}`, rows, MOST_ROWS.detail, 'll', ({ name, cut, finished }) => [
    shortName(name),
    `finished ${finished}`,
    `cut ${cut}`,
  ]);
}

function orders(plan: Plan): string[] {
  const rows = plan.patterns.length > 0 ? orderCosts(plan) : [];
  const { values, digits } = roundShares(
    rows.map(({ cost }) => cost),
    2,
  );
  return list('Material cost by order', rows, MOST_ROWS.essential, 'lrr', ({ order, parts }, index) => [
    shortName(order ?? 'no order named'),
    countCell(parts, 'part'),
    formatCost(values[index], plan, digits),
  ]);
}
