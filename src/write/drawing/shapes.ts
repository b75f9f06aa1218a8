/** In points, from the top left, with y downwards. */
export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export interface Style {
  readonly fill?: string;
  readonly stroke?: string;
  readonly strokeWidth?: number;
  readonly dash?: readonly [on: number, off: number];
}

const BLACK = '#000000';
const WHITE = '#ffffff';

/** How each kind of shape is inked. There are only greys, so a print in black and white loses nothing. */
export const STYLES = {
  trim: { fill: '#8c8c8c' },
  kerf: { fill: '#4d4d4d' },
  outline: { stroke: BLACK, strokeWidth: 1 },
  part: { fill: WHITE, stroke: BLACK, strokeWidth: 0.4 },
  extra: { fill: '#dcdcdc', stroke: BLACK, strokeWidth: 0.4 },
  /** Equal parts that are too small to be drawn one by one. */
  dense: { fill: '#bebebe', stroke: BLACK, strokeWidth: 0.4 },
  offcut: { fill: WHITE, stroke: BLACK, strokeWidth: 0.4 },
  offcutFrame: { stroke: BLACK, strokeWidth: 0.8, dash: [3, 2] },
  set: { stroke: BLACK, strokeWidth: 1.8 },
  defect: { fill: '#4d4d4d', stroke: BLACK, strokeWidth: 0.4 },
  defectCross: { stroke: BLACK, strokeWidth: 1 },
  waste: { fill: WHITE },
  hatch: { stroke: '#666666', strokeWidth: 0.4 },
  cut: { stroke: BLACK, strokeWidth: 0.6 },
  /** The black ground of a step's number, and the number on it. */
  badge: { fill: BLACK, stroke: WHITE, strokeWidth: 0.6 },
  badgeText: { fill: WHITE },
  /** A framed white ground for text, or a box to tick. */
  tag: { fill: WHITE, stroke: BLACK, strokeWidth: 0.6 },
  /** The ground of a piece's letter. */
  letter: { fill: WHITE, stroke: BLACK, strokeWidth: 0.9 },
  paper: { fill: WHITE },
  line: { stroke: BLACK, strokeWidth: 0.5 },
  rule: { stroke: '#999999', strokeWidth: 0.3 },
  band: { fill: BLACK },
  ink: { fill: BLACK },
} as const satisfies Record<string, Style>;

export type Role = keyof typeof STYLES;

/** What a shape belongs to: indexes into the job's parts and the pattern's placements, or a `Step.number`. */
export interface Owner {
  readonly part?: number;
  /** For a block of tiny parts, the first of them. */
  readonly placement?: number;
  readonly step?: number;
}

export interface RectShape extends Box, Owner {
  readonly kind: 'rect';
  readonly role: Role;
  readonly radius?: number;
}

export interface PathShape extends Owner {
  readonly kind: 'path';
  readonly role: Role;
  /** Each line is x, y, x, y, ... A role with a fill closes and fills it. */
  readonly lines: readonly (readonly number[])[];
}

/** One line of text. `x` and `y` are a point of its baseline: the start, unless `anchor` names another. */
export interface TextShape extends Owner {
  readonly kind: 'text';
  readonly role: Role;
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly bold?: boolean;
  readonly anchor?: 'middle' | 'end';
  /** Reads from the bottom up. */
  readonly vertical?: boolean;
}

export type Shape = RectShape | PathShape | TextShape;

/** Shapes in painting order, and the room that they take. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export function rect(role: Role, { x, y, width, height }: Box, owner?: Owner): RectShape {
  return { kind: 'rect', role, x, y, width, height, ...owner };
}

export function path(role: Role, lines: PathShape['lines'], owner?: Owner): PathShape {
  return { kind: 'path', role, lines, ...owner };
}

export function text(words: string, x: number, y: number, size: number, more?: Partial<TextShape>): TextShape {
  return { kind: 'text', role: 'ink', text: words, x, y, size, ...more };
}

export function inset({ x, y, width, height }: Box, by: number): Box {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function centreOf({ x, y, width, height }: Box): [x: number, y: number] {
  return [x + width / 2, y + height / 2];
}

export function boxAround(x: number, y: number, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function moved(shapes: readonly Shape[], right: number, down: number): Shape[] {
  return shapes.map((shape) =>
    shape.kind === 'path'
      ? { ...shape, lines: shape.lines.map((line) => line.map((value, index) => value + (index % 2 ? down : right))) }
      : { ...shape, x: shape.x + right, y: shape.y + down },
  );
}
