import type { Budget } from '../../../pattern/budget.js';
import { block, type Layout, layoutValue } from '../../../pattern/layout.js';
import type { Shape, Wanted } from '../../../pattern/plate.js';
import { beamSearch } from '../../../pattern/pricing/beam.js';
import { mended } from '../../problem/cuttable.js';
import type { Problem } from '../../problem/problem.js';

/** On a bin with limits, the most layouts of one beam that are mended in search of the best. */
const MOST_MENDED = 8;

/** Fills single plates from a chosen few of a problem's items, at a cost that does not depend on all the others. */
export class PlateFiller {
  /** By bin, the index in its shapes of each item's first; -1 where the item does not fit. */
  private readonly firstShape: Int32Array[] = [];

  constructor(private readonly problem: Problem) {}

  fits(bin: number, item: number): boolean {
    return this.firstShapes(bin)[item] >= 0;
  }

  /** The ways round that an item may lie on a bin. */
  shapesOf(bin: number, item: number): readonly Shape[] {
    const first = this.firstShapes(bin)[item];
    return first < 0 ? [] : this.problem.bins[bin].shapes.slice(first, first + 2).filter((each) => each.item === item);
  }

  /** The best layout that a beam of `width` finds; undefined only when none of `items` fits. */
  fill(
    bin: number,
    items: readonly number[],
    wanted: Required<Wanted>,
    width: number,
    budget: Budget,
  ): Layout | undefined {
    const whole = this.problem.bins[bin];
    const first = this.firstShapes(bin);
    const shapes: Shape[] = [];
    for (const item of items) {
      if (wanted.caps[item] < 1) continue;
      for (let at = first[item]; at >= 0 && whole.shapes[at]?.item === item; at++) shapes.push(whole.shapes[at]);
    }
    if (shapes.length === 0) return undefined;
    const plate = {
      length: whole.length,
      width: whole.width,
      stages: whole.stages,
      firstAxis: whole.firstAxis,
      shapes,
    };
    const results = whole.limits?.binds ? Math.min(width + 1, MOST_MENDED) : plate.firstAxis ? width : 1;
    let best: Layout | undefined;
    let most = 0;
    for (const layout of beamSearch(plate, wanted, width, results, budget)) {
      if (best && layoutValue(layout, wanted.values) <= most) break;
      const cuttable = mended(this.problem, bin, layout, budget);
      const value = layoutValue(cuttable, wanted.values);
      if (cuttable && (!best || value > most)) [best, most] = [cuttable, value];
    }
    return best ?? block(shapes[0]);
  }

  private firstShapes(bin: number): Int32Array {
    if (!this.firstShape[bin]) {
      const first = new Int32Array(this.problem.items.length).fill(-1);
      const { shapes } = this.problem.bins[bin];
      for (let at = shapes.length - 1; at >= 0; at--) first[shapes[at].item] = at;
      this.firstShape[bin] = first;
    }
    return this.firstShape[bin];
  }
}
