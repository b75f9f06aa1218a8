import type { Length } from '../../../model/length.js';
import { type Axis, across } from '../../../pattern/plate.js';
import type { Space } from '../space.js';
import { type Group, type LineMember, lineOfGroups, repeated } from './group.js';
import { findSeats, type Seater, type Seating } from './seat.js';

/** Places for a group in a leftover, where it may have to make a strip of the first stage. */
export function seatInLeftover(seater: Seater, group: Group, space: Space): Seating | undefined {
  const { firstAxis } = seater.limits;
  return findSeats(seater, group, space) ?? (firstAxis && findSeats(seater, repeated(firstAxis, group), space));
}

/** Places for a group on the whole plate. */
export function seatOnPlate(seater: Seater, group: Group): Seating | undefined {
  const { plate, firstAxis, strip, namesFirstCut } = seater.limits;
  const attempt = (whole: Group): Seating | undefined => findSeats(seater, whole, plate);
  if (!firstAxis) return attempt(group);
  if (group.axis !== firstAxis) {
    const spans = group.reach[firstAxis] === group.size[firstAxis];
    const isParted = !group.axis && group.ways?.some((way) => way.axis === firstAxis);
    return spans || isParted || !namesFirstCut ? attempt(repeated(firstAxis, group)) : undefined;
  }
  const seating = attempt(group);
  if (seating || !strip) return seating;
  const bundled = group.members.flatMap((member) => bundles(member, firstAxis, strip.least));
  const isNew = bundled.some((member, at) => member !== group.members[at]);
  const isParted = bundled.length > 1 || bundled[0].repeat > 1;
  return isNew && (isParted || !namesFirstCut) ? attempt(lineOfGroups(firstAxis, bundled)) : undefined;
}

/** Equal strips that are too thin, as fewer that are thick enough: each is cut across before it is parted again. */
function bundles(member: LineMember, axis: Axis, least: Length): LineMember[] {
  const { group, repeat } = member;
  const each = Math.min(repeat, Math.ceil(least / group.size[axis]));
  if (each < 2) return [member];
  const inner = group.axis === across(axis) ? group.members : [{ group, repeat: 1 }];
  const bundle = (copies: number): Group =>
    lineOfGroups(
      across(axis),
      inner.map((piece) => ({ group: repeated(axis, piece.group, copies), repeat: piece.repeat })),
    );
  const [count, odd] = [Math.floor(repeat / each), repeat % each];
  return [...(count > 1 ? [{ group: bundle(each), repeat: count - 1 }] : []), { group: bundle(each + odd), repeat: 1 }];
}
