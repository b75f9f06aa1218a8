import type { Rectangle } from '../model/geometry.js';
import type { Length } from '../model/length.js';
import { spanOf } from './pass.js';
import type { Step } from './step.js';

/** What one plate asks of the sawyer. */
export interface Actions {
  readonly cuts: number;
  /** Taking another piece, or turning this one. */
  readonly pickups: number;
  /** One for each cut, unless a side of it is as wide as the fence already stands. A marked cut always counts. */
  readonly fenceMoves: number;
  /** Of the cuts, those past the fence's reach. */
  readonly markedCuts: number;
  readonly cutLength: Length;
}

export function actionsOf(steps: readonly Step[]): Actions {
  let [cuts, pickups, fenceMoves, markedCuts, cutLength] = [0, 0, 0, 0, 0];
  let last: Step | undefined;
  /** Where the fence may stand. */
  let settings: Length[] = [];
  for (const step of steps) {
    const { along, guide } = step;
    if (last?.along !== along || !holds(last.cuts[last.cuts.length - 1].piece, step.cuts[0].piece)) pickups++;
    for (const { piece, band } of step.cuts) {
      const [whole, blade] = [spanOf(piece, along), spanOf(band, along)];
      const sides = [blade.start - whole.start, whole.end - blade.end].filter((side) => side > 0);
      const kept = guide === 'mark' ? [] : sides.filter((side) => settings.includes(side));
      if (kept.length === 0) fenceMoves++;
      settings = kept.length > 0 ? kept : sides;
      cutLength += piece[along];
    }
    cuts += step.cuts.length;
    if (guide === 'mark') markedCuts += step.cuts.length;
    last = step;
  }
  return { cuts, pickups, fenceMoves, markedCuts, cutLength };
}

function holds(outer: Rectangle, { x, y }: Rectangle): boolean {
  return x >= outer.x && x < outer.x + outer.length && y >= outer.y && y < outer.y + (outer.width || 1);
}
