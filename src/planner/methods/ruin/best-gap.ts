import { isSliver } from '../../../pattern/plate.js';
import type { Random } from '../../problem/random.js';
import type { ShapeSizes, Sheet } from './sheet.js';

/** Where a part goes. One object is filled again and again, since this is the hottest loop of the planner. */
export interface Spot {
  sheet: number;
  gap: number;
  code: number;
  lengthwise: boolean;
}

/** How often a better spot is overlooked, so that the same ruin can be rebuilt in more than one way. */
const BLINK = 0.04;
/** How often a part is cut free the way that keeps less leftover. */
const OTHER_CUT = 0.15;
/** Leftover that is lost to a wider strip counts this many times. */
const WIDENING = 3;

/** Finds the gap, from sheet `from` on, in which an item destroys the least leftover. False when it fits none. */
export function findBestGap(
  sheets: readonly Sheet[],
  from: number,
  item: number,
  sizes: ShapeSizes,
  random: Random,
  spot: Spot,
): boolean {
  const area = sizes[4 * item] * sizes[4 * item + 1];
  let least = Infinity;
  for (let index = from; index < sheets.length; index++) {
    const sheet = sheets[index];
    if (sheet.largestGap < area) continue;
    const { gapSize, rules } = sheet;
    // Every shape can be cut alone from its bin.
    const leeway = sheet.nodes > 1 && rules.leeway;
    for (let code = 2 * item; code < 2 * item + 2; code++) {
      if (rules.allowed[code] === 0) continue;
      const length = sizes[2 * code];
      const width = sizes[2 * code + 1];
      for (let gap = 0; gap < sheet.gaps; gap++) {
        if (gapSize[2 * gap] < length || gapSize[2 * gap + 1] < width) continue;
        const node = sheet.gapNode[gap];
        const depth = sheet.depth[node];
        const alongX = (sheet.rootAxis ^ (depth & 1)) === 0;
        const along = alongX ? length : width;
        const across = alongX ? width : length;
        const free = sheet.free[node];
        const thickness = sheet.thickness[node];
        if (leeway && (isSliver(leeway, free - along) || isSliver(leeway, thickness - across))) continue;
        let loss = free * thickness * free * thickness;
        if (across > thickness) loss += WIDENING * sheet.lossOfWidening(node, across - thickness);
        if (along > free) loss += WIDENING * sheet.lossOfWidening(sheet.parent[node], along - free);
        const gapAlong = Math.max(free, along);
        const gapAcross = Math.max(thickness, across);
        // Each way of cutting leaves a piece that spans the gap, and the rest beside the part.
        const crosswise = (gapAlong - along) * thickness;
        const lengthwise = free * (gapAcross - across);
        const isBare = sheet.nodes === 1 && rules.firstAxis < 0;
        const stagesLeft = rules.stages - depth - 1;
        const besideCrosswise = stagesLeft > 0 ? along * (gapAcross - across) : 0;
        const besideLengthwise = stagesLeft > (isBare ? 0 : 1) ? across * (gapAlong - along) : 0;
        const keptCrosswise = crosswise * crosswise + besideCrosswise * besideCrosswise;
        const mayRunLengthwise = isBare || (stagesLeft > 0 && (depth > 0 || rules.firstAxis < 0 || sheet.nodes > 1));
        const keptLengthwise = mayRunLengthwise ? lengthwise * lengthwise + besideLengthwise * besideLengthwise : -1;
        loss -= Math.max(keptCrosswise, keptLengthwise);
        if (loss >= least || (least < Infinity && random() < BLINK)) continue;
        least = loss;
        spot.sheet = index;
        spot.gap = gap;
        spot.code = code;
        spot.lengthwise = mayRunLengthwise && keptLengthwise > keptCrosswise !== random() < OTHER_CUT;
      }
    }
  }
  return least < Infinity;
}
