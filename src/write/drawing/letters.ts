import { PLATE_LABEL, type Step } from '../../saw/step.js';
import { callOut } from './callout.js';
import type { Scene } from './scene.js';
import { type Box, inset } from './shapes.js';
import { letterSize, letterSymbol } from './symbols.js';

/** Between a letter and the edges of its piece, in points: clear of a band's bar. */
const CLEARANCE = 4;
/** Between the places along an edge that are tried, in points. */
const SLIDE = 2;
/** A letter that lay further from its corner than this, in points, could be taken for another piece's. */
const FARTHEST = 40;

/**
 * Puts the letter of each piece that is taken up again in its bottom left corner. Pieces that share the corner stand
 * in a row, the outermost first. Returns how many found no room.
 */
export function drawLetters(scene: Scene, steps: readonly Step[]): number {
  const usable = scene.boxOf(scene.pattern.tree);
  const pieces = new Map<string, Box>();
  for (const { take, cuts } of steps) {
    if (take !== PLATE_LABEL && !pieces.has(take)) pieces.set(take, within(scene.boxOf(cuts[0].piece), usable));
  }
  let missing = 0;
  for (const [letter, piece] of pieces) {
    const size = letterSize(letter, scene.measure);
    const box = inCorner(scene, piece, size) ?? beside(scene, piece, size);
    if (!box) missing++;
    else scene.lettering.push(...letterSymbol(letter, box));
  }
  return missing;
}

function inCorner({ taken }: Scene, piece: Box, { width, height }: Pick<Box, 'width' | 'height'>): Box | undefined {
  const [spareX, spareY] = [piece.width - width, piece.height - height];
  if (spareX < 0 || spareY < 0) return undefined;
  const [left, up] = [Math.min(CLEARANCE, spareX / 2), Math.min(CLEARANCE, spareY / 2)];
  for (const [right, rise] of [
    [1, 0],
    [0, 1],
  ]) {
    for (let slide = 0; slide <= FARTHEST; slide += SLIDE) {
      const [x, y] = [left + right * slide, up + rise * slide];
      const box = { x: piece.x + x, y: piece.y + spareY - y, width, height };
      if (x > spareX || y > spareY) break;
      if (!taken.isFree(inset(box, -0.5))) continue;
      taken.take(box);
      return box;
    }
  }
  return undefined;
}

function beside(scene: Scene, piece: Box, size: Pick<Box, 'width' | 'height'>): Box | undefined {
  const anchors = [1, 3, 6].map((times) => {
    const [x, y] = [piece.width, piece.height].map((side) => Math.min(times * CLEARANCE, side / 2));
    return [piece.x + x, piece.y + piece.height - y] as const;
  });
  return callOut(scene, anchors, piece.width >= piece.height, size, {});
}

/** A piece may still carry trim when it is taken up. */
function within(box: Box, limit: Box): Box {
  const [x, y] = [Math.max(box.x, limit.x), Math.max(box.y, limit.y)];
  const right = Math.min(box.x + box.width, limit.x + limit.width);
  const bottom = Math.min(box.y + box.height, limit.y + limit.height);
  return { x, y, width: right - x, height: bottom - y };
}
