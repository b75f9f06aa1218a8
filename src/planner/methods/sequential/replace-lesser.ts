import { fitsInside, turned } from '../../../model/geometry.js';
import {
  type Block,
  block,
  countItems,
  isJoin,
  join,
  type Layout,
  measure,
  stagesFrom,
} from '../../../pattern/layout.js';
import { type Axis, across, firstAxes, type Shape } from '../../../pattern/plate.js';
import { isCuttable } from '../../problem/cuttable.js';
import { areaOf } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import { residualAfter } from '../../problem/residual.js';
import { claimRanks } from '../../problem/urgency.js';
import { PlateFiller } from './plate-filler.js';

type Plates = { -readonly [Key in keyof Run]: Run[Key] };

/**
 * Gives each missing copy the place of a part with a weaker claim, wherever it fits in that place; the part that loses
 * it may take that of a weaker one still. Undefined when no copy can move.
 */
export function replaceLesser(problem: Problem, runs: readonly Run[]): Run[] | undefined {
  const { items } = problem;
  const ranks = claimRanks(problem);
  const { demand } = residualAfter(problem, runs);
  const filler = new PlateFiller(problem);
  const all: Plates[] = [];
  const holders = items.map((): Plates[] => []);
  const add = (run: Run): void => {
    const plates = { ...run };
    all.push(plates);
    for (const item of countItems(run.layout).keys()) holders[item].push(plates);
  };
  runs.forEach(add);

  let moved = false;
  const replace = (item: number, loser: number, plates: Plates): void => {
    while (demand[item] > 0 && plates.count > 0) {
      const each = Math.max(1, Math.floor(demand[item] / plates.count));
      const change = replaced(problem, plates, loser, filler.shapesOf(plates.bin, item), each);
      if (!change) return;
      const count = Math.min(plates.count, demand[item]);
      demand[item] -= count * change.copies;
      demand[loser] += count * change.copies;
      moved = true;
      if (count === plates.count) plates.layout = change.layout;
      else {
        plates.count -= count;
        add({ bin: plates.bin, layout: change.layout, count });
      }
    }
  };

  const strongestFirst = [...items.keys()].sort((a, b) => ranks[a] - ranks[b] || areaOf(items[b]) - areaOf(items[a]));
  const weakestFirst = strongestFirst.filter((item) => holders[item].length > 0).reverse();
  for (const item of strongestFirst) {
    const [size, otherWay] = [items[item], turned(items[item])];
    for (const loser of weakestFirst) {
      if (demand[item] === 0 || ranks[loser] <= ranks[item]) break;
      if (demand[loser] === items[loser].demand) continue;
      if (!fitsInside(size, items[loser]) && !fitsInside(otherWay, items[loser])) continue;
      for (const plates of holders[loser]) replace(item, loser, plates);
    }
  }
  return moved ? all : undefined;
}

/** The layout with up to `most` copies in one block of `loser` replaced by one of `shapes`, if the saw allows that. */
function replaced(
  problem: Problem,
  { bin, layout }: Run,
  loser: number,
  shapes: readonly Shape[],
  most: number,
): { layout: Layout; copies: number } | undefined {
  const { items, bins } = problem;
  let copies = 0;
  const visit = (node: Layout, parent: Axis): Layout | undefined => {
    if (copies > 0) return node;
    if (isJoin(node))
      return join(
        node.axis,
        node.children.map((child) => visit(child, node.axis)),
      );
    const shape = node.item === loser && shapes.find((each) => fitsInside(each, measure(block(node), items)));
    if (!shape) return node;
    copies = Math.min(most, node.columns * node.rows);
    return mixedBlock(node, shape, copies, parent);
  };
  const plate = bins[bin];
  const changed = visit(layout, firstAxes(plate).find((axis) => stagesFrom(layout, axis) <= plate.stages) ?? 'y');
  return changed && copies > 0 && isCuttable(problem, bin, changed) ? { layout: changed, copies } : undefined;
}

/** A block whose first `copies` places go to `shape`: whole lines side by side along `axis`, then a mixed one. */
function mixedBlock(outline: Block, shape: Shape, copies: number, axis: Axis): Layout | undefined {
  const [count, perLine] = axis === 'x' ? [outline.columns, outline.rows] : [outline.rows, outline.columns];
  const lines = (of: Shape | Block, many: number, each: number): Block | undefined => {
    if (many === 0 || each === 0) return undefined;
    return axis === 'x' ? block(of, many, each) : block(of, each, many);
  };
  const [whole, rest] = [Math.floor(copies / perLine), copies % perLine];
  const mixed = rest > 0 ? join(across(axis), [lines(shape, 1, rest), lines(outline, 1, perLine - rest)]) : undefined;
  return join(axis, [
    lines(shape, whole, perLine),
    mixed,
    lines(outline, count - Math.ceil(copies / perLine), perLine),
  ]);
}
