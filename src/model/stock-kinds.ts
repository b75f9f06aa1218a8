import { type Size, squareMetres } from './geometry.js';
import type { Job, Part, Rules, Stock } from './job.js';
import { NANOMETRES } from './length.js';
import { LIMITS } from './limits.js';
import { materialKey, serves } from './material.js';

/** Where bars are weighed against plates, or against each other, they count as this wide. */
const BAR_WIDTH = 100 * NANOMETRES.mm;

/** The amount of material in a part, a plate or an offcut, in m². */
export function bulkOf({ length, width }: Size): number {
  return squareMetres({ length, width: width || BAR_WIDTH });
}

/** What one of a row is called once it is on the saw. */
export function pieceNoun({ bar, roll }: Pick<Stock, 'bar' | 'roll'>): 'plate' | 'bar' | 'section' {
  return bar ? 'bar' : roll ? 'section' : 'plate';
}

/** What it is called in the rack. */
export function rackNoun({ bar, roll }: Pick<Stock, 'bar' | 'roll'>): 'plate' | 'bar' | 'roll' {
  return bar ? 'bar' : roll ? 'roll' : 'plate';
}

/** The noun that suits all these rows. */
export function commonNoun(rows: readonly Stock[], nounOf: (row: Stock) => string = pieceNoun): string {
  const [noun = 'plate', other] = new Set(rows.map(nounOf));
  return other ? 'piece' : noun;
}

/** A row as it can be bought: a new roll has no end. */
export function renewed(row: Stock): Stock {
  return row.roll ? { ...row, length: 0 } : row;
}

/** The rules that hold on a row. A bar is only cut across, and of the smallest offcut only the longer side counts there. */
export function rulesOn({ bar }: Stock, rules: Rules): Rules {
  const { minOffcut } = rules;
  if (!bar) return minOffcut?.width === 0 ? { ...rules, minOffcut: undefined } : rules;
  const { firstCut: _, minStrip: _least, maxStrip: _most, ...kept } = rules;
  return {
    ...kept,
    stages: 1,
    minOffcut: minOffcut && { length: Math.max(minOffcut.length, minOffcut.width), width: 0 },
  };
}

/**
 * Marks the parts that are cut from bars: those without a width, and those whose material comes in bars alone. A width
 * then only tells one profile from another.
 */
export function withBarParts(job: Job): Job {
  const bars = job.stock.filter((row) => row.bar);
  if (bars.length === 0) return job;
  const known = new Map<string, boolean>();
  const isBarMaterial = (part: Part): boolean => {
    const key = materialKey(part);
    const found =
      known.get(key) ??
      (bars.some((row) => serves(row, { ...part, bar: true })) && !job.stock.some((row) => serves(row, part)));
    known.set(key, found);
    return found;
  };
  return {
    ...job,
    parts: job.parts.map((part) => (part.bar || !part.width || isBarMaterial(part) ? asBarPart(part) : part)),
  };
}

function asBarPart(part: Part): Part {
  const { width, finished } = part;
  if (!width) return { ...part, bar: true };
  return { ...part, bar: true, width: 0, barWidth: width, ...(finished && { finished: { ...finished, width: 0 } }) };
}

/** Each roll has its own length left, so a row of several keeps one, and the others follow the last row. */
export function withSingleRolls(job: Job): Job {
  const further: Stock[] = [];
  const stock = job.stock.map((row) => {
    const { quantity, ...one } = row;
    if (!row.roll || !quantity || quantity < 0 || !Number.isInteger(quantity)) return row;
    for (let roll = 1; row.length > 0 && roll < quantity && further.length <= LIMITS.stockRows; roll++)
      further.push(one);
    return one;
  });
  return { ...job, stock: [...stock, ...further] };
}
