import { type Job, type Stock, trimOf, usableArea } from '../../../model/job.js';
import { matchedSets } from '../../../model/matched.js';
import { serves } from '../../../model/material.js';
import { type Axis, across } from '../../../pattern/plate.js';
import { extent, singleOf } from '../content.js';
import { beyond } from '../space.js';
import { type Line, leafOf, waysApart } from './group.js';
import type { Limits } from './limits.js';
import { seaterFor } from './seat.js';
import { seatOnPlate } from './seat-plate.js';

/** One way to begin a plate. It has no `limits` where the parts may lie anywhere. */
export interface Opening {
  readonly firstAxis?: Axis;
  readonly limits?: Limits;
}

const waysByJob = new WeakMap<Job['parts'], Limits['sets']>();

/** The ways to cut each set apart, by its first row. `job` has its sets' rows as they were ordered. */
function setsOf(job: Job): Limits['sets'] {
  const leads = [...matchedSets(job)].filter(([row, { rows }]) => row === rows[0] && rows.length > 1);
  const sets =
    waysByJob.get(job.parts) ?? new Map(leads.map(([row, set]): [number, Line[]] => [row, waysApart(job, set)]));
  waysByJob.set(job.parts, sets);
  return sets;
}

/** Where the first stage matters and the job leaves it open, each direction is an opening of its own. There may be none. */
export function openingsOf(job: Job, stock: Stock): Opening[] {
  const { kerf, firstCut, stages = Infinity, minStrip, maxStrip, minWaste, maxCut = Infinity } = job.rules;
  const named = firstCut && (firstCut === 'length' ? 'y' : 'x');
  if (stock.bar || stock.roll) return [{ firstAxis: stock.bar ? 'x' : named }];
  const sides = { x: stock.length, y: stock.width };
  const boundsStrips = minStrip !== undefined || maxStrip !== undefined;
  const boundsCuts = Math.max(sides.x, sides.y) > maxCut;
  const sets = setsOf(job);
  const hasSets = [...sets.keys()].some((row) => serves(stock, job.parts[row]));
  const isBound = boundsStrips || boundsCuts || minWaste !== undefined || stock.defects !== undefined;
  if (!isBound && !hasSets) return [{ firstAxis: named }];

  const { x, y, length, width } = usableArea(stock, job.rules);
  const whole = { origin: { x, y }, size: { x: length + kerf, y: width + kerf }, stages: { x: stages, y: stages } };
  const { left, right, bottom, top } = trimOf(stock, job.rules);
  const stripOf = (axis: Axis): Limits['strip'] => {
    // The trim comes off each strip's ends in a cut as long as the strip is thick.
    const isTrimmed = (axis === 'x' ? bottom + top : left + right) > 0;
    const most = Math.min(maxStrip ?? Infinity, boundsCuts && isTrimmed ? maxCut : Infinity);
    return boundsStrips || most < Infinity ? { least: (minStrip ?? 0) + kerf, most: most + kerf } : undefined;
  };
  const defects = (stock.defects ?? []).map((each) => ({
    from: { x: each.x + kerf, y: each.y + kerf },
    to: { x: each.x + each.length, y: each.y + each.width },
  }));
  const axes: (Axis | undefined)[] = !named && (boundsStrips || boundsCuts) ? ['y', 'x'] : [named];
  return axes
    .filter((axis) => !axis || sides[across(axis)] <= maxCut)
    .map((firstAxis) => ({
      firstAxis,
      limits: {
        kerf,
        plate: firstAxis ? beyond(whole, firstAxis, 0) : whole,
        defects,
        leastWaste: (minWaste ?? 0) + kerf,
        longestCut: maxCut + kerf,
        firstAxis,
        namesFirstCut: named !== undefined,
        strip: firstAxis && stripOf(firstAxis),
        sets,
        binds: isBound || named !== undefined || stages < Infinity,
      },
    }));
}

/** Whether the part of a row, or the set that it leads, finds a place alone on the plate. `size` is that of the whole. */
export function liesAlone(
  { limits }: Opening,
  row: number,
  size: Pick<Stock, 'length' | 'width'>,
  rotated: boolean,
): boolean {
  if (!limits?.binds) return true;
  const single = singleOf(
    row,
    extent(rotated ? 'y' : 'x', size.length + limits.kerf, size.width + limits.kerf),
    rotated,
  );
  return seatOnPlate(seaterFor(limits), leafOf(single, limits.sets.get(row))) !== undefined;
}
