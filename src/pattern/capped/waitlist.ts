import { addToIndex, type Build, type BuildIndex, isDominated } from './build.js';

/**
 * Builds that wait their turn, in bands by area. Bounds grow tighter with area, so only builds of one band compete,
 * and each band passes on its `width` best.
 */
export interface Waitlist {
  readonly width: number;
  readonly bands: Band[];
  /** The highest bound of a build that was lost for want of room. */
  lost: number;
}

export interface Band {
  builds: Build[];
  index: BuildIndex;
  /** A build needs a higher bound to get in. */
  floor: number;
}

export function emptyBand(): Band {
  return { builds: [], index: new Map(), floor: 0 };
}

export function admit(waitlist: Waitlist, band: Band, build: Build): void {
  addToIndex(band.index, build);
  if (band.builds.push(build) >= 2 * waitlist.width) narrow(waitlist, band);
}

/** Leaves a band with its best builds, best first. */
export function narrow(waitlist: Waitlist, band: Band): void {
  const ranked = band.builds.sort((a, b) => b.bound - a.bound || a.length * a.width - b.length * b.width);
  band.builds = [];
  band.index = new Map();
  for (const build of ranked) {
    if (isDominated(band.index, build)) continue;
    if (band.builds.length === waitlist.width) {
      // All that the floor turns away later is no better than this one.
      band.floor = build.bound;
      waitlist.lost = Math.max(waitlist.lost, build.bound);
      return;
    }
    band.builds.push(build);
    addToIndex(band.index, build);
  }
}
