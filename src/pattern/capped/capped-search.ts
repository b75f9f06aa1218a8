import { type Budget, limitWork } from '../budget.js';
import type { Incumbent } from '../incumbent.js';
import { block } from '../layout.js';
import type { Plate, Wanted } from '../plate.js';
import { type Priced, pricedShapes } from '../priced.js';
import { BANDS, bottomUp, type Ground } from './bottom-up.js';
import { type Build, HASH_MASK } from './build.js';
import { type Relaxation, relaxCaps } from './relaxation.js';
import { surroundTable } from './surround.js';
import { type TallyFormat, tallyFormat } from './tally.js';

/** The most that one field of a tally holds. */
export const MAX_CAP = 2 ** 29 - 1;
/** Narrow passes are quick, and raise the incumbent for the wide ones. */
const FIRST_WIDTH = 8;
/** The first round: its work on penalties and on passes, and how far from the incumbent towards the bound it aims. */
const SCOUTING = { penaltyWork: 1e7, passWork: 1.5e8, aim: 0.7 };
/** More work on the second round's penalties tightens its bounds, and delays its passes. */
const PENALTY_WORK = 6e7;
/** What the builds of one pass may take, and what one takes besides its tally. */
const MAX_BYTES = 500e6;
const BUILD_BYTES = 450;

/**
 * Raises the incumbent by bottom-up passes with an ever wider waitlist, until one proves it best, or the budget or the
 * memory ends. Returns whether it is proven. No cap may pass `MAX_CAP`, and the first stage may go either way.
 */
export function cappedSearch(plate: Plate, wanted: Required<Wanted>, best: Incumbent, budget: Budget): boolean {
  const shapes = pricedShapes(plate, wanted);
  const format = tallyFormat(wanted.caps);
  const maxBuilds = MAX_BYTES / (BUILD_BYTES + 8 * format.words);
  if (shapes.length > maxBuilds / 2) return false;
  for (const shape of shapes) best.offer(block(shape));
  const restByArea = areaRest(shapes, wanted.caps, format);

  /** Ever wider passes for patterns worth `target` or more. Returns whether one gave a proof. */
  const widen = (relaxation: Relaxation, target: number, work: number): boolean => {
    if (relaxation.bound < best.needed) return true;
    const surround = surroundTable(relaxation, target, budget);
    if (!surround) return false;
    const singles = shapes.map((shape) => singleBuild(shape, relaxation, surround, format));
    const ground: Ground = { plate, relaxation, surround, format, singles, restByArea };
    const passes = limitWork(work, budget);
    for (let width = FIRST_WIDTH; 2 * width * BANDS <= maxBuilds && passes.spend(0); width *= 2)
      if (bottomUp(ground, width, best, passes)) return target <= best.needed;
    return false;
  };

  // Tables are far quicker when they may ignore poor patterns, so a first round aims high to raise the incumbent.
  const rough = relaxCaps(plate, wanted, best, SCOUTING.penaltyWork, budget);
  if (!rough) return false;
  const aim = best.needed + Math.max(0, rough.bound - best.needed) * SCOUTING.aim;
  if (widen(rough, aim, SCOUTING.passWork)) return true;
  const tight = relaxCaps(plate, wanted, best, PENALTY_WORK, budget, rough);
  return tight !== undefined && widen(tight, best.needed, Infinity);
}

function singleBuild(shape: Priced, relaxation: Relaxation, surround: Float64Array, format: TallyFormat): Build {
  const { grid, scale, reduced, refund } = relaxation;
  const { length, width, value, item } = shape;
  const cell = Math.floor(width * scale.y) * (grid.length + 1) + Math.floor(length * scale.x);
  return {
    length,
    width,
    value,
    reduced: reduced[item],
    bound: reduced[item] + refund + surround[cell],
    stagesX: 0,
    stagesY: 0,
    tally: format.single(item),
    hash: scatter(item),
    shape,
    axis: 'x',
    first: undefined,
    second: undefined,
  };
}

/** The area bound over the copies that a tally leaves. */
function areaRest(densestFirst: readonly Priced[], caps: ArrayLike<number>, format: TallyFormat): Ground['restByArea'] {
  const items = [...new Map(densestFirst.map((shape) => [shape.item, shape])).values()];
  return (tally, area) => {
    let value = 0;
    let free = area;
    for (let index = 0; index < items.length; index++) {
      const { item, length, width, density } = items[index];
      const covered = (caps[item] - format.count(tally, item)) * length * width;
      if (covered >= free) return value + free * density;
      value += covered * density;
      free -= covered;
    }
    return value;
  };
}

/** Hashes that are not in proportion to the item, so that different sums seldom meet. */
function scatter(item: number): number {
  const mixed = Math.imul(item + 1, 0x9e3779b1);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> 2) & HASH_MASK;
}
