import type { Budget } from '../budget.js';
import { sizeAlong } from '../cut-positions.js';
import type { Incumbent } from '../incumbent.js';
import { type Axis, across, type Plate } from '../plate.js';
import { addToIndex, type Build, type BuildIndex, HASH_MASK, isDominated, pairLayout } from './build.js';
import type { Relaxation } from './relaxation.js';
import { emptyShelves, type Shelf, shelve } from './shelves.js';
import type { Tally, TallyFormat } from './tally.js';
import { admit, emptyBand, narrow, type Waitlist } from './waitlist.js';

/** What every pass of the search starts from. */
export interface Ground {
  readonly plate: Plate;
  readonly relaxation: Relaxation;
  /** See `surroundTable`. */
  readonly surround: Float64Array;
  readonly format: TallyFormat;
  readonly singles: readonly Build[];
  /** The most that the copies beyond a tally can be worth in an area. */
  readonly restByArea: (tally: Tally, area: number) => number;
}

interface Pass extends Ground {
  readonly best: Incumbent;
  readonly waitlist: Waitlist;
  readonly kept: BuildIndex;
  readonly shelves: Record<Axis, Shelf[]>;
  /** The band that is being kept. New builds go to later ones. */
  band: number;
  work: number;
}

/** More bands compare builds more fairly, and each takes the waitlist's full width. */
export const BANDS = 48;
/** Checking a pair's caps, and making its build. */
const WORK = { caps: 8, build: 120 };

/**
 * One pass of the bottom-up search with a waitlist: from small builds to large, each that is kept is put beside every
 * one kept before it, both ways. Returns whether the incumbent is proven best, as it is when the waitlist lost nothing
 * that could beat it.
 */
export function bottomUp(ground: Ground, width: number, best: Incumbent, budget: Budget): boolean {
  const { grid, bound } = ground.relaxation;
  const waitlist: Waitlist = { width, bands: Array.from({ length: BANDS + 2 }, emptyBand), lost: 0 };
  const shelves = { x: emptyShelves(grid.width + 1), y: emptyShelves(grid.length + 1) };
  const pass: Pass = { ...ground, best, waitlist, kept: new Map(), shelves, band: 0, work: 0 };
  const keepAll = (builds: readonly Build[]): boolean =>
    builds.every((build) => {
      pass.work = WORK.build;
      if (build.bound >= best.needed && !isDominated(pass.kept, build)) keep(pass, build);
      return budget.spend(pass.work) && bound >= best.needed;
    });

  let running = keepAll(ground.singles);
  while (running && ++pass.band < waitlist.bands.length) {
    const band = waitlist.bands[pass.band];
    waitlist.bands[pass.band] = emptyBand();
    if (band.builds.length > 0 && pass.band === waitlist.bands.length - 1) waitlist.bands.push(emptyBand());
    narrow(waitlist, band);
    running = keepAll(band.builds);
  }
  return bound < best.needed || (running && waitlist.lost < best.needed);
}

function keep(pass: Pass, build: Build): void {
  addToIndex(pass.kept, build);
  pass.best.nodes++;
  pairAlong(pass, build, 'x');
  pairAlong(pass, build, 'y');
}

/** The hot loop: shelves a build, and tries it beside each shelved one whose pairing the surround table allows. */
function pairAlong(pass: Pass, build: Build, axis: Axis): void {
  const { surround, best, plate } = pass;
  const { grid, scale, refund } = pass.relaxation;
  const shelves = pass.shelves[axis];
  const { bands } = pass.waitlist;
  const [strideAlong, strideAcross] = axis === 'x' ? [1, grid.length + 1] : [grid.length + 1, 1];
  const scaleAlong = scale[axis];
  const size = sizeAlong(build, axis);
  const room = sizeAlong(plate, axis) - size;
  const own = Math.floor(sizeAlong(build, across(axis)) * scale[across(axis)]);
  const base = build.reduced + refund;
  const bandsPerCell = BANDS / ((grid.length + 1) * (grid.width + 1));
  const nextBand = pass.band + 1;

  const start = Math.floor(size * scaleAlong) * strideAlong;
  let reach = own;
  while (reach + 1 < shelves.length && base + surround[start + (reach + 1) * strideAcross] >= best.needed) reach++;
  shelve(shelves[own], build, size, reach);

  let work = 2 * reach;
  for (let other = 0; other <= reach; other++) {
    const shelf = shelves[other];
    if (shelf.reach < own) continue;
    const { numbers, builds } = shelf;
    const breadth = Math.max(own, other);
    let needed = best.needed;
    let at = 0;
    for (; at < numbers.length && numbers[at] <= room; at += 2) {
      const cells = ((size + numbers[at]) * scaleAlong) | 0;
      const bound = base + numbers[at + 1] + surround[cells * strideAlong + breadth * strideAcross];
      if (bound < needed) continue;
      const partner = builds[at >> 1];
      const band = Math.max(nextBand, (cells * breadth * bandsPerCell) | 0);
      if (bound <= bands[band].floor && build.value + partner.value < needed) continue;
      pair(pass, axis, build, partner, bound, band);
      needed = best.needed;
    }
    work += at;
  }
  pass.work += work;
}

function pair(pass: Pass, axis: Axis, first: Build, second: Build, surroundBound: number, bandIndex: number): void {
  const { plate, best, waitlist } = pass;
  pass.work += WORK.caps;
  let stagesX = 0;
  let stagesY = 0;
  if (plate.stages < Infinity) {
    stagesX =
      axis === 'x' ? Math.max(1, first.stagesX, second.stagesX) : 1 + Math.max(1, first.stagesY, second.stagesY);
    stagesY = axis === 'x' ? stagesX + 1 : stagesX - 1;
    if (Math.min(stagesX, stagesY) > plate.stages) return;
  }
  if (!pass.format.fits(first.tally, second.tally)) return;
  const value = first.value + second.value;
  if (value >= best.needed) best.offer(pairLayout(axis, first, second));

  pass.work += WORK.build + pass.format.words;
  const length = axis === 'x' ? first.length + second.length : Math.max(first.length, second.length);
  const width = axis === 'y' ? first.width + second.width : Math.max(first.width, second.width);
  const tally = first.tally.map((word, at) => word + second.tally[at]);
  const bound = Math.min(surroundBound, value + pass.restByArea(tally, plate.length * plate.width - length * width));
  const band = waitlist.bands[bandIndex];
  if (bound < best.needed || bound <= band.floor) return;
  const build: Build = {
    length,
    width,
    value,
    reduced: first.reduced + second.reduced,
    bound,
    stagesX,
    stagesY,
    tally,
    hash: (first.hash + second.hash) & HASH_MASK,
    shape: undefined,
    axis,
    first,
    second,
  };
  if (!isDominated(band.index, build) && !isDominated(pass.kept, build)) admit(waitlist, band, build);
}
