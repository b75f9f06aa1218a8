import { plateTicks, tariffOf } from '../model/cost.js';
import { formatMaterial } from '../model/material.js';
import { groupByMaterial } from '../model/material-groups.js';
import type { Plan } from '../model/plan.js';
import { bulkOf } from '../model/stock-kinds.js';
import type { Tally } from './quantities.js';
import { partText } from './report.js';

/** The floor by area takes a little from the other parts, but each still pays this much of its proportion. */
const LEAST_OF_PROPORTION = 0.9;
/** Float error, as a fraction of the whole material cost. */
const TOLERANCE = 1e-10;
/** The finest unit that shares are rounded to. */
const ROUNDING = 1e-9;
const MANY_UNITS = 100;

/** Each material's cost is shared out whole, among the parts that are cut, by their multipliers. */
export function* shareFaults({ job, patterns, shares, multipliers }: Plan, { made, extra }: Tally): Generator<string> {
  const { parts } = job;
  const isList = (values: readonly number[]): boolean =>
    values.length === parts.length && values.every((value) => value >= 0 && value < Infinity);
  if (!isList(shares) || !isList(multipliers))
    return yield 'The plan needs one cost share and one multiplier, each 0 or more, for every part.';

  const tariff = tariffOf(job);
  const spent = parts.map(() => 0);
  for (const pattern of patterns)
    spent[pattern.placements[0].part] += (pattern.count * plateTicks(tariff, pattern)) / tariff.ticks;
  const total = (rows: readonly number[], amount: (part: number) => number): number =>
    rows.reduce((sum, part) => sum + amount(part), 0);
  const noise = TOLERANCE * total([...parts.keys()], (part) => spent[part]);
  const isCut = (part: number): boolean => made[part] + extra[part] > 0;

  const uncut = shares.findIndex((share, part) => share > 0 && !isCut(part));
  if (uncut >= 0) yield `${partText(job, uncut)} has a cost share, although none is cut.`;
  for (const rows of groupByMaterial(parts, [...parts.keys()].filter(isCut))) {
    const [cost, shared] = [spent, shares].map((amounts) => total(rows, (part) => amounts[part]));
    const material = formatMaterial(parts[rows[0]], job.unit);
    if (Math.abs(shared - cost) > noise) {
      yield `The cost shares${material && ` of ${material}`} add up to ${shared}, but the plates cost ${cost}.`;
      continue;
    }
    // Where there is next to nothing to share, rounding decides.
    if (cost <= MANY_UNITS * (noise + ROUNDING) * rows.length) continue;
    const highest = rows.reduce((most, part) => (made[part] > 0 ? Math.max(most, multipliers[part]) : most), 0);
    // As fractions of the highest, multipliers of any size add up without overflow.
    const weight = (part: number): number =>
      made[part] && made[part] * (highest > 0 ? multipliers[part] / highest : bulkOf(parts[part]));
    const perWeight = (LEAST_OF_PROPORTION * cost) / total(rows, weight);
    const cheap = rows.find((part) => shares[part] === 0 || shares[part] + noise + ROUNDING < weight(part) * perWeight);
    if (cheap !== undefined)
      yield `The cost share of ${partText(job, cheap)} is too small for its multiplier and area.`;
  }
}
