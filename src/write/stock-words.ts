import { formatSize } from '../model/geometry.js';
import type { Job, Material } from '../model/job.js';
import { formatLength } from '../model/length.js';
import { type Pattern, type Plan, patternPlate } from '../model/plan.js';
import { commonNoun, pieceNoun, rackNoun } from '../model/stock-kinds.js';

type Cutting = Pick<Plan, 'job' | 'patterns'>;

/** `plate`, `bar` or `section`. */
export function patternNoun({ stock }: Job, pattern: Pick<Pattern, 'stock'>): string {
  return pieceNoun(stock[pattern.stock]);
}

/** The same for all that a plan cuts, or all that it cuts of a material; `piece` for a mix. */
export function planNoun({ job, patterns }: Cutting, material?: Material): string {
  const rows = patterns.length > 0 ? [...new Set(patterns.map(({ stock }) => job.stock[stock]))] : job.stock;
  return commonNoun(rows.filter(({ bar }) => !material || !bar === !material.bar));
}

export function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** `2800 x 2070 mm` or `6000 mm`; for a roll its section, or without one `roll 1600 mm wide`. */
export function stockSize(job: Job, source: Pick<Pattern, 'stock' | 'length'>): string {
  const { unit } = job;
  const plate = patternPlate(job, source);
  return plate.roll && source.length === undefined
    ? `roll ${formatLength(plate.width, unit)} ${unit} wide`
    : `${formatSize(plate, unit)} ${unit}`;
}

/** `Plates to fetch`, `Rolls to fetch`, or `Stock to fetch` for a mix. */
export function fetchTitle({ job, patterns }: Cutting): string {
  const noun = commonNoun(
    patterns.map(({ stock }) => job.stock[stock]),
    rackNoun,
  );
  return `${noun === 'piece' ? 'Stock' : `${capitalised(noun)}s`} to fetch`;
}
