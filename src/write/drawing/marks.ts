import { matchedSets } from '../../model/matched.js';
import type { Scene } from './scene.js';
import { type Box, boxAround, centreOf, inset, path, type RectShape, rect, type Shape } from './shapes.js';

/** In points: the least that a defect is drawn at, and how far the arms of its cross reach beyond it. */
const DEFECT = { side: 2.5, arms: 2.5 };
/** In points: the legs of the mark on the origin, and its distance from the plate. */
const ORIGIN = { leg: 9, thickness: 2, gap: 1.5 };

/** A heavy frame round each matched set. */
export function drawSets({ job, pattern, boxOf, ground }: Scene): void {
  const sets = matchedSets(job);
  for (const { part, x, y } of pattern.placements) {
    const set = sets.get(part);
    if (set?.rows[0] === part) ground.push(rect('set', boxOf({ x, y, length: set.length, width: set.width })));
  }
}

/** The plate's defects, and the corner that they are measured from, which says how it must lie. */
export function drawDefects({ job, pattern, boxOf, lettering, taken }: Scene, plate: Box): void {
  const { defects } = job.stock[pattern.stock];
  if (!defects) return;
  for (const defect of defects) {
    const box = boxOf(defect);
    const seen = boxAround(...centreOf(box), Math.max(box.width, DEFECT.side), Math.max(box.height, DEFECT.side));
    lettering.push(...defectSymbol(seen));
    taken.take(inset(seen, -DEFECT.arms));
  }
  const reach = ORIGIN.gap + ORIGIN.thickness;
  const corner = {
    x: plate.x - reach,
    y: plate.y + plate.height + reach - ORIGIN.leg,
    width: ORIGIN.leg,
    height: ORIGIN.leg,
  };
  for (const leg of originSymbol(corner)) {
    lettering.push(leg);
    taken.take(leg);
  }
}

export function defectSymbol(box: Box): Shape[] {
  const { x, y, width, height } = inset(box, -DEFECT.arms);
  const cross = [
    [x, y, x + width, y + height],
    [x, y + height, x + width, y],
  ];
  return [rect('defect', box), path('defectCross', cross)];
}

/** An angle along the left and the bottom of a box. */
export function originSymbol({ x, y, width, height }: Box): RectShape[] {
  const { thickness } = ORIGIN;
  return [
    rect('ink', { x, y, width: thickness, height }),
    rect('ink', { x, y: y + height - thickness, width, height: thickness }),
  ];
}
