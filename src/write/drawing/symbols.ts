import type { Edges } from '../../model/geometry.js';
import { type Box, boxAround, centreOf, inset, type Owner, path, rect, type Shape, text } from './shapes.js';
import { BASELINE_DROP, type Measure, SMALLEST_TYPE } from './type.js';

const HATCH_PITCH = { waste: 5, leftover: 15 };
const BADGE_HEIGHT = 10;
const LETTER = { type: 8, side: 10 };

/** Diagonal lines, in step with those of all other leftovers, and sparse on one that is too good for waste. */
export function leftoverSymbol(box: Box, name: keyof typeof HATCH_PITCH): Shape[] {
  const pitch = HATCH_PITCH[name];
  const [left, top, right, bottom] = [box.x, box.y, box.x + box.width, box.y + box.height];
  const lines: number[][] = [];
  for (let sum = Math.ceil((left + top) / pitch) * pitch; sum < right + bottom; sum += pitch) {
    const [from, to] = [Math.max(left, sum - bottom), Math.min(right, sum - top)];
    lines.push([from, sum - from, to, sum - to]);
  }
  return lines.length > 0 ? [rect('waste', box), path('hatch', lines)] : [rect('waste', box)];
}

/** How far inside an offcut its dashed frame runs. */
export function frameInset({ width, height }: Box): number {
  return Math.min(2.5, width / 5, height / 5);
}

export function offcutSymbol(box: Box): Shape[] {
  return [rect('offcut', box), rect('offcutFrame', inset(box, frameInset(box)))];
}

/** How far a band's bar reaches into a part. */
export function bandDepth({ width, height }: Box): number {
  return Math.min(3.4, width / 5, height / 5);
}

/** A bar just inside each banded edge, clear of the cut, so that it is plain which of two neighbours has the band. */
export function bandSymbol(box: Box, banded: Edges<unknown>, owner?: Owner): Shape[] {
  const depth = bandDepth(box);
  const thickness = depth * 0.55;
  const { x, y, width, height } = inset(box, depth - thickness);
  const bars = [
    banded.left && { x, y, width: thickness, height },
    banded.right && { x: x + width - thickness, y, width: thickness, height },
    banded.top && { x, y, width, height: thickness },
    banded.bottom && { x, y: y + height - thickness, width, height: thickness },
  ];
  return bars.filter((bar): bar is Box => Boolean(bar)).map((bar) => rect('band', bar, owner));
}

/** The corner of a turned part that is filled in. */
export function turnedCorner({ x, y, width, height }: Box): Box {
  const side = Math.min(9, Math.max(4, Math.min(width, height) / 4), width / 2, height / 2);
  return { x, y, width: side, height: side };
}

export function turnedSymbol(box: Box, owner?: Owner): Shape {
  const { x, y, width: side } = turnedCorner(box);
  return path('ink', [[x, y, x + side, y, x, y + side]], owner);
}

/** An arrow with two heads that fills the box from left to right. */
export function grainSymbol({ x, y, width, height }: Box, owner?: Owner): Shape[] {
  const [right, middle, bottom] = [x + width, y + height / 2, y + height];
  const heads = [
    [x, middle, x + height, y, x + height, bottom],
    [right, middle, right - height, y, right - height, bottom],
  ];
  return [path('line', [[x + height, middle, right - height, middle]], owner), path('ink', heads, owner)];
}

export function badgeBox(step: number, x: number, y: number, measure: Measure): Box {
  return boxAround(x, y, Math.max(BADGE_HEIGHT, measure(String(step), true) * SMALLEST_TYPE + 4), BADGE_HEIGHT);
}

/** A step's number, white on black, so that it cannot be taken for a part's number or a size. */
export function badgeSymbol(step: number, box: Box, owner?: Owner): Shape[] {
  const [x, y] = centreOf(box);
  const look = { role: 'badgeText', bold: true, anchor: 'middle', ...owner } as const;
  return [
    { ...rect('badge', box, owner), radius: BADGE_HEIGHT / 2 },
    text(String(step), x, y + BASELINE_DROP * SMALLEST_TYPE, SMALLEST_TYPE, look),
  ];
}

/** Of a frame that holds any of these letters. */
export function letterSize(letters: readonly string[], measure: Measure): Pick<Box, 'width' | 'height'> {
  const widest = letters.reduce((most, letter) => Math.max(most, measure(letter, true)), 0);
  return { width: Math.max(LETTER.side, widest * LETTER.type + 3), height: LETTER.side };
}

/** A piece's letter, bold in a square frame. */
export function letterSymbol(letter: string, box: Box): Shape[] {
  const [x, y] = centreOf(box);
  const look = { bold: true, anchor: 'middle' } as const;
  return [rect('letter', box), text(letter, x, y + BASELINE_DROP * LETTER.type, LETTER.type, look)];
}
