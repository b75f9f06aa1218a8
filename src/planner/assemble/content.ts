import type { Size } from '../../model/geometry.js';
import type { Length } from '../../model/length.js';
import { isJoin, type Layout } from '../../pattern/layout.js';
import { type Axis, across } from '../../pattern/plate.js';

/** A size by axis, with one kerf folded in. */
export type Extent = Readonly<Record<Axis, Length>>;

/** One part as it lies: a copy of an item, or with `extra` an extra copy of the part of that index. */
export interface Single {
  readonly size: Extent;
  readonly stages: 0;
  readonly axis?: undefined;
  readonly index: number;
  readonly rotated: boolean;
  readonly extra?: boolean;
}

/** Two or more members side by side along `axis`: single parts, and strips along the other axis. */
interface Strip {
  readonly size: Extent;
  /** Rounds of cuts that leave each part alone on its piece. */
  readonly stages: number;
  /** The area of its parts. */
  readonly filled: number;
  readonly axis: Axis;
  readonly members: readonly Member[];
}

export interface Member {
  readonly content: Content;
  readonly repeat: number;
}

export type Content = Single | Strip;

/** A strip that is emptier than this holds a leftover that is worth moving to the far end. */
const ROOMY = 0.2;

export function filledArea(content: Content): number {
  return content.axis ? content.filled : content.size.x * content.size.y;
}

export function extent(axis: Axis, along: Length, other: Length): Extent {
  return axis === 'x' ? { x: along, y: other } : { x: other, y: along };
}

/** Members side by side; a lone one stands for itself. */
export function stripOf(axis: Axis, members: readonly Member[]): Content {
  if (members.length === 1 && members[0].repeat === 1) return members[0].content;
  let [along, other, stages, filled] = [0, 0, 0, 0];
  for (const { content, repeat } of members) {
    along += repeat * content.size[axis];
    other = Math.max(other, content.size[across(axis)]);
    stages = Math.max(stages, content.stages);
    filled += repeat * filledArea(content);
  }
  return { size: extent(axis, along, other), stages: stages + 1, filled, axis, members };
}

/** `lines` lines side by side along `axis`, each of `perLine` copies. */
export function gridOf(single: Content, axis: Axis, lines: number, perLine: number): Content {
  return stripOf(axis, [{ content: stripOf(across(axis), [{ content: single, repeat: perLine }]), repeat: lines }]);
}

/** A grid of one part with its lines the other way; anything else stays as it is. */
export function transposed(content: Content): Content {
  if (!content.axis || content.stages !== 2 || content.members.length > 1) return content;
  const [{ content: line, repeat: lines }] = content.members;
  if (!line.axis || line.members.length > 1) return content;
  return gridOf(line.members[0].content, line.axis, line.members[0].repeat, lines);
}

/**
 * Turns layouts into strips in sawing order. Layouts that differ only in order give the very same object.
 *
 * Full members, which leave less than `usefulSide` beside them, come first and widest first, so that the fence seldom
 * moves. The rest follow from full to empty, so that their leftovers meet at the far end.
 */
export function stripMaker(items: readonly Size[], usefulSide: Length): (layout: Layout, first: Axis) => Content {
  const known = new Map<string, Content>();
  const numbers = new Map<Content, number>();
  const numberOf = (content: Content): number => numbers.get(content) ?? 0;
  const shared = (key: string, make: () => Content): Content => {
    const content = known.get(key) ?? make();
    known.set(key, content);
    if (!numbers.has(content)) numbers.set(content, numbers.size);
    return content;
  };

  const arrange = (axis: Axis, repeats: ReadonlyMap<Content, number>): Content => {
    const other = across(axis);
    const members = [...repeats].map(([content, repeat]) => ({ content, repeat }));
    const full = members.reduce((most, { content }) => Math.max(most, content.size[other]), 0);
    const emptiness = (content: Content): number => {
      const spare = 1 - filledArea(content) / (content.size[axis] * full);
      const isLoose = full - content.size[other] >= usefulSide || (content.axis && spare >= ROOMY);
      // Rounded, so that float error does not part members of one length.
      return isLoose ? Math.round(spare * 1e9) : 0;
    };
    members.sort(
      ({ content: a }, { content: b }) =>
        emptiness(a) - emptiness(b) ||
        b.size[axis] - a.size[axis] ||
        b.size[other] - a.size[other] ||
        numberOf(a) - numberOf(b),
    );
    const key = members.map(({ content, repeat }) => `${repeat}*${numberOf(content)}`).join();
    return shared(axis + key, () => stripOf(axis, members));
  };

  const gather = (layout: Layout, axis: Axis, repeats: Map<Content, number>): Map<Content, number> => {
    const add = (content: Content, repeat: number): void =>
      void repeats.set(content, (repeats.get(content) ?? 0) + repeat);
    if (!isJoin(layout)) {
      const { item, rotated, columns, rows } = layout;
      const size = extent(rotated ? 'y' : 'x', items[item].length, items[item].width);
      const single = shared(`${item} ${rotated}`, () => ({ size, stages: 0, index: item, rotated }));
      const [lines, perLine] = axis === 'x' ? [columns, rows] : [rows, columns];
      add(perLine === 1 ? single : arrange(across(axis), new Map([[single, perLine]])), lines);
    } else if (layout.axis === axis) {
      for (const child of layout.children) gather(child, axis, repeats);
    } else {
      add(make(layout, layout.axis), 1);
    }
    return repeats;
  };
  const make = (layout: Layout, axis: Axis): Content => arrange(axis, gather(layout, axis, new Map()));
  return make;
}
