import { type Rules, type Stock, usableArea } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import type { Pattern, Piece, Placement } from '../../model/plan.js';
import { type Axis, across } from '../../pattern/plate.js';
import { type Content, filledArea, type Member, type Single, stripOf, transposed } from './content.js';
import { LARGE, leftoverWorth } from './leftover.js';
import { beyond, hasStagesFor, rectangleOf, type Space, sawn, slice } from './space.js';

/** Stages beyond the parts' own that freeing leftovers and extras may use; it keeps trees shallow. */
const SPARE_STAGES = 20;

/** Extra copies that are on offer for one plate. */
export interface Filler {
  /** What would go into a leftover. */
  propose(space: Space): Content | undefined;
  /** The last proposal is cut. */
  acceptLast(): void;
}

interface PlateOrder {
  readonly content: Content;
  readonly stock: Stock;
  readonly rules: Rules;
  /** The part that the next copy of an item is. */
  readonly nextPart: (item: number) => number;
  readonly filler?: Filler;
}

interface Bench extends PlateOrder {
  readonly placements: Placement[];
  readonly plateArea: number;
}

export function firstAxisOf({ firstCut }: Rules): Axis | undefined {
  return firstCut && (firstCut === 'length' ? 'y' : 'x');
}

/** Places strips on a plate at their true sizes, and cuts the leftovers free, the most useful first. */
export function layOut(order: PlateOrder): Pick<Pattern, 'placements' | 'tree'> {
  const { content, rules } = order;
  const { x, y, length, width } = usableArea(order.stock, rules);
  const size = { x: length + rules.kerf, y: width + rules.kerf };
  const stages = Math.min(rules.stages ?? Infinity, content.stages + SPARE_STAGES);
  const plate = { origin: { x, y }, size, stages: { x: stages, y: stages } };
  const bench: Bench = { ...order, placements: [], plateArea: size.x * size.y };
  const first = firstAxisOf(rules);
  const tree = first
    ? cutMembers(bench, beyond(plate, first, 0), first, membersAlong(content, first), true)
    : cutContent(bench, plate, content);
  return { placements: bench.placements, tree };
}

function membersAlong(content: Content, axis: Axis): readonly Member[] {
  return content.axis === axis ? content.members : [{ content, repeat: 1 }];
}

function cutContent(bench: Bench, space: Space, content: Content): Piece {
  if (content.axis) return cutMembers(bench, space, content.axis, content.members);
  const loose = (['y', 'x'] as const).filter((axis) => content.size[axis] < space.size[axis]);
  if (loose.length === 0) return place(bench, space, content);
  const gain = (axis: Axis): number => worth(bench, beyond(space, axis, content.size[axis]));
  return takeLeftover(bench, space, loose.length > 1 && gain('x') > gain('y') ? 'x' : loose[0], content);
}

/** Cuts off all that lies beyond `content` along `axis`. */
function takeLeftover(bench: Bench, space: Space, axis: Axis, content: Content): Piece {
  const used = cutContent(bench, slice(space, axis, 0, content.size[axis]), content);
  return sawn(space, axis, [used, leftover(bench, beyond(space, axis, content.size[axis]))], bench.rules.kerf);
}

/**
 * Cuts members that stand side by side. Their leftovers form a staircase, whose best rectangle is freed first: the one
 * at the far end, or the one beside the members from some step onwards. With `firstStage` no cut may cross them all.
 */
function cutMembers(bench: Bench, space: Space, axis: Axis, members: readonly Member[], firstStage = false): Piece {
  const { kerf } = bench.rules;
  const other = across(axis);
  const used = members.reduce((sum, { content, repeat }) => sum + repeat * content.size[axis], 0);
  if (members.length === 1 && members[0].repeat === 1 && firstStage) {
    const [{ content }] = members;
    return used < space.size[axis] ? takeLeftover(bench, space, axis, content) : cutContent(bench, space, content);
  }

  const end = used < space.size[axis] ? beyond(space, axis, used) : undefined;
  const endWorth = end ? worth(bench, end) : 0;
  const step = bestStep(bench, space, axis, members, {
    used,
    toBeat: Math.max(1, endWorth),
    earliest: firstStage ? 1 : 0,
  });
  if (step?.from === 0) return takeLeftover(bench, space, other, step.tail);
  if (step) {
    const head = cutMembers(bench, slice(space, axis, 0, step.offset), axis, members.slice(0, step.from), firstStage);
    const tail = takeLeftover(bench, beyond(space, axis, step.offset), other, step.tail);
    return sawn(space, axis, [head, tail], kerf);
  }
  const last = members[members.length - 1];
  if (end && endWorth <= 1 && members.length > 1 && last.repeat === 1 && hasLargeLeftover(bench, last.content)) {
    // Scrap at the far end stays on the last member, where it makes a large leftover larger.
    const offset = used - last.content.size[axis];
    const head = cutMembers(bench, slice(space, axis, 0, offset), axis, members.slice(0, -1), firstStage);
    return sawn(space, axis, [head, cutContent(bench, beyond(space, axis, offset), last.content)], kerf);
  }
  const pieces =
    end && endWorth > 1
      ? [cutMembers(bench, slice(space, axis, 0, used), axis, members, firstStage)]
      : cutInTurn(bench, space, axis, members, firstStage);
  if (end) pieces.push(leftover(bench, end));
  return pieces.length === 1 ? pieces[0] : sawn(space, axis, pieces, kerf);
}

function hasLargeLeftover({ plateArea }: Bench, content: Content): boolean {
  return content.size.x * content.size.y - filledArea(content) >= LARGE.share * plateArea;
}

/** The members from index `from`, which start at `offset`, as one piece. */
interface Step {
  readonly from: number;
  readonly offset: Length;
  readonly tail: Content;
}

function bestStep(
  bench: Bench,
  space: Space,
  axis: Axis,
  members: readonly Member[],
  { used, toBeat, earliest }: { used: Length; toBeat: number; earliest: number },
): Step | undefined {
  const other = across(axis);
  let best: Step | undefined;
  let [most, offset, reach] = [toBeat, used, 0];
  for (let from = members.length - 1; from >= earliest; from--) {
    offset -= members[from].repeat * members[from].content.size[axis];
    reach = Math.max(reach, members[from].content.size[other]);
    if (reach === space.size[other]) break;
    if (from > 0 && members[from - 1].content.size[other] <= reach) continue;
    const piece = from > 0 ? beyond(space, axis, offset) : space;
    const gain = worth(bench, beyond(piece, other, reach));
    if (gain <= most) continue;
    const rest = stripOf(axis, members.slice(from));
    const tail = [transposed(rest), rest].find((way) => hasStagesFor(slice(piece, other, 0, reach), way));
    if (tail) [best, most] = [{ from, offset, tail }, gain];
  }
  return best;
}

/** Cuts off one member after another. Neighbouring parts of one width come off together and share a trimming cut. */
function cutInTurn(bench: Bench, space: Space, axis: Axis, members: readonly Member[], firstStage: boolean): Piece[] {
  const other = across(axis);
  const pieces: Piece[] = [];
  let offset = 0;
  const next = (content: Content): Space => {
    offset += content.size[axis];
    return slice(space, axis, offset - content.size[axis], content.size[axis]);
  };
  const mayShare = !firstStage && space.stages[axis] >= 3;
  for (let from = 0, to = 1; from < members.length; from = to++) {
    const { content, repeat } = members[from];
    const isAlike = (member?: Member): boolean =>
      member?.content.stages === 0 && member.content.size[other] === content.size[other];
    if (mayShare && content.stages === 0 && content.size[other] < space.size[other]) {
      while (isAlike(members[to])) to++;
      const together = stripOf(axis, members.slice(from, to));
      pieces.push(takeLeftover(bench, next(together), other, together));
    } else {
      for (let copy = 0; copy < repeat; copy++) pieces.push(cutContent(bench, next(content), content));
    }
  }
  return pieces;
}

/** Room for extras counts above any leftover. Scrap is worth less than 1. */
function worth({ filler, rules, plateArea }: Bench, space: Space): number {
  const extras = filler?.propose(space)?.size;
  return extras
    ? 3 + (extras.x * extras.y) / plateArea
    : leftoverWorth(rectangleOf(space, rules.kerf), plateArea, rules);
}

function leftover(bench: Bench, space: Space): Piece {
  const extras = bench.filler?.propose(space);
  if (extras) {
    bench.filler?.acceptLast();
    return cutContent(bench, space, extras);
  }
  const { x, y, length, width } = rectangleOf(space, bench.rules.kerf);
  return { x, y, length, width, kind: 'waste' };
}

function place({ placements, nextPart, rules }: Bench, space: Space, { index, rotated, extra }: Single): Piece {
  const { x, y, length, width } = rectangleOf(space, rules.kerf);
  placements.push(extra ? { part: index, x, y, rotated, extra } : { part: nextPart(index), x, y, rotated });
  return { x, y, length, width, kind: 'part', placement: placements.length - 1 };
}
