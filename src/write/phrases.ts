import { type Edges, formatSize } from '../model/geometry.js';
import { grouped } from '../model/grouped.js';
import { type Band, type Job, type Material, type Rules, trimOf } from '../model/job.js';
import { layoutsOf } from '../model/layouts.js';
import { formatLength, type Length, NANOMETRES, type Unit } from '../model/length.js';
import { matchedRows } from '../model/matched.js';
import { formatMaterial } from '../model/material.js';
import type { Pattern, Plan, Purchase, Summary, Unplaced } from '../model/plan.js';
import { planId } from '../model/plan-id.js';
import { type SawTimes, sawTimesOf, USUAL_TIMES } from '../model/saw-times.js';
import { commonNoun, rackNoun } from '../model/stock-kinds.js';
import { sharesLayouts } from './layout-words.js';
import { patternNoun, planNoun, stockSize } from './stock-words.js';
import { shortName } from './text-layout.js';

/** Costs are exact to a millionth, so more digits than this tell nothing apart. */
const MOST_COST_DIGITS = 6;
/** Stock rows with a trim of their own that are named one by one among the rules. */
const MOST_OWN_TRIMS = 4;
const LONGEST_TITLE = 80;

/** `1 plate`, `12 plates`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** At most `digits` decimals, and no zeros at the end. */
export function rounded(value: number, digits: number): number {
  return Number(value.toFixed(digits));
}

/** `87.3%`. Only a full plate reads as 100%, and only an empty one as 0%. */
export function formatYield(share: number): string {
  const percent = rounded(share * 100, 1);
  if (percent === 0 && share > 0) return 'under 0.1%';
  return `${percent === 100 && share < 1 - 1e-9 ? 99.9 : percent}%`;
}

/** A long run of cut or band: `41.3 m`, or `41.3 m (135.5 ft)` for a job in inches. */
export function formatRun(length: Length, unit: Unit): string {
  const metres = `${rounded(length / 1e9, 2)} m`;
  return unit === 'in' ? `${metres} (${rounded(length / 0.3048e9, 1)} ft)` : metres;
}

/** `12.5 plates`, `58.33 m²`, `31447 mm`, or a bare price such as `412.50`. */
export function formatCost(cost: number, plan: Plan, digits = cost < 0.1 ? 4 : 2): string {
  const { costUnit } = plan.summary;
  if (costUnit === 'price') return formatPrice(cost, digits);
  const value = rounded(cost, digits);
  return costUnit === 'plates'
    ? counted(value, planNoun(plan))
    : `${value} ${costUnit === 'm2' ? 'm²' : plan.job.unit}`;
}

function formatPrice(cost: number, digits: number): string {
  const value = rounded(cost, digits);
  return !Number.isInteger(value) && value === rounded(value, 1) ? value.toFixed(2) : String(value);
}

/** `12 plates`, or `3 plates and 2 bars`. */
export function platesPhrase(plan: Plan): string {
  const kinds = grouped(plan.patterns, (pattern) => patternNoun(plan.job, pattern)).map((alike) =>
    counted(
      alike.reduce((sum, { count }) => sum + count, 0),
      patternNoun(plan.job, alike[0]),
    ),
  );
  return kinds.join(' and ') || counted(0, planNoun(plan));
}

/** `3 plates` or `2 bars`; of a roll `12.41 m`, rounded up. */
export function amountPhrase(job: Job, { stock, length }: Pick<Pattern, 'stock' | 'length'>, count: number): string {
  const centimetre = NANOMETRES.cm;
  if (length === undefined) return counted(count, rackNoun(job.stock[stock]));
  return formatRun(Math.ceil(length / centimetre) * centimetre, job.unit);
}

/** Whether a plan's cost is that of its plates alone. */
export function isMaterialOnly({ setupCost, sawCost = 0 }: Summary): boolean {
  return setupCost === 0 && sawCost === 0;
}

/** `12 plates: the minimum`, or `12 plates; no plan has fewer than 11`. */
export function headline(plan: Plan): string {
  const { plates, cost, lowerBound, optimal, costUnit, setupCost } = plan.summary;
  const isBare = isMaterialOnly(plan.summary);
  const idle = plan.job.parts.some(({ earlier }) => earlier) ? 'all parts are cut' : 'nothing is ordered';
  if (plates === 0) return `${platesPhrase(plan)}: ${plan.unplaced.length > 0 ? 'no part can be cut' : idle}`;
  const locks = plan.patterns.some(({ locked }) => locked) ? ' with the locked patterns' : '';
  const scope = `${locks}${plan.unplaced.length > 0 ? ' for the parts that are cut' : ''}`;
  const count = platesPhrase(plan);
  if (costUnit === 'plates' && isBare) {
    return optimal ? `${count}: the minimum${scope}` : `${count}; no plan${scope} has fewer than ${lowerBound}`;
  }
  let digits = 2;
  while (digits < MOST_COST_DIGITS && (cost < 0.1 || !optimal) && lowerBound + 10 ** -digits > cost) digits++;
  // A bound that was rounded up would no longer be one.
  const bound = Math.floor(lowerBound * 10 ** digits + 1e-6) / 10 ** digits;
  if ((costUnit === 'm2' || costUnit === 'length') && isBare) {
    const used = `${count}, ${formatCost(cost, plan, digits)}`;
    return optimal
      ? `${used}: the minimum ${costUnit === 'm2' ? 'area' : 'length'}${scope}`
      : `${used}; no plan${scope} uses less than ${formatCost(bound, plan, digits)}`;
  }
  const price = (value: number): string => formatPrice(value, digits);
  const spent = `${count}${setupCost > 0 ? ` and ${counted(layoutsOf(plan).length, 'set-up')}` : ''}, cost ${price(cost)}`;
  return optimal ? `${spent}: the minimum cost${scope}` : `${spent}; no plan${scope} costs less than ${price(bound)}`;
}

/** `412.50`, or with set-up costs `14 plates = 12 plates of material + 2 plates for 4 set-ups`. */
export function costPhrase(plan: Plan): string {
  const { summary } = plan;
  const { cost, materialCost, setupCost, sawCost = 0, sawMinutes = 0 } = summary;
  const shown = (amount: number): string => formatCost(amount, plan);
  if (isMaterialOnly(summary)) return shown(cost);
  const terms = [
    `${shown(materialCost)} of material`,
    setupCost > 0 && `${shown(setupCost)} for ${counted(layoutsOf(plan).length, 'set-up')}`,
    sawCost > 0 && `${shown(sawCost)} for ${formatMinutes(sawMinutes)} at the saw`,
  ];
  return `${shown(cost)} = ${terms.filter(Boolean).join(' + ')}`;
}

/** `45 min`, or `2 h 5 min`. */
export function formatMinutes(minutes: number): string {
  const whole = Math.ceil(minutes);
  if (whole < 60) return `${whole} min`;
  return `${Math.floor(whole / 60)} h${whole % 60 > 0 ? ` ${whole % 60} min` : ''}`;
}

/** `Kitchen · K7M-2QX`, or the ID alone. */
export function planName(plan: Plan): string {
  return [shortName(plan.job.title ?? '', LONGEST_TITLE).trim(), planId(plan)].filter(Boolean).join(' · ');
}

/** `5 patterns`, or `16 patterns of 2 layouts`. */
export function patternsPhrase(plan: Plan): string {
  const patterns = counted(plan.patterns.length, 'pattern');
  return sharesLayouts(plan) ? `${patterns} of ${counted(layoutsOf(plan).length, 'layout')}` : patterns;
}

/** Tells of the parts that are turned unasked, on plates that may have a grain; empty when there are none. */
export function turnedPhrase({ job, patterns }: Plan): string {
  const unasked = ({ stock, placements }: Pattern): number =>
    job.stock[stock].grain === false
      ? 0
      : placements.filter(({ part, rotated }) => rotated && job.parts[part].rotate !== true).length;
  const copies = patterns.reduce((sum, pattern) => sum + pattern.count * unasked(pattern), 0);
  if (copies === 0) return '';
  const turned = copies === 1 ? '1 part is turned' : `${copies} parts are turned`;
  return `${turned}, although the order does not say that ${copies === 1 ? 'it' : 'they'} may be`;
}

/** `214 cuts, 187.4 m of cut, 12 saw cycles`. */
export function sawingPhrase({ summary, job }: Plan): string {
  const { cuts, cutLength, sawCycles } = summary;
  const length = cutLength === 0 && cuts > 0 ? '' : `${formatRun(cutLength, job.unit)} of cut, `;
  return `${counted(cuts, 'cut')}, ${length}${counted(sawCycles, 'saw cycle')}`;
}

/** `96 pick-ups`, `71 fence moves`, `about 1 h 20 min`; nothing for a plan that was saved without these figures. */
export function handlingPhrases({ summary }: Plan): string[] {
  const { pickups, fenceMoves, sawMinutes, markedCuts = 0 } = summary;
  if (pickups === undefined || fenceMoves === undefined || sawMinutes === undefined) return [];
  return [
    counted(pickups, 'pick-up'),
    counted(fenceMoves, 'fence move'),
    ...(markedCuts > 0 ? [`${counted(markedCuts, 'cut')} to mark past the fence's reach`] : []),
    `about ${formatMinutes(sawMinutes)}`,
  ];
}

/** Every rule that shaped the plan, defaults included: `kerf 4 mm`, `trim 10 mm`, `parts may turn`, ... */
export function rulesInForce(job: Job): string[] {
  const { rules, unit } = job;
  const grained = [...job.parts, ...job.stock].some((row) => row.rotate === false);
  const oversized = job.parts.some((part) => part.oversize !== undefined);
  const turning = grained ? 'parts may turn unless they follow the grain' : 'parts may turn';
  return [
    `kerf ${formatLength(rules.kerf, unit)} ${unit}`,
    `trim ${formatTrim(rules.trim, unit)}`,
    ...ownTrims(job),
    ...(job.stock.every(({ bar }) => bar)
      ? []
      : [
          rules.stages === undefined ? 'any number of stages' : `at most ${counted(rules.stages, 'stage')}`,
          rules.rotate ? turning : 'no turning',
          rules.firstCut ? `first cut along the ${rules.firstCut}` : 'first cut either way',
        ]),
    ...machineLimits(job),
    rules.minOffcut ? `offcuts kept from ${formatSize(rules.minOffcut, unit)} ${unit}` : 'no offcuts kept',
    rules.offcutValue !== undefined && `offcuts worth ${rules.offcutValue}% of new material`,
    rules.deductBands && 'band thickness deducted',
    rules.bandOverhang !== undefined && `band overhang ${formatLength(rules.bandOverhang, unit)} ${unit}`,
    (oversized || rules.oversize !== undefined) &&
      `oversize ${formatLength(rules.oversize ?? 0, unit)} ${unit}${oversized ? " or the row's own" : ''}`,
    rules.setupCost > 0 && `set-up cost ${rules.setupCost} a layout`,
    rules.book > 1 && `up to ${rules.book} ${commonNoun(job.stock)}s sawn at once`,
    rules.maxFence !== undefined && `fence up to ${formatLength(rules.maxFence, unit)} ${unit}`,
    (rules.hourCost ?? 0) > 0 && `an hour at the saw costs ${rules.hourCost}`,
    ...actionTimes(rules),
  ].filter((rule) => rule !== false);
}

function machineLimits({ rules, parts, stock, unit }: Job): (string | false)[] {
  const limit = (words: string, length?: Length): string | false =>
    length !== undefined && `${words} ${formatLength(length, unit)} ${unit}`;
  const sets = matchedRows(parts).length;
  const defects = stock.reduce((sum, row) => sum + (row.defects?.length ?? 0), 0);
  return [
    limit('strips from', rules.minStrip),
    limit('strips up to', rules.maxStrip),
    limit('waste from', rules.minWaste),
    limit('cuts up to', rules.maxCut),
    rules.maxStacks !== undefined && `at most ${counted(rules.maxStacks, 'open stack')}`,
    sets > 0 && counted(sets, 'matched set'),
    defects > 0 && `${counted(defects, 'defect')} avoided`,
  ];
}

/** The times are told when they shape the plan, or are the user's own. */
function actionTimes(rules: Rules): string[] {
  const { cutSeconds, pickupSeconds, fenceSeconds, loadSeconds } = sawTimesOf(rules);
  const isOwn = Object.keys(USUAL_TIMES).some((name) => rules[name as keyof SawTimes] !== undefined);
  if (!isOwn && !rules.hourCost) return [];
  return [
    `cut ${cutSeconds} s`,
    `pick-up ${pickupSeconds} s`,
    `fence move ${fenceSeconds} s`,
    `loading ${loadSeconds} s`,
  ];
}

function formatTrim({ left, right, bottom, top }: Edges<Length>, unit: Unit): string {
  if (left === right && left === bottom && left === top) return `${formatLength(left, unit)} ${unit}`;
  const edges = Object.entries({ left, right, bottom, top });
  return `${edges.map(([edge, trim]) => `${edge} ${formatLength(trim, unit)}`).join(' / ')} ${unit}`;
}

function ownTrims({ stock, rules, unit }: Job): string[] {
  const usual = formatTrim(rules.trim, unit);
  const phrases = new Set<string>();
  for (const row of stock) {
    const trim = formatTrim(trimOf({ ...row, bar: false }, rules), unit);
    const name = row.trim ? row.name || formatSize(row, unit) : 'offcuts';
    if (trim !== usual) phrases.add(`trim ${trim} on ${name}`);
  }
  return phrases.size > MOST_OWN_TRIMS ? ['other trims as in the stock list'] : [...phrases];
}

/** `Oak 18 mm, 2800 x 2070 mm`, with the row's name, and `offcut` if it is one. `length` is that of a roll's section. */
export function platePhrase(job: Job, stock: number, material: Material, length?: Length): string {
  const row = job.stock[stock];
  const size = stockSize(job, { stock, length });
  const named = row.name && row.name !== material.material ? row.name : '';
  const kind = [row.offcut && !/offcut/i.test(named) && 'offcut', named].filter(Boolean).join(' ');
  return [formatMaterial(material, job.unit), kind ? `${size} (${kind})` : size].filter(Boolean).join(', ');
}

/** `ABS 2 mm`, without a thickness that the name gives already; just `band` where the order only ticks the edge. */
export function bandPhrase({ name, thickness }: Band, unit: Unit): string {
  const numbers: string[] = name?.replaceAll(',', '.').match(/\d+[./]?\d*/g) ?? [];
  const named = thickness !== undefined && numbers.includes(formatLength(thickness, unit));
  return formatMaterial({ material: name, thickness: named ? undefined : thickness }, unit) || 'band';
}

/** `3 parts are left out`; empty when the plan makes the whole order. */
export function leftOutHeadline({ unplaced }: Plan): string {
  const copies = unplaced.reduce((sum, { quantity }) => sum + quantity, 0);
  return copies === 0 ? '' : `${counted(copies, 'part')} ${copies === 1 ? 'is' : 'are'} left out`;
}

/** `2 x door, 3000 x 600 mm: ` and the reason. */
export function unplacedPhrase(job: Job, { part, quantity, reason }: Unplaced): string {
  const row = job.parts[part];
  return `${quantity} x ${row.name || `part ${part + 1}`}, ${formatSize(row, job.unit)} ${job.unit}: ${reason}`;
}

/** `2 plates of Oak 18 mm, 2800 x 2070 mm`. */
export function purchasePhrase(job: Job, purchase: Purchase): string {
  return `${amountPhrase(job, purchase, purchase.quantity)} of ${platePhrase(job, purchase.stock, purchase)}`;
}
