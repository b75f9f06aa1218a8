import { stagesAfter } from '../and-or-graph.js';
import { sizeAlong } from '../cut-positions.js';
import type { Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import { AXES, across } from '../plate.js';
import { bestOf } from './best-of.js';
import type { Cut, Node, RememberedGraph } from './remembered-graph.js';

/** H3, by rank: below the first level only so many of the most promising cuts are searched deeper. */
const BREADTH = 4;
/** A gain below this factor is the tables' rounding error. */
const GAIN = 1 + 1e-6;
/** A cut that gains nothing is still taken this near the top, since its halves may gain. */
const EVEN_LEVELS = 3;
/** Cuts within cuts, kept well inside the call stack. */
const MOST_LEVELS = 100;

function cutValue({ first, second }: Cut): number {
  return first.value + second.value;
}

/** A node's cuts, each where a best row would end. Only the best `breadth` are kept, and their halves searched deeper. */
export function searchCuts(graph: RememberedGraph, node: Node, depth: number, breadth: number): Cut[] {
  const cuts: Cut[] = [];
  for (const axis of AXES) {
    if (stagesAfter(node, axis) < 1) continue;
    const side = sizeAlong(node, axis);
    for (const thickness of graph.rows[axis].choiceAt(sizeAlong(node, across(axis))).thicknesses) {
      if (thickness >= side) break;
      cuts.push({ axis, first: graph.half(node, axis, thickness), second: graph.half(node, axis, side - thickness) });
    }
  }
  const best = bestOf(cuts, breadth, cutValue);
  for (const { first, second } of depth > 1 ? best : []) {
    depthFirst(graph, first, depth - 1);
    depthFirst(graph, second, depth - 1);
  }
  return best.sort((a, b) => cutValue(b) - cutValue(a));
}

function depthFirst(graph: RememberedGraph, node: Node, depth: number): void {
  if (node.depth >= depth || node.value === 0 || !graph.budget.spend(0)) return;
  node.depth = depth;
  const [best] = searchCuts(graph, node, depth, depth > 1 ? BREADTH : 1);
  if (!best || cutValue(best) * GAIN < node.value || (node.cut && cutValue(best) <= cutValue(node.cut))) return;
  node.cut = best.second.value > 0 || cutValue(best) > node.value * GAIN ? best : undefined;
  node.value = Math.max(node.value, cutValue(best));
}

/** DF/HC with unlimited copies: search to `depth`, keep only the best cut, and search again from each of its halves. */
export function hillClimb(graph: RememberedGraph, node: Node, depth: number, level = 0): Layout | undefined {
  if (node.climbed >= depth || node.value === 0) return node.layout;
  const before = node.depth > 0 ? 0 : node.value;
  if (level < MOST_LEVELS) depthFirst(graph, node, depth);
  const { cut } = node;
  node.climbed = depth;
  if (cut && (level < EVEN_LEVELS || node.value > before * GAIN)) {
    node.layout = climbCut(graph, cut, depth, level);
    node.value = Math.max(node.value, cutValue(cut));
  } else node.layout = graph.leafLayout(node);
  return node.layout;
}

export function climbCut(
  graph: RememberedGraph,
  { axis, first, second }: Cut,
  depth: number,
  level = 0,
): Layout | undefined {
  return joinMerging(axis, [hillClimb(graph, first, depth, level + 1), hillClimb(graph, second, depth, level + 1)]);
}
