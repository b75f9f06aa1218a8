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
        const gapLength = gapSize[2 * gap];
        const gapWidth = gapSize[2 * gap + 1];
        if (gapLength < length || gapWidth < width) continue;
        if (leeway && (isSliver(leeway, gapLength - length) || isSliver(leeway, gapWidth - width))) continue;
        const depth = sheet.depth[sheet.gapNode[gap]];
        const alongX = (sheet.rootAxis ^ (depth & 1)) === 0;
        const gapArea = gapLength * gapWidth;
        // Each way of cutting leaves a piece that spans the gap, and the rest beside the part.
        const crosswise = alongX ? (gapLength - length) * gapWidth : gapLength * (gapWidth - width);
        const lengthwise = alongX ? gapLength * (gapWidth - width) : (gapLength - length) * gapWidth;
        const isBare = sheet.nodes === 1 && rules.firstAxis < 0;
        const stagesLeft = rules.stages - depth - 1;
        const besideCrosswise = stagesLeft > 0 ? gapArea - area - crosswise : 0;
        const besideLengthwise = stagesLeft > (isBare ? 0 : 1) ? gapArea - area - lengthwise : 0;
        const keptCrosswise = crosswise * crosswise + besideCrosswise * besideCrosswise;
        const mayRunLengthwise = isBare || (stagesLeft > 0 && (depth > 0 || rules.firstAxis < 0 || sheet.nodes > 1));
        const keptLengthwise = mayRunLengthwise ? lengthwise * lengthwise + besideLengthwise * besideLengthwise : -1;
        const loss = gapArea * gapArea - Math.max(keptCrosswise, keptLengthwise);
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
