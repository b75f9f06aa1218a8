import {
  areaBound,
  GAIN,
  half,
  homogeneousBound,
  homogeneousLayout,
  initialNode,
  type Rectangle,
  stagesAfter,
} from './and-or-graph.js';
import type { Budget } from './budget.js';
import { indexBelow, sizeAlong } from './cut-positions.js';
import { type CutSet, herzCuts } from './dfhc-positions.js';
import type { Incumbent } from './incumbent.js';
import { countItems, type Layout } from './layout.js';
import { joinMerging } from './merge-blocks.js';
import type { Axis, Plate, Wanted } from './plate.js';
import { dropDominated, type Priced, pricedShapes } from './priced.js';

/** Caps that are tighter in a node than on the plate: pairs of item and copies, by item. */
type Limits = readonly (readonly [item: number, copies: number])[];

interface Node {
  readonly rectangle: Rectangle;
  readonly limits: Limits;
  /** L and U, as updated from the node's successors. The node is closed when they meet. */
  lower: number;
  upper: number;
  /** The pattern that is worth `lower`. */
  layout: Layout | undefined;
  /** The cuts that may still beat it; undefined until the node is expanded. */
  arcs: Arc[] | undefined;
}

interface Arc {
  readonly axis: Axis;
  readonly first: Node;
  readonly second: Node;
  /** The value at which the halves' patterns were last put together. */
  tried: number;
}

interface Graph {
  readonly shapes: readonly Priced[];
  readonly cuts: Record<Axis, CutSet>;
  readonly caps: Float64Array | undefined;
  readonly nodes: Map<string, Node>;
  readonly budget: Budget;
  arcs: number;
}

/** These keep the graph under about 1 GB. */
const MAX_NODES = 600_000;
const MAX_ARCS = 4_000_000;
/** H1 sets in here, so that one expansion stays short. */
const MAX_POINTS = 10_000;
/** Finding a node, and revising an arc. */
const WORK = { node: 100, arc: 4 };

/**
 * AO*: best-first search of the paper's and-or graph. It follows the cuts with the highest upper bound down to an open
 * node, expands it, and revises the bounds on the way back. Returns whether the incumbent is proven best.
 *
 * With caps, both halves of a cut may at first use all copies. Only when their best patterns together break a cap is
 * the cut replaced by two that share that item out, so the halves stay independent, as AO* needs.
 */
export function aoStar(plate: Plate, wanted: Wanted, best: Incumbent, budget: Budget): boolean {
  const priced = pricedShapes(plate, wanted);
  const shapes = wanted.caps ? priced : dropDominated(priced, false);
  const cuts = { x: herzCuts(plate, shapes, 'x', MAX_POINTS), y: herzCuts(plate, shapes, 'y', MAX_POINTS) };
  const caps = wanted.caps && Float64Array.from(wanted.caps);
  const graph: Graph = { shapes, cuts, caps, nodes: new Map(), budget, arcs: 0 };
  const root = nodeOf(graph, initialNode(plate), []);
  const hasRoom = (): boolean => budget.spend(0) && graph.nodes.size < MAX_NODES && graph.arcs < MAX_ARCS;

  while (isOpen(root) && root.upper >= best.needed && hasRoom()) {
    const path: Node[] = [];
    for (let node: Node | undefined = root; node; ) {
      path.push(node);
      const isTip: boolean = !node.arcs;
      node.arcs ??= expand(graph, node);
      const marked = revise(graph, node);
      node = marked && !isTip ? nextNode(graph, node, marked) : undefined;
    }
    for (const node of path.reverse()) revise(graph, node);
    if (root.lower >= best.needed) best.offer(root.layout);
  }
  best.offer(root.layout);
  best.nodes += graph.nodes.size;
  return cuts.x.exhaustive && cuts.y.exhaustive && (!isOpen(root) || root.upper < best.needed);
}

function isOpen(node: Node): boolean {
  return node.upper > node.lower * GAIN;
}

function nodeOf(graph: Graph, rectangle: Rectangle, wider: Limits): Node {
  const { length, width, axis, stages } = rectangle;
  const limits = wider.filter(([item, copies]) =>
    graph.shapes.some(
      (shape) =>
        shape.item === item &&
        shape.length <= length &&
        shape.width <= width &&
        (copies + 1) * shape.length * shape.width <= length * width * GAIN,
    ),
  );
  const key = `${length} ${width} ${axis} ${stages} ${limits}`;
  graph.budget.spend(WORK.node + graph.shapes.length * (1 + wider.length));
  let node = graph.nodes.get(key);
  if (node) return node;
  const left = limits.length > 0 ? graph.caps?.slice() : graph.caps;
  for (const [item, copies] of limits) if (left) left[item] = copies;
  const homogeneous = homogeneousBound(rectangle, graph.shapes, left);
  const [layout, upper] = [homogeneousLayout(rectangle, homogeneous), areaBound(rectangle, graph.shapes, left)];
  node = { rectangle, limits, lower: homogeneous.value, upper, layout, arcs: undefined };
  graph.nodes.set(key, node);
  return node;
}

function expand(graph: Graph, { rectangle, limits }: Node): Arc[] {
  const arcs: Arc[] = [];
  for (const axis of ['x', 'y'] as const) {
    if (stagesAfter(rectangle, axis) === 0) continue;
    const { positions, exhaustive } = graph.cuts[axis];
    const side = sizeAlong(rectangle, axis);
    for (let index = 0; index < positions.length && 2 * positions[index] <= side; index++) {
      // Rounding the second half down to a position loses nothing, and lets more cuts share a node.
      const rest = exhaustive ? positions[indexBelow(positions, side - positions[index])] : side - positions[index];
      const first = nodeOf(graph, half(rectangle, axis, positions[index]), limits);
      arcs.push({ axis, first, second: nodeOf(graph, half(rectangle, axis, rest), limits), tried: 0 });
    }
  }
  graph.arcs += arcs.length;
  return arcs;
}

/** Updates a node's bounds from its successors, applies the safe prune, and returns the most promising cut. */
function revise(graph: Graph, node: Node): Arc | undefined {
  const arcs = node.arcs ?? [];
  graph.budget.spend(WORK.arc * arcs.length);
  let marked: Arc | undefined;
  let highest = 0;
  let kept = 0;
  for (const arc of arcs) {
    const lower = arc.first.lower + arc.second.lower;
    if (lower > node.lower && lower > arc.tried) {
      arc.tried = lower;
      if (!brokenCap(graph, node, arc)) {
        node.lower = lower;
        node.layout = joinMerging(arc.axis, [arc.first.layout, arc.second.layout]);
      }
    }
    const upper = arc.first.upper + arc.second.upper;
    if (upper <= node.lower * GAIN) continue;
    arcs[kept++] = arc;
    if (upper > highest) [marked, highest] = [arc, upper];
  }
  graph.arcs -= arcs.length - kept;
  arcs.length = kept;
  node.upper = Math.min(node.upper, Math.max(node.lower, highest));
  return isOpen(node) ? marked : undefined;
}

/** The open half of a cut with the wider gap. When both are closed the cut is spent, or is split over a broken cap. */
function nextNode(graph: Graph, node: Node, arc: Arc): Node | undefined {
  const { axis, first, second } = arc;
  if (isOpen(first) && (!isOpen(second) || first.upper - first.lower >= second.upper - second.lower)) return first;
  if (isOpen(second)) return second;
  const split: Arc[] = [];
  const broken = brokenCap(graph, node, arc);
  if (broken) {
    const { item, cap, inFirst } = broken;
    const limited = (wide: Node, copies: number): Node => {
      const limits: Limits = [...wide.limits.filter(([other]) => other !== item), [item, copies]];
      const narrow = nodeOf(
        graph,
        wide.rectangle,
        limits.toSorted((a, b) => a[0] - b[0]),
      );
      narrow.upper = Math.min(narrow.upper, wide.upper);
      return narrow;
    };
    // Either the first half takes fewer copies than now, or the second gets no more than that leaves.
    split.push({ axis, first: limited(first, inFirst - 1), second, tried: 0 });
    split.push({ axis, first, second: limited(second, cap - inFirst), tried: 0 });
  }
  node.arcs = node.arcs?.filter((other) => other !== arc).concat(split);
  graph.arcs += split.length - 1;
  return undefined;
}

/** An item of which the two halves' patterns together hold more than the node may. */
function brokenCap({ caps }: Graph, node: Node, arc: Arc): { item: number; cap: number; inFirst: number } | undefined {
  if (!caps) return undefined;
  const inSecond = countItems(arc.second.layout);
  for (const [item, inFirst] of countItems(arc.first.layout)) {
    const cap = node.limits.find(([other]) => other === item)?.[1] ?? caps[item];
    if (inFirst + (inSecond.get(item) ?? 0) > cap) return { item, cap, inFirst };
  }
  return undefined;
}
