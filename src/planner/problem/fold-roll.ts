import { sectionTicks, type Tariff } from '../../model/cost.js';
import { type Job, type Stock, trimOf } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import { LIMITS } from '../../model/limits.js';
import type { Bin } from './problem.js';

/** Longer sections save next to nothing, and are hard to draw and to handle. */
const LONGEST = { inWidths: 5, inParts: 3 };

/** What a row has to give: plates, or the length left on a roll plus one kerf. */
export function supplyOf({ roll, length, quantity = Infinity }: Stock, kerf: Length): number {
  return roll && length > 0 && quantity > 0 ? length + kerf : quantity;
}

/** The bin of a roll, from that of its longest possible section. */
export function asRoll({ stock, rules }: Job, { plate, run }: Tariff, step: Length, bin: Bin): Bin {
  const { left, right } = trimOf(stock[bin.stock], rules);
  const roll = { ticks: plate[bin.stock], run, kerf: rules.kerf, trims: left + right };
  const longest = bin.shapes.reduce((most, shape) => Math.max(most, shape.length), 0);
  const smallest = bin.shapes.reduce((least, shape) => Math.min(least, shape.length * shape.width), Infinity);
  const handy = Math.max(LONGEST.inWidths * bin.width, LONGEST.inParts * longest);
  const uncrowded = Math.max(longest, Math.floor((LIMITS.partsOnPlate * smallest) / bin.width));
  const length = Math.min(bin.length, handy, uncrowded);
  const cost = sectionTicks(length * step - roll.kerf + roll.trims, roll.ticks, run);
  return { ...bin, roll, length, cost, rim: { ...bin.rim, flushX: right === 0 } };
}
