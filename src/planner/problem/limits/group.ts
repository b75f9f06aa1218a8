import type { Size } from '../../../model/geometry.js';
import type { Job } from '../../../model/job.js';
import type { Length } from '../../../model/length.js';
import type { MatchedSet } from '../../../model/matched.js';
import { block, isJoin, type Layout } from '../../../pattern/layout.js';
import { joinMerging } from '../../../pattern/merge-blocks.js';
import { type Axis, across } from '../../../pattern/plate.js';
import { type Extent, extent, type Single, singleOf } from '../content.js';
import type { Cutting } from '../content-layout.js';

interface Measures {
  /** True lengths, with one kerf folded in. */
  readonly size: Extent;
  /** The largest side of any one part, by axis. */
  readonly reach: Extent;
  readonly parts: number;
  /** Within a matched set nothing may move. */
  readonly isPinned?: boolean;
}

/** A part, or a matched set with the `ways` to cut it apart. A part within a set has its `row` of the order. */
export interface Leaf extends Measures {
  readonly axis: undefined;
  readonly single: Single & { readonly row?: number };
  readonly ways?: readonly Line[];
}

export interface LineMember {
  readonly group: Group;
  readonly repeat: number;
  /** It had better stay on all that is left of the line than be cut to size. */
  readonly takesRest?: boolean;
}

/** One or more groups side by side along `axis`, in the order that is tried first. */
export interface Line extends Measures {
  readonly axis: Axis;
  readonly members: readonly LineMember[];
}

/** Parts whose places on a piece are still to be found. */
export type Group = Leaf | Line;

/** Gives a part, which may be a whole set, as a leaf. */
export type LeafMaker = (single: Single) => Leaf;

export function leafOf(single: Leaf['single'], ways?: readonly Line[]): Leaf {
  const { size } = single;
  return { axis: undefined, size, reach: ways?.[0].reach ?? size, parts: ways?.[0].parts ?? 1, single, ways };
}

export function lineOfGroups(axis: Axis, members: readonly LineMember[]): Line {
  const other = across(axis);
  let [along, breadth, x, y, parts] = [0, 0, 0, 0, 0];
  for (const { group, repeat } of members) {
    along += repeat * group.size[axis];
    breadth = Math.max(breadth, group.size[other]);
    x = Math.max(x, group.reach.x);
    y = Math.max(y, group.reach.y);
    parts += repeat * group.parts;
  }
  const { isPinned } = members[0].group;
  return { axis, size: extent(axis, along, breadth), reach: { x, y }, parts, members, isPinned };
}

/** A line of one kind of member, even of a single one. */
export function repeated(axis: Axis, group: Group, repeat = 1): Line {
  return lineOfGroups(axis, [{ group, repeat }]);
}

/** A layout in its own order. A grid is first cut into lines along the axis of its join, or along `axis` if it is alone. */
export function groupOfLayout(layout: Layout, axis: Axis, leaf: (item: number, rotated: boolean) => Leaf): Group {
  const memberOf = (child: Layout, along: Axis): LineMember => {
    if (isJoin(child)) return { group: groupOfLayout(child, along, leaf), repeat: 1 };
    const [repeat, perLine] = along === 'x' ? [child.columns, child.rows] : [child.rows, child.columns];
    const one = leaf(child.item, child.rotated);
    return { group: perLine > 1 ? repeated(across(along), one, perLine) : one, repeat };
  };
  if (isJoin(layout))
    return lineOfGroups(
      layout.axis,
      layout.children.map((child) => memberOf(child, layout.axis)),
    );
  const { group, repeat } = memberOf(layout, axis);
  return repeat > 1 ? repeated(axis, group, repeat) : group;
}

export function groupOfCutting(cutting: Cutting, leaf: LeafMaker): Group {
  if (!cutting.axis) return leaf(cutting);
  const { axis, members, rest } = cutting;
  return lineOfGroups(axis, [
    ...members.map(({ content, repeat }) => ({ group: groupOfCutting(content, leaf), repeat })),
    ...(rest ? [{ group: groupOfCutting(rest, leaf), repeat: 1, takesRest: true }] : []),
  ]);
}

export function layoutOfGroup(group: Group): Layout | undefined {
  if (!group.axis) return block({ item: group.single.index, rotated: group.single.rotated });
  return joinMerging(
    group.axis,
    group.members.flatMap((member) => new Array(member.repeat).fill(layoutOfGroup(member.group))),
  );
}

/** Crosscuts first; and rips first too, where the set is a grid that they can pass right through. */
export function waysApart({ parts, rules }: Job, { bands }: MatchedSet, barWidth: Length): Line[] {
  const pinned = (row: number): Leaf => {
    const size = { x: parts[row].length + rules.kerf, y: parts[row].bar ? barWidth : parts[row].width + rules.kerf };
    return { ...leafOf({ ...singleOf(row, size, false), row }), isPinned: true };
  };
  const line = (axis: Axis, groups: readonly Group[]): Line =>
    lineOfGroups(
      axis,
      groups.map((group) => ({ group, repeat: 1 })),
    );
  const way = (axis: Axis, lists: readonly (readonly number[])[]): Line =>
    line(
      axis,
      lists.map((rows) => (rows.length > 1 ? line(across(axis), rows.map(pinned)) : pinned(rows[0]))),
    );
  const [first] = bands;
  const same = (side: keyof Size, a: number, b: number): boolean => parts[a][side] === parts[b][side];
  const isAligned = (band: readonly number[]): boolean =>
    band.length === first.length &&
    band.every((row, at) => same('width', row, first[at]) && same('length', row, band[0]));
  const byRips = (): Line =>
    way(
      'y',
      first.map((_, at) => bands.map((band) => band[at])),
    );
  if (bands.length === 1) return [byRips()];
  return first.length > 1 && bands.every(isAligned) ? [way('x', bands), byRips()] : [way('x', bands)];
}
