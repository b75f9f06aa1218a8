import { defectIn } from '../model/defects.js';
import { type Direction, type Size, turned } from '../model/geometry.js';
import { type Job, largestPlate, type Stock, usableArea } from '../model/job.js';
import { matchedSets } from '../model/matched.js';
import { rulesOn } from '../model/stock-kinds.js';
import { waysToLie } from './fit.js';

/**
 * Whether a row's part, alone in the corner of a plate, plainly keeps every rule. Where it does not, a search may still
 * find it a place, so a plan may say either. `job` has its sets whole.
 */
export function fitsPlainly(job: Job, stock: Stock): (row: number) => boolean {
  const rules = rulesOn(stock, job.rules);
  const { kerf, firstCut, minStrip = 0, maxStrip = Infinity, minWaste = 0, maxCut = Infinity } = rules;
  const usable = usableArea(stock, rules);
  const ways = waysToLie(stock, rules);
  const plate = largestPlate(stock, rules);
  const boundsStrips =
    minStrip > 0 || maxStrip < Infinity || (!stock.bar && Math.max(plate.length, plate.width) > maxCut);
  // A section of a roll ends with its part.
  const restOf = (size: Size, side: Direction): number =>
    stock.roll && side === 'length' ? 0 : usable[side] - size[side];

  const leavesFitWaste = (size: Size, side: Direction): boolean =>
    (stock.bar || size[side] >= minWaste) && (restOf(size, side) === 0 || restOf(size, side) >= minWaste + kerf);
  const makesStrip = (size: Size, along: Direction): boolean => {
    const side = along === 'length' ? 'width' : 'length';
    const isCutOff = restOf(size, side) > 0 || firstCut !== undefined;
    return isCutOff && plate[along] <= maxCut && size[side] >= minStrip && size[side] <= Math.min(maxStrip, maxCut);
  };
  const keepsRules = (size: Size): boolean =>
    !defectIn(stock, { x: usable.x, y: usable.y, length: size.length, width: size.width }) &&
    (minWaste === 0 || (leavesFitWaste(size, 'length') && leavesFitWaste(size, 'width'))) &&
    (!boundsStrips ||
      (firstCut ? [firstCut] : (['length', 'width'] as const)).some((along) => makesStrip(size, along)));

  const cutsAnySet = !boundsStrips && minWaste === 0 && rules.stages === undefined && firstCut === undefined;
  return (row) => {
    const part = job.parts[row];
    const rows = matchedSets(job).get(row)?.rows.length ?? 1;
    if (rows > (rules.maxStacks ?? Infinity) || (rows > 1 && !cutsAnySet)) return false;
    return ways(part).some((rotated) => keepsRules(rotated ? turned(part) : part));
  };
}
