import type { Budget } from '../../../pattern/budget.js';
import { block, type Layout, layoutValue } from '../../../pattern/layout.js';
import type { Plate, Shape, Wanted } from '../../../pattern/plate.js';
import { beamSearch } from '../../../pattern/pricing/beam.js';
import { fillLine, isLine, lineGrid } from '../../../pattern/pricing/line.js';
import { mended } from '../../problem/cuttable.js';
import { leewayOf } from '../../problem/leeway.js';
import type { Problem } from '../../problem/problem.js';

/** On a bin with limits, the most layouts of one beam that are mended in search of the best. */
const MOST_MENDED = 8;

/** A line is filled by a knapsack, with a table of this many cells for each unit of a beam's width. */
const LINE_CELLS = 2e5;

function bestLayouts(plate: Plate, wanted: Wanted, width: number, results: number, budget: Budget): Layout[] {
  if (!isLine(plate)) return beamSearch(plate, wanted, width, results, budget);
  const grid = lineGrid(plate, wanted, LINE_CELLS * width);
  const within = (length: number): Layout[] => {
    const line = { ...plate, length, shapes: plate.shapes.filter((shape) => shape.length <= length) };
    return line.shapes.length > 0 ? fillLine(line, wanted, { grid, rounding: 'up', results: 0 }, budget).layouts : [];
  };
  // A line that is not filled exactly must leave room for fit waste.
  const spare = Math.ceil(plate.leeway?.leastWaste ?? 0);
  return spare > 0 ? [...within(plate.length), ...within(plate.length - spare)] : within(plate.length);
}

/** Fills single plates from a chosen few of a problem's items, at a cost that does not depend on all the others. */
export class PlateFiller {
  /** By bin, the index in its shapes of each item's first; -1 where the item does not fit. */
  private readonly firstShape: Int32Array[] = [];

  constructor(private readonly problem: Problem) {}

  /** On a plate of this `length`, which is less than the bin's only on a roll or when none is left. */
  fits(bin: number, item: number, length = this.problem.bins[bin].length): boolean {
    if (length === 0 || this.firstShapes(bin)[item] < 0) return false;
    return length === this.problem.bins[bin].length || this.shapesOf(bin, item).some((shape) => shape.length <= length);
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
    length = this.problem.bins[bin].length,
  ): Layout | undefined {
    const whole = this.problem.bins[bin];
    const first = this.firstShapes(bin);
    const shapes: Shape[] = [];
    for (const item of items) {
      if (wanted.caps[item] < 1) continue;
      for (let at = first[item]; at >= 0 && whole.shapes[at]?.item === item; at++)
        if (whole.shapes[at].length <= length) shapes.push(whole.shapes[at]);
    }
    if (shapes.length === 0) return undefined;
    const plate = {
      length,
      width: whole.width,
      stages: whole.stages,
      firstAxis: whole.firstAxis,
      shapes,
      leeway: leewayOf(this.problem, bin),
    };
    const results = whole.limits?.binds ? Math.min(width + 1, MOST_MENDED) : plate.firstAxis ? width : 1;
    let best: Layout | undefined;
    let most = 0;
    for (const layout of bestLayouts(plate, wanted, width, results, budget)) {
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
