import type { Content, Member, Strip } from './content.js';
import type { Bin } from './problem.js';

/** What sawing a plate will take, judged from its content alone, and the area of its largest leftover. */
export interface Estimate {
  cuts: number;
  pickups: number;
  fenceMoves: number;
  markedCuts: number;
  leftover: number;
}

/** Stages beyond the parts' own that shared trims, leftovers and extras may use; it keeps trees shallow. */
export const SPARE_STAGES = 20;

/** How often a piece can be taken up without a fence move when another needs one of its sizes: its only size, or one of several. */
const FOUND_SET = { only: 0.9, oneOf: 0.6 };

/** The fence settings of the plate in hand, hashed, each with the number of the last pass that needed it. */
const SLOT_BITS = 10;
const settings = new Float64Array(2 ** SLOT_BITS);
const lastPass = new Float64Array(2 ** SLOT_BITS);
let passes = 0;

interface Tally extends Estimate {
  readonly reach: number;
  /** Passes up to this number belong to other plates. */
  readonly before: number;
}

/**
 * Estimates the actions that `sawSteps` will take once the plate is laid out. `reach` is the thickest piece that the
 * fence can measure. A pass over a piece costs a pick-up, a cut for each member and a fence move for each thickness.
 */
export function estimate(content: Content, bin: Bin, reach: number): Estimate {
  const { trims, flushX, flushY } = bin.rim;
  const tally = {
    cuts: trims,
    pickups: 0,
    fenceMoves: Math.min(1, trims),
    markedCuts: 0,
    leftover: 0,
    reach,
    before: passes,
  };
  // Where the far edge is trimmed, even a plate that is filled exactly needs a last cut.
  const length = bin.length + (flushX ? 0 : 0.5);
  const width = bin.width + (flushY ? 0 : 0.5);
  const { x, y } = content.size;
  if (content.axis) {
    const stages = Math.min(bin.stages, content.stages + SPARE_STAGES);
    if (content.axis === 'x') addStrip(tally, content, length, width, stages, 1);
    else addStrip(tally, content, width, length, stages, 1);
    const breadth = content.axis === 'x' ? width : length;
    // The first trim takes a pass of its own, unless the whole plate is cut to size that way anyhow.
    if (trims === 2 && firstSharedTrim(content.members, 0, breadth, stages - content.stages, reach) > 0)
      tally.pickups++;
  } else {
    if (x < length) addSizing(tally, x, 1);
    if (y < width) addSizing(tally, y, 1);
    tally.leftover = Math.max((length - x) * width, length * (width - y));
  }
  return tally;
}

/**
 * The first member from index `from` on at which it pays to turn the rest of a strip, cut it to that member's breadth
 * and turn it back, rather than to trim each piece of that breadth alone. The number of members if there is none.
 */
export function firstSharedTrim(
  members: readonly Member[],
  from: number,
  breadth: number,
  spareStages: number,
  reach: number,
): number {
  for (let start = from, end = from; start < members.length; start = end) {
    const level = members[start].breadth;
    // A part saves its pick-up and its cut, and a strip only its last cut. Either may save a fence move.
    let saved = 0.5;
    for (; end < members.length && members[end].breadth === level; end++)
      saved += members[end].repeat * (members[end].content.axis ? 1 : 2);
    const pays = start === 0 ? saved > 3 && spareStages >= 1 : saved > 4 && spareStages >= 2;
    if (pays && level < breadth && level <= reach) return start;
  }
  return members.length;
}

/** `copies` pieces of `length` along the strip's axis and `breadth` across it, with `stages` left to cut them in. */
function addStrip(tally: Tally, strip: Strip, length: number, breadth: number, stages: number, copies: number): void {
  const { members } = strip;
  let left = length;
  let broad = breadth;
  let stagesLeft = stages;
  for (let from = 0, to = 0; from < members.length; from = to) {
    to = firstSharedTrim(members, from, broad, stagesLeft - strip.stages, tally.reach);
    for (let at = from; at < to; at++) left -= members[at].repeat * members[at].thickness;
    if (to > from) addPass(tally, members, from, to, left === 0, copies);
    for (let at = from; at < to; at++) {
      const { content, repeat, thickness, breadth: own } = members[at];
      if (content.axis) addStrip(tally, content, broad, thickness, stagesLeft - 1, copies * repeat);
      else if (own < broad) {
        addSizing(tally, own, copies * repeat);
        tally.leftover = Math.max(tally.leftover, thickness * (broad - own));
      }
    }
    if (to === members.length) break;
    addSizing(tally, members[to].breadth, copies);
    tally.leftover = Math.max(tally.leftover, left * (broad - members[to].breadth));
    broad = members[to].breadth;
    stagesLeft -= to === 0 ? 1 : 2;
  }
  tally.leftover = Math.max(tally.leftover, left * broad);
}

/** Parts members. Where they fill the piece, the last needs no cut. Equal pieces go from setting to setting together. */
function addPass(
  tally: Tally,
  members: readonly Member[],
  from: number,
  to: number,
  fills: boolean,
  copies: number,
): void {
  const pass = ++passes;
  let sizes = 0;
  let isShared = false;
  for (let at = from; at < to; at++) {
    const { content, repeat, thickness } = members[at];
    const cuts = fills && at === to - 1 ? repeat - 1 : repeat;
    if (cuts === 0) continue;
    tally.cuts += copies * cuts;
    // One thick strip can stay on the rest of the piece.
    if (thickness > tally.reach) tally.markedCuts += copies * (content.axis ? cuts - 0.5 : cuts);
    const needed = note(thickness, pass);
    if (needed === pass) continue;
    sizes++;
    isShared ||= needed > tally.before;
  }
  tally.pickups += copies;
  tally.fenceMoves += copies * (sizes - 1) + 1 - (isShared ? (sizes === 1 ? FOUND_SET.only : FOUND_SET.oneOf) : 0);
}

/** Takes pieces up for one cut each. */
function addSizing(tally: Tally, size: number, copies: number): void {
  tally.cuts += copies;
  tally.pickups += copies;
  tally.fenceMoves += note(size, ++passes) > tally.before ? 1 - FOUND_SET.only : 1;
  if (size > tally.reach) tally.markedCuts += copies;
}

/** Records that a pass needs a setting, and returns the last one that did, or 0. */
function note(size: number, pass: number): number {
  const slot = Math.imul(size, 0x9e3779b1) >>> (32 - SLOT_BITS);
  const last = settings[slot] === size ? lastPass[slot] : 0;
  settings[slot] = size;
  lastPass[slot] = pass;
  return last;
}
