import type { Length } from '../../../model/length.js';
import { across } from '../../../pattern/plate.js';
import { type Space, slice } from '../space.js';
import { type Group, type Line, type LineMember, lineOfGroups } from './group.js';
import { defectsIn, isFirstStage, leastGap, mayBeLeft, mayPart } from './limits.js';
import { findSeats, type Seater, thicknessesOf } from './seat.js';

/** Dead ends for each piece that is tried whole. */
const DEAD_ENDS = 60;
/** How many members are thinned out for one place, of which the one that loses least gets it. */
const RIVALS = 3;

interface Waiting {
  readonly group: Group;
  left: number;
}

/** What is kept of a waiting member, and where the next one may start. */
interface Choice {
  readonly member: Waiting;
  readonly kept: Group;
  readonly end: Length;
}

/** A group less the parts that find no place, chosen greedily. It is a proposal: only `findSeats` can vouch for it. */
export function thinnedOut(seater: Seater, group: Group, space: Space): Group | undefined {
  if (!group.axis) return stands(seater, group, space) ? group : undefined;
  const { limits } = seater;
  const { axis } = group;
  if (!mayPart(limits, space, axis, group)) return thinnedOut(seater, group.members[0].group, space);
  const waiting = group.members.map((member): Waiting => ({ group: member.group, left: member.repeat }));
  const kept: LineMember[] = [];
  for (let offset = 0; waiting.length > 0; ) {
    const choice = wholeAt(seater, group, space, waiting, offset) ?? thinnedAt(seater, group, space, waiting, offset);
    const behind = choice ? undefined : behindDefect(seater, group, space, offset, waiting[0].group.size[axis]);
    if (choice) kept.push({ group: choice.kept, repeat: 1 });
    offset = choice?.end ?? behind ?? offset;
    if (choice && --choice.member.left === 0) waiting.splice(waiting.indexOf(choice.member), 1);
    else if (!choice && behind === undefined) waiting.shift();
  }
  return kept.length > 1 ? lineOfGroups(axis, kept) : kept[0]?.group;
}

function stands(seater: Seater, group: Group, space: Space): boolean {
  return findSeats(seater, group, space, DEAD_ENDS) !== undefined;
}

/** The first member that stands whole at `offset`, or behind a defect if the line has that much to spare. */
function wholeAt(seater: Seater, line: Line, space: Space, waiting: Waiting[], offset: Length): Choice | undefined {
  const { axis } = line;
  const room = space.size[axis];
  const needed = waiting.reduce((sum, { group, left }) => sum + left * group.size[axis], 0);
  const behind = behindDefect(seater, line, space, offset, waiting[0].group.size[axis]);
  for (const start of behind !== undefined && behind + needed <= room ? [offset, behind] : [offset]) {
    for (const member of waiting) {
      for (const thickness of thicknessesOf(seater.limits, space, axis, member.group.size[axis], room - start)) {
        const end = start + thickness;
        if (!mayBeLeft(seater.limits, room - end, space.size[across(axis)])) continue;
        if (stands(seater, member.group, slice(space, axis, start, thickness)))
          return { member, kept: member.group, end };
      }
    }
  }
  return undefined;
}

function thinnedAt(seater: Seater, line: Line, space: Space, waiting: Waiting[], offset: Length): Choice | undefined {
  const { limits } = seater;
  const { axis } = line;
  const strip = isFirstStage(limits, space, axis) ? limits.strip : undefined;
  const left = space.size[axis] - offset;
  let best: { choice: Choice; loss: number } | undefined;
  for (const member of waiting.filter(({ group }) => group.axis).slice(0, RIVALS)) {
    const wanted = Math.min(Math.max(member.group.size[axis], strip?.least ?? 0), strip?.most ?? Infinity, left);
    const thickness = mayBeLeft(limits, left - wanted, space.size[across(axis)]) ? wanted : left - limits.leastWaste;
    if (thickness <= limits.kerf || thickness < (strip?.least ?? 0)) continue;
    const kept = thinnedOut(seater, member.group, slice(space, axis, offset, thickness));
    const loss = kept ? filled(member.group) - filled(kept) : Infinity;
    if (kept && loss < (best?.loss ?? Infinity)) best = { choice: { member, kept, end: offset + thickness }, loss };
  }
  return best?.choice;
}

/** The first offset that leaves behind a defect within `thickness` of `offset`, if there is one. */
function behindDefect(
  { limits }: Seater,
  { axis }: Line,
  space: Space,
  offset: Length,
  thickness: Length,
): Length | undefined {
  const met = defectsIn(limits.defects, slice(space, axis, offset, thickness));
  const end = met.reduce((least, { to }) => Math.min(least, to[axis] - space.origin[axis]), Infinity);
  return end < space.size[axis] ? Math.max(end, offset + leastGap(limits)) : undefined;
}

function filled(group: Group): number {
  if (!group.axis) return group.size.x * group.size.y;
  return group.members.reduce((sum, member) => sum + member.repeat * filled(member.group), 0);
}
