import type { Length } from '../../../model/length.js';
import { type Axis, across } from '../../../pattern/plate.js';
import { type Space, slice } from '../space.js';
import { type Group, type Leaf, type Line, repeated } from './group.js';
import { type Defect, defectsIn, isFirstStage, type Limits, leastGap, mayBeLeft, mayPart, mayStay } from './limits.js';

/** Pieces in the order in which they are cut off. One without a content is waste. */
export interface Seats {
  readonly axis: Axis;
  readonly members: readonly Seat[];
  readonly rest?: Seating;
}

export interface Seat {
  readonly content?: Seating;
  readonly repeat: number;
  readonly thickness: Length;
}

/** How a piece is cut, with the place of every part. */
export type Seating = Leaf['single'] | Seats;

/** A search for places. It gives up after so many dead ends, so its answer is the same on any machine. */
export interface Seater {
  readonly limits: Limits;
  deadEnds: number;
  /** The pieces that it has tried. */
  tried: number;
}

/** More find places for more layouts on a plate with defects, and take longer to refuse the others. */
const DEAD_ENDS = 400;

/** Copies before a defect that are placed one by one, so that other members can come between. */
const LOOSE_COPIES = 2;

export function seaterFor(limits: Limits): Seater {
  return { limits, deadEnds: 0, tried: 0 };
}

/**
 * Finds places for a group's parts that keep the limits. The members of a line may change their order, leave waste
 * between them, and be cut thicker than their parts. Where nothing is in the way, all stays as it is given.
 */
export function findSeats(seater: Seater, group: Group, space: Space, deadEnds = DEAD_ENDS): Seating | undefined {
  seater.deadEnds = deadEnds;
  return seat(seater, group, space);
}

function seat(seater: Seater, group: Group, space: Space): Seating | undefined {
  if (seater.deadEnds <= 0 || group.size.x > space.size.x || group.size.y > space.size.y) return undefined;
  seater.tried++;
  const seating = group.axis ? seatLine(seater, group, space, !group.isPinned) : seatLeaf(seater, group, space);
  if (!seating) seater.deadEnds--;
  return seating;
}

/** The larger leftover comes off first. A set is cut out whole if the stages allow, and else apart where it lies. */
function seatLeaf(seater: Seater, leaf: Leaf, space: Space): Seating | undefined {
  const { limits } = seater;
  const [spareX, spareY] = [space.size.x - leaf.size.x, space.size.y - leaf.size.y];
  if (spareX === 0 && spareY === 0 && defectsIn(limits.defects, space).length > 0 && !leaf.ways) return undefined;
  for (const axis of spareX * space.size.y > spareY * space.size.x ? (['x', 'y'] as const) : (['y', 'x'] as const)) {
    const seating = leaf.size[axis] < space.size[axis] && seatLine(seater, repeated(axis, leaf), space, false);
    if (seating) return seating;
  }
  for (const way of leaf.ways ?? []) {
    const seating = seatLine(seater, way, space, false);
    if (seating) return seating;
  }
  return !leaf.ways && spareX === 0 && spareY === 0 && mayStay(limits, space) ? leaf.single : undefined;
}

function seatLine(seater: Seater, line: Line, space: Space, mayWiden: boolean): Seating | undefined {
  const { axis, members } = line;
  const isLone = members.length === 1 && members[0].repeat === 1;
  if (isLone && line.size[axis] === space.size[axis]) return seat(seater, members[0].group, space);
  if (!mayPart(seater.limits, space, axis, line)) return undefined;
  const search = new LineSearch(seater, line, space, mayWiden, isLone);
  return search.seatFrom(0, line.size[axis], 0) ? { axis, members: search.seats } : undefined;
}

/** The thicknesses worth trying for a member, up to `most`: its own, and those that mend a sliver or a thin strip. */
export function thicknessesOf(limits: Limits, space: Space, axis: Axis, own: Length, most: Length): Length[] {
  const strip = limits.strip && isFirstStage(limits, space, axis) ? limits.strip : undefined;
  const thinnest = Math.max(own, strip?.least ?? 0);
  const widened = limits.leastWaste > limits.kerf && own + limits.leastWaste > thinnest;
  return (widened ? [thinnest, own + limits.leastWaste] : [thinnest]).filter((thickness) => thickness <= most);
}

/** A depth-first search over the order, the places and the thicknesses of one line's members. */
class LineSearch {
  readonly seats: Seat[] = [];
  private readonly axis: Axis;
  private readonly room: Length;
  private readonly breadth: Length;
  private readonly defects: readonly Defect[];
  /** As offsets, in rising order. */
  private readonly defectEnds: Length[];
  private readonly left: number[];
  /** By the copies that are placed, as one number: the least offset from which the others found no places. */
  private failed: Map<number, Length> | undefined;
  /** By member and thickness, its seating away from all defects. */
  private readonly clear: Map<Length, Seating | undefined>[] = [];

  constructor(
    private readonly seater: Seater,
    private readonly line: Line,
    private readonly space: Space,
    private readonly mayWiden: boolean,
    private readonly isLone: boolean,
  ) {
    this.axis = line.axis;
    this.room = space.size[line.axis];
    this.breadth = space.size[across(line.axis)];
    this.defects = defectsIn(seater.limits.defects, space);
    this.defectEnds = this.defects.map(({ to }) => to[line.axis] - space.origin[line.axis]).sort((a, b) => a - b);
    this.left = line.members.map(({ repeat }) => repeat);
  }

  /** Seats the copies that are left, which are `needed` thick together, from `offset` on. */
  seatFrom(offset: Length, needed: Length, placed: number): boolean {
    const { line, left, seater } = this;
    if (needed === 0) return mayBeLeft(seater.limits, this.room - offset, this.breadth);
    if (seater.deadEnds <= 0 || offset >= (this.failed?.get(placed) ?? Infinity)) return false;
    const isOrderFree = !line.isPinned && this.clearFrom(offset) < Infinity;
    for (let index = 0, weight = 1; index < left.length; weight *= line.members[index++].repeat + 1) {
      if (left[index] === 0) continue;
      for (const start of this.startsOf(index, offset, needed)) {
        if (start > offset) this.seats.push({ repeat: 1, thickness: start - offset });
        if (this.seatMember(index, start, needed, placed, weight)) return true;
        if (start > offset) this.seats.pop();
      }
      if (!isOrderFree) break;
    }
    if (isOrderFree) this.failed = (this.failed ?? new Map()).set(placed, offset);
    seater.deadEnds--;
    return false;
  }

  /** A member that meets a defect may also start behind one, or as late as it can. */
  private startsOf(index: number, offset: Length, needed: Length): Length[] {
    const { axis, line } = this;
    const { limits } = this.seater;
    const meetsDefect = this.clearFrom(offset) < line.members[index].group.size[axis];
    if (!meetsDefect || line.isPinned || this.breadth < limits.leastWaste) return [offset];
    const earliest = offset + leastGap(limits);
    const latest = this.room - needed;
    const starts = [offset];
    const add = (start: Length): void => {
      if (start >= earliest && start <= latest && start > starts[starts.length - 1]) starts.push(start);
    };
    for (const end of this.defectEnds) if (end > offset) add(Math.max(end, earliest));
    add(latest);
    return starts;
  }

  private seatMember(index: number, start: Length, needed: Length, placed: number, weight: number): boolean {
    const { axis, left, seats } = this;
    const own = this.line.members[index].group.size[axis];
    const clear = this.clearFrom(start);
    for (const thickness of this.thicknesses(index, start, needed, clear)) {
      const content = this.seated(index, start, thickness, thickness <= clear);
      if (!content) continue;
      // The line's last copy goes alone, as it may have to take up a sliver.
      const inBulk = left[index] - (needed === left[index] * own ? 1 : 0);
      const repeat = Math.max(1, Math.min(inBulk, Math.floor(clear / thickness) - LOOSE_COPIES));
      const [end, rest] = [start + repeat * thickness, needed - repeat * own];
      seats.push({ content, repeat, thickness });
      left[index] -= repeat;
      if (end + rest <= this.room && this.seatFrom(end, rest, placed + repeat * weight)) return true;
      left[index] += repeat;
      seats.pop();
      if (rest > 0) break;
    }
    return false;
  }

  private thicknesses(index: number, start: Length, needed: Length, clear: Length): Length[] {
    const { axis, space, isLone } = this;
    const { limits } = this.seater;
    const { group, takesRest } = this.line.members[index];
    const own = group.size[axis];
    const inFirstStage = isFirstStage(limits, space, axis);
    // The only strip of a plate must be as wide as one of its parts, which it is not once they shift within it.
    const mustSpan = isLone && inFirstStage && limits.namesFirstCut && group.parts > 1 && this.defects.length > 0;
    if (!this.mayWiden || mustSpan) return [own];
    const most = this.room - start - needed + own;
    // A lone member that took all the room would not be cut at all.
    const some = thicknessesOf(limits, space, axis, own, isLone ? Math.min(most, this.room - 1) : most);
    const widest = Math.min(most, inFirstStage ? (limits.strip?.most ?? Infinity) : Infinity);
    if (isLone || widest < own || some.includes(widest)) return some;
    if (takesRest && needed === own) return [widest, ...some];
    return needed === own || clear < own ? [...some, widest] : some;
  }

  private seated(index: number, start: Length, thickness: Length, isClear: boolean): Seating | undefined {
    const find = (): Seating | undefined =>
      seat(this.seater, this.line.members[index].group, slice(this.space, this.axis, start, thickness));
    if (!isClear || (this.defects.length === 0 && this.line.members[index].repeat === 1)) return find();
    this.clear[index] ??= new Map();
    const known = this.clear[index];
    if (!known.has(thickness)) known.set(thickness, find());
    return known.get(thickness);
  }

  /** How far the line is free of defects from `offset` on; below 0 within one. */
  private clearFrom(offset: Length): Length {
    const position = this.space.origin[this.axis] + offset;
    let clear = Infinity;
    for (const { from, to } of this.defects)
      if (to[this.axis] > position) clear = Math.min(clear, from[this.axis] - position);
    return clear;
  }
}
