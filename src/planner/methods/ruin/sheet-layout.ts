import { block, isJoin, type Layout, stagesFrom } from '../../../pattern/layout.js';
import { joinMerging } from '../../../pattern/merge-blocks.js';
import { AXES } from '../../../pattern/plate.js';
import { leewayOf } from '../../problem/leeway.js';
import type { Problem } from '../../problem/problem.js';
import { type ShapeSizes, type Sheet, type SheetRules, STRIP } from './sheet.js';

export function shapeSizes({ items }: Problem): ShapeSizes {
  return Float64Array.from(items.flatMap(({ length, width }) => [length, width, width, length]));
}

export function sheetRules(problem: Problem, bin: number): SheetRules {
  const { length, width, stages, firstAxis, shapes } = problem.bins[bin];
  const allowed = new Uint8Array(2 * problem.items.length);
  const smallest: [number, number] = [Infinity, Infinity];
  for (const shape of shapes) {
    allowed[2 * shape.item + Number(shape.rotated)] = 1;
    smallest[0] = Math.min(smallest[0], shape.length);
    smallest[1] = Math.min(smallest[1], shape.width);
  }
  return {
    bin,
    size: [length, width],
    stages: Math.min(stages, 2 ** 20),
    firstAxis: firstAxis ? AXES.indexOf(firstAxis) : -1,
    allowed,
    smallest,
    leeway: leewayOf(problem, bin),
  };
}

/** Fills an empty sheet with a layout, from the axis that takes fewer stages. */
export function loadLayout(sheet: Sheet, layout: Layout, sizes: ShapeSizes): void {
  if (sheet.rules.firstAxis < 0) sheet.turnRoot(stagesFrom(layout, 'x') <= stagesFrom(layout, 'y') ? 0 : 1);
  const append = (depth: number, code: number): void => {
    sheet.open(sheet.nodes, 1);
    sheet.set(sheet.nodes - 1, depth, code, code === STRIP ? 0 : sizes[2 * code + (sheet.rootAxis ^ (depth & 1) ^ 1)]);
  };
  const add = (node: Layout, depth: number): void => {
    const axis = AXES[sheet.rootAxis ^ (depth & 1) ^ 1];
    if (isJoin(node)) {
      if (node.axis !== axis) append(depth, STRIP);
      for (const child of node.children) add(child, node.axis === axis ? depth : depth + 1);
      return;
    }
    const [lines, perLine] = axis === 'x' ? [node.columns, node.rows] : [node.rows, node.columns];
    for (let line = 0; line < lines; line++) {
      if (perLine > 1) append(depth, STRIP);
      for (let copy = 0; copy < perLine; copy++)
        append(perLine > 1 ? depth + 1 : depth, 2 * node.item + Number(node.rotated));
    }
  };
  add(layout, 1);
  sheet.tighten(sizes);
  sheet.survey(sizes);
}

export function layoutOfSheet(sheet: Sheet): Layout | undefined {
  let next = 0;
  const read = (): Layout | undefined => {
    const depth = sheet.depth[next];
    const code = sheet.code[next++];
    if (code !== STRIP) return block({ item: code >> 1, rotated: (code & 1) === 1 });
    const children: (Layout | undefined)[] = [];
    while (next < sheet.nodes && sheet.depth[next] > depth) children.push(read());
    return joinMerging(AXES[sheet.rootAxis ^ (depth & 1)], children);
  };
  return read();
}
