import { type Job, largestPlate, type Rules, type Stock, trimOf, usableArea } from '../../../model/job.js';
import type { Length } from '../../../model/length.js';
import { matchedSets } from '../../../model/matched.js';
import { serves } from '../../../model/material.js';
import { rulesOn } from '../../../model/stock-kinds.js';
import { type Axis, across } from '../../../pattern/plate.js';
import { extent, singleOf } from '../content.js';
import { beyond } from '../space.js';
import { type Line, waysApart } from './group.js';
import { type Limits, leafOn, limitsFor } from './limits.js';
import { seaterFor } from './seat.js';
import { seatOnPlate } from './seat-plate.js';

/** One way to begin a plate. It has no `limits` where the parts may lie anywhere. */
export interface Opening {
  readonly firstAxis?: Axis;
  readonly limits?: Limits;
}

const waysByJob = new WeakMap<Job, Limits['sets']>();

function barWidthOf({ kerf, minWaste = 0 }: Rules): Length {
  return 2 * kerf + minWaste + 1;
}

/** The ways to cut each set apart, by its first row. `job` has its sets' rows as they were ordered. */
function setsOf(job: Job): Limits['sets'] {
  const known = waysByJob.get(job);
  if (known) return known;
  const leads = [...matchedSets(job)].filter(([row, { rows }]) => row === rows[0] && rows.length > 1);
  const sets = new Map(leads.map(([row, set]): [number, Line[]] => [row, waysApart(job, set, barWidthOf(job.rules))]));
  waysByJob.set(job, sets);
  return sets;
}

/** Where the first stage matters and the job leaves it open, each direction is an opening of its own. There may be none. */
export function openingsOf(job: Job, stock: Stock): Opening[] {
  const rules = rulesOn(stock, job.rules);
  const { kerf, firstCut, stages = Infinity, minStrip, maxStrip, minWaste } = rules;
  const maxCut = stock.bar ? Infinity : (rules.maxCut ?? Infinity);
  const named = stock.bar ? 'x' : firstCut && (firstCut === 'length' ? 'y' : 'x');
  const sides = { x: largestPlate(stock, rules).length, y: stock.width };
  const boundsStrips = minStrip !== undefined || maxStrip !== undefined;
  const boundsCuts = Math.max(sides.x, sides.y) > maxCut;
  const sets = setsOf(job);
  const hasSets = [...sets.keys()].some((row) => serves(stock, job.parts[row]));
  const isBound = boundsStrips || boundsCuts || minWaste !== undefined || stock.defects !== undefined;
  if (!isBound && !hasSets) return [{ firstAxis: named }];

  const { x, y, length, width } = usableArea(stock, job.rules);
  const whole = {
    origin: { x, y },
    size: { x: length + kerf, y: stock.bar ? barWidthOf(rules) : width + kerf },
    stages: { x: stages, y: stages },
  };
  const { left, right, bottom, top } = trimOf(stock, job.rules);
  const stripOf = (axis: Axis): Limits['strip'] => {
    // The trim comes off each strip's ends in a cut as long as the strip is thick.
    const isTrimmed = (axis === 'x' ? bottom + top : left + right) > 0;
    const most = Math.min(maxStrip ?? Infinity, boundsCuts && isTrimmed ? maxCut : Infinity);
    return boundsStrips || most < Infinity ? { least: (minStrip ?? 0) + kerf, most: most + kerf } : undefined;
  };
  const defects = (stock.defects ?? []).map((each) => ({
    from: { x: each.x + kerf, y: stock.bar ? -Infinity : each.y + kerf },
    to: { x: each.x + each.length, y: stock.bar ? Infinity : each.y + each.width },
  }));
  const axes: (Axis | undefined)[] = !named && (boundsStrips || boundsCuts) ? ['y', 'x'] : [named];
  return axes
    .filter((axis) => !axis || sides[across(axis)] <= maxCut)
    .map((firstAxis) => ({
      firstAxis,
      limits: {
        kind: stock.bar ? 'bar' : stock.roll ? 'section' : 'plate',
        kerf,
        plate: firstAxis ? beyond(whole, firstAxis, 0) : whole,
        defects,
        leastWaste: (minWaste ?? 0) + kerf,
        longestCut: maxCut + kerf,
        firstAxis,
        namesFirstCut: named !== undefined,
        strip: firstAxis && stripOf(firstAxis),
        sets,
        binds: isBound || (!stock.bar && (named !== undefined || stages < Infinity)),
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
  return seatOnPlate(seaterFor(limitsFor(limits, single.size.x)), leafOn(limits, single, row)) !== undefined;
}
