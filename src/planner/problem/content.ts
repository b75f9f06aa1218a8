import { type Axis, across } from '../../pattern/plate.js';

/** A size by axis, with one kerf folded in. */
export type Extent = Readonly<Record<Axis, number>>;

interface Measures {
  readonly size: Extent;
  /** Rounds of cuts that leave each part alone on its piece. */
  readonly stages: number;
  /** The area of its parts, and of the turned ones among them. */
  readonly filled: number;
  readonly turned: number;
  /** Equal for equal contents, and seldom for others. */
  readonly digest: number;
}

/** One part as it lies: a copy of an item, or with `extra` an extra copy of the part of that index. */
export interface Single extends Measures {
  readonly axis: undefined;
  readonly index: number;
  readonly rotated: boolean;
  readonly extra: boolean;
}

/** Two or more pieces side by side along `axis`: single parts, and strips along the other axis. */
export interface Strip extends Measures {
  readonly axis: Axis;
  /** All different, the broadest first, and then the thinnest. */
  readonly members: readonly Member[];
}

export interface Member {
  readonly content: Content;
  readonly repeat: number;
  /** The size of one copy along the strip's axis, and across it. */
  readonly thickness: number;
  readonly breadth: number;
}

/** A layout with its sizes, in which the order of the pieces is left open. It never changes, so trees share branches. */
export type Content = Single | Strip;

/** Up to this many, insertion sort beats the built-in one. */
const FEW_TO_SORT = 24;

export function extent(axis: Axis, along: number, other: number): Extent {
  return axis === 'x' ? { x: along, y: other } : { x: other, y: along };
}

/** `size` is as it lies. */
export function singleOf(index: number, size: Extent, rotated: boolean, extra = false): Single {
  const filled = size.x * size.y;
  const digest = mixed(index, rotated ? 1 : 2);
  return { size, stages: 0, filled, turned: rotated ? filled : 0, digest, axis: undefined, index, rotated, extra };
}

export function memberOf(axis: Axis, content: Content, repeat = 1): Member {
  const { x, y } = content.size;
  return axis === 'x' ? { content, repeat, thickness: x, breadth: y } : { content, repeat, thickness: y, breadth: x };
}

/** Members side by side, at least one. A lone one stands for itself, and a strip along the same axis for its members. */
export function stripOf(axis: Axis, given: readonly Member[]): Content {
  if (given.length === 1 && given[0].repeat === 1) return given[0].content;
  const members = inOrder(flattened(axis, given));
  let along = 0;
  let stages = 0;
  let filled = 0;
  let turned = 0;
  let digest = axis === 'x' ? 1 : 2;
  for (const { content, repeat, thickness } of members) {
    along += repeat * thickness;
    stages = Math.max(stages, content.stages);
    filled += repeat * content.filled;
    turned += repeat * content.turned;
    digest = mixed(digest + repeat, content.digest);
  }
  return { size: extent(axis, along, members[0].breadth), stages: stages + 1, filled, turned, digest, axis, members };
}

export function lineOf(axis: Axis, content: Content, repeat: number): Content {
  return repeat === 1 ? content : stripOf(axis, [memberOf(axis, content, repeat)]);
}

/** `lines` lines side by side along `axis`, each of `perLine` copies. */
export function gridOf(single: Single, axis: Axis, lines: number, perLine: number): Content {
  return lineOf(axis, lineOf(across(axis), single, perLine), lines);
}

/** Equal strips side by side, cut the other way first; anything else stays as it is. The size does not change. */
export function transposed(content: Content): Content {
  if (!content.axis || content.members.length > 1) return content;
  const [{ content: line, repeat }] = content.members;
  if (!line.axis) return content;
  const { axis } = content;
  return stripOf(
    line.axis,
    line.members.map((member) => memberOf(line.axis, lineOf(axis, member.content, repeat), member.repeat)),
  );
}

export function isSame(one: Content, other: Content): boolean {
  if (one === other) return true;
  if (one.digest !== other.digest) return false;
  if (!one.axis) return !other.axis && one.index === other.index && one.rotated === other.rotated;
  if (one.axis !== other.axis || one.members.length !== other.members.length) return false;
  const { members } = other;
  return one.members.every(
    ({ content, repeat }, at) => repeat === members[at].repeat && isSame(content, members[at].content),
  );
}

function flattened(axis: Axis, given: readonly Member[]): Member[] {
  const members: Member[] = [];
  for (const member of given) {
    const { content, repeat } = member;
    if (content.axis !== axis) members.push(member);
    else for (const inner of content.members) members.push(memberOf(axis, inner.content, repeat * inner.repeat));
  }
  return members;
}

/** Sorts in place, and makes one member of equal ones. */
function inOrder(members: Member[]): Member[] {
  if (members.length > FEW_TO_SORT) members.sort(compare);
  let kept = 0;
  for (const member of members) {
    let at = kept;
    while (at > 0 && compare(members[at - 1], member) > 0) at--;
    if (at > 0 && isSame(members[at - 1].content, member.content)) {
      const { content, repeat, thickness, breadth } = members[at - 1];
      members[at - 1] = { content, repeat: repeat + member.repeat, thickness, breadth };
    } else {
      for (let to = kept++; to > at; to--) members[to] = members[to - 1];
      members[at] = member;
    }
  }
  if (kept < members.length) members.length = kept;
  return members;
}

function compare(a: Member, b: Member): number {
  return b.breadth - a.breadth || a.thickness - b.thickness || a.content.digest - b.content.digest;
}

/** Thirty bits, which every engine keeps as a small integer. */
function mixed(one: number, other: number): number {
  const hash = Math.imul(one ^ 0x2c1b3c6d, 0x297a2d39) + Math.imul(other, 0x21f0aaad);
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}
