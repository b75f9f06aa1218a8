import type { Size } from '../../model/geometry.js';
import type { Rules } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import { isJoin, type Layout, measure } from '../../pattern/layout.js';
import { type Axis, across } from '../../pattern/plate.js';
import { type Content, type Member, stripOf, transposed } from '../problem/content.js';
import { type Cutting, contentOf, type Parting } from '../problem/content-layout.js';
import { firstSharedTrim } from '../problem/estimate.js';
import { beyond, hasStagesFor, type Space, slice } from '../problem/space.js';
import { LARGE, WORTH } from './leftover.js';

/** What arranging needs to know of the plate. */
export interface Setting {
  readonly rules: Rules;
  readonly plateArea: number;
  /** Of a leftover, on the scale of `WORTH`. */
  worth(space: Space): number;
}

/**
 * Decides the order of a content's pieces and the cuts that part them, for the fewest actions. Only an offcut or room
 * for extras is worth further ones. `first` is the axis that the first stage must have.
 */
export function arranged(setting: Setting, space: Space, content: Content, first?: Axis): Cutting {
  if (first && content.axis !== first) return alone(setting, space, first, content);
  return content.axis ? arrangedMembers(setting, space, content.axis, content.members, first !== undefined) : content;
}

/** A layout just as a search left it: every part stays in its place, and is trimmed alone. */
export function asFound(layout: Layout, axis: Axis, items: readonly Size[], first?: Axis): Cutting {
  if (first && axis !== first) return lone(first, asFound(layout, axis, items), thicknessOf(layout, first, items));
  if (!isJoin(layout)) return contentOf(layout, axis, items);
  const members = layout.children.map((child) => ({
    content: asFound(child, layout.axis, items),
    repeat: 1,
    thickness: thicknessOf(child, layout.axis, items),
  }));
  return { axis: layout.axis, members };
}

function thicknessOf(layout: Layout, axis: Axis, items: readonly Size[]): Length {
  return measure(layout, items)[axis === 'x' ? 'length' : 'width'];
}

function lone(axis: Axis, content: Cutting, thickness: Length): Parting {
  return { axis, members: [{ content, repeat: 1, thickness }] };
}

/** Cuts off all that lies beyond `content` along `axis`. */
function alone(setting: Setting, space: Space, axis: Axis, content: Content): Parting {
  const thickness = content.size[axis];
  return lone(axis, arranged(setting, slice(space, axis, 0, thickness), content), thickness);
}

/**
 * Members stand broadest first, so their leftovers form a staircase. From some step on they may be cut to breadth as one
 * piece, the tail. With `firstStage` no cut may cross them all.
 */
function arrangedMembers(
  setting: Setting,
  space: Space,
  axis: Axis,
  members: readonly Member[],
  firstStage: boolean,
): Parting {
  const other = across(axis);
  const used = thicknessOfAll(members);
  const endWorth = used < space.size[axis] ? setting.worth(beyond(space, axis, used)) : 0;
  const inOnePiece = (head: readonly Member[]): Parting => {
    const thickness = thicknessOfAll(head);
    return lone(axis, arrangedMembers(setting, slice(space, axis, 0, thickness), axis, head, firstStage), thickness);
  };
  const withTail = (head: Parting['members'], { from, piece, tail }: Step): Parting => {
    const rest = alone(setting, piece, other, tail);
    return from === 0 ? rest : { axis, members: head, rest };
  };

  const keeping = stepToKeep(setting, space, axis, members, endWorth, firstStage);
  if (keeping) return withTail(keeping.from > 0 ? inOnePiece(members.slice(0, keeping.from)).members : [], keeping);
  const sharing = stepToShare(setting, space, axis, members, firstStage);
  if (!sharing) return inTurn(setting, space, axis, members, endWorth < WORTH.large);
  // A shared trim must not run through a better leftover at the far end.
  const beside = setting.worth(beyond(sharing.piece, other, sharing.tail.size[other]));
  if (endWorth >= WORTH.large && endWorth > beside) return inOnePiece(members);
  return withTail(inTurn(setting, space, axis, members.slice(0, sharing.from), false).members, sharing);
}

/** The members from index `from` as one content, and the piece that holds them. */
interface Step {
  readonly from: number;
  readonly piece: Space;
  readonly tail: Content;
}

function stepAt(space: Space, axis: Axis, members: readonly Member[], from: number): Step | undefined {
  const other = across(axis);
  const piece = from > 0 ? beyond(space, axis, thicknessOfAll(members.slice(0, from))) : space;
  const rest = stripOf(axis, members.slice(from));
  const tail = [rest, transposed(rest)].find((way) => hasStagesFor(slice(piece, other, 0, way.size[other]), way));
  return tail && { from, piece, tail };
}

/** The step beside which lies the best offcut or room for extras, if that beats the leftover at the far end. */
function stepToKeep(
  setting: Setting,
  space: Space,
  axis: Axis,
  members: readonly Member[],
  endWorth: number,
  firstStage: boolean,
): Step | undefined {
  const other = across(axis);
  let best: Step | undefined;
  let [most, offset] = [endWorth, 0];
  for (const [from, { breadth, thickness, repeat }] of members.entries()) {
    const isStep = from > 0 ? breadth < members[from - 1].breadth : !firstStage && breadth < space.size[other];
    const gain = isStep ? setting.worth(beyond(beyond(space, axis, offset), other, breadth)) : 0;
    const step = gain >= WORTH.offcut && gain > most ? stepAt(space, axis, members, from) : undefined;
    if (step) [best, most] = [step, gain];
    offset += repeat * thickness;
  }
  return best;
}

function stepToShare(
  { rules }: Setting,
  space: Space,
  axis: Axis,
  members: readonly Member[],
  firstStage: boolean,
): Step | undefined {
  const spare = space.stages[axis] - 1 - members.reduce((most, { content }) => Math.max(most, content.stages), 0);
  const breadth = firstStage ? members[0].breadth : space.size[across(axis)];
  const from = firstSharedTrim(members, 0, breadth, spare, reachOf(rules));
  return from < members.length ? stepAt(space, axis, members, from) : undefined;
}

/**
 * Cuts off one member after another, thinnest first: equal sizes are then neighbours, and the fence never stands at a
 * wide piece to free a narrow one. With `mayStayOpen`, what lies beyond them is scrap, and may stay on the last.
 */
function inTurn(setting: Setting, space: Space, axis: Axis, given: readonly Member[], mayStayOpen: boolean): Parting {
  const roomy = (member: Member): number => Number(holdsOffcut(setting, member.content));
  const inOrder = given.toSorted((a, b) => roomy(a) - roomy(b) || a.thickness - b.thickness);
  const last = staysOpen(setting, inOrder, mayStayOpen) ? inOrder.pop() : undefined;
  const members = inOrder.map(({ content, repeat, thickness }) => ({
    content: content.axis ? arranged(setting, slice(space, axis, 0, thickness), content) : content,
    repeat,
    thickness,
  }));
  const rest = last && arranged(setting, beyond(space, axis, thicknessOfAll(inOrder)), last.content);
  return { axis, members, rest };
}

/** Whether the last member is better not cut to size: only one of its own strips would gain, or the fence cannot reach. */
function staysOpen(setting: Setting, members: readonly Member[], isScrap: boolean): boolean {
  if (members.length < 2) return false;
  const [before, { content, repeat, thickness }] = members.slice(-2);
  if (!content.axis || repeat > 1 || !isScrap) return false;
  if (thickness > reachOf(setting.rules) || holdsOffcut(setting, content)) return true;
  const [broadest, second] = content.members;
  const isOneStrip = broadest.content.axis && broadest.repeat === 1 && second.breadth < broadest.breadth;
  return isOneStrip === true && before.thickness !== thickness;
}

/** Such a member goes last, where the scrap at the far end makes its offcut larger. */
function holdsOffcut({ rules, plateArea }: Setting, { size, filled }: Content): boolean {
  return rules.minOffcut !== undefined && size.x * size.y - filled >= LARGE.share * plateArea;
}

function reachOf({ maxFence = Infinity, kerf }: Rules): Length {
  return maxFence + kerf;
}

function thicknessOfAll(members: readonly Member[]): Length {
  return members.reduce((sum, { thickness, repeat }) => sum + repeat * thickness, 0);
}
