import type { Scene } from './scene.js';
import { type Box, boxAround, inset, type Owner, path, rect } from './shapes.js';

/** How far from what it points at a callout may lie, in points. */
const REACHES = [5, 12, 22, 34];
const UP_AND_DOWN = [
  [0, -1],
  [0, 1],
];
const SIDEWAYS = [
  [1, 0],
  [-1, 0],
];
const DIAGONALS = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const DOT = 2.2;

/**
 * Takes the nearest free place of this size to one of the anchors, and joins the two by a line that crosses no text.
 * The line leaves across the thing pointed at, never along it, where it would be lost.
 */
export function callOut(
  { lettering, taken }: Scene,
  anchors: readonly (readonly [x: number, y: number])[],
  level: boolean,
  { width, height }: Pick<Box, 'width' | 'height'>,
  owner: Owner,
): Box | undefined {
  const free = anchors.filter(([x, y]) => taken.isFree(boxAround(x, y, DOT, DOT)));
  const headings = [...(level ? UP_AND_DOWN : SIDEWAYS), ...DIAGONALS];
  for (const reach of REACHES) {
    for (const [x, y] of free) {
      for (const [right, down] of headings) {
        const [endX, endY] = [x + right * reach, y + down * reach];
        const place = boxAround(endX + (right * width) / 2, endY + (down * height) / 2, width, height);
        const leader = boxAround((x + endX) / 2, (y + endY) / 2, Math.abs(endX - x) + DOT, Math.abs(endY - y) + DOT);
        if (!taken.isFree(inset(place, -1)) || !taken.isFree(leader)) continue;
        // The line runs on under the callout, whose corner may be round.
        const line = [x, y, endX + right * DOT, endY + down * DOT];
        lettering.push(path('line', [line], owner), {
          ...rect('ink', boxAround(x, y, DOT, DOT), owner),
          radius: DOT / 2,
        });
        taken.take(place);
        taken.take(leader);
        return place;
      }
    }
  }
  return undefined;
}
