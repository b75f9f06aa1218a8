import {
  areaBound,
  GAIN,
  type Homogeneous,
  half,
  homogeneousBound,
  homogeneousLayout,
  initialNode,
  type Rectangle,
  stagesAfter,
} from './and-or-graph.js';
import type { Budget } from './budget.js';
import { sizeAlong } from './cut-positions.js';
import { type CutSet, herzCuts } from './dfhc-positions.js';
import { type Layout, obeysSaw } from './layout.js';
import { joinMerging } from './merge-blocks.js';
import { AXES, type Axis, itemSizes, type Plate, type Wanted } from './plate.js';
import { type Priced, pricedShapes } from './priced.js';

/** A heuristic whose setting is absent is off. */
export interface DfhcSettings {
  /** DEPTH: levels of cuts that are searched before hill climbing commits. Infinity is plain depth-first search. */
  readonly depth: number;
  /** H2 discards a cut when α (U(B) + U(C)) < L(A). */
  readonly alpha?: number;
  /** H3 discards a cut when β (L(B) + L(C)) < L(A). */
  readonly beta?: number;
  /** H1's M: the most cut positions along a side. */
  readonly maxPoints?: number;
}

interface DfhcResult {
  readonly value: number;
  readonly layout: Layout | undefined;
  /** Nodes generated. */
  readonly nodes: number;
  /** False when the search was cut short. */
  readonly complete: boolean;
  readonly cuts: Readonly<Record<Axis, CutSet>>;
}

/** The best way found to cut a node: a homogeneous pattern, or a cut with a path for each half. */
type Path = Leaf | Fork;

interface Leaf extends Homogeneous {
  readonly node: Rectangle;
  /** The depth limit kept this node's cuts from being tried. */
  readonly open: boolean;
}

interface Fork {
  readonly value: number;
  readonly axis: Axis;
  readonly first: Path;
  readonly second: Path;
}

interface Search {
  readonly settings: DfhcSettings;
  readonly shapes: readonly Priced[];
  readonly cuts: DfhcResult['cuts'];
  readonly budget: Budget;
  /** Copies by item that the rest of the current path leaves; undefined is unlimited. */
  readonly left: Float64Array | undefined;
  /** With unlimited copies a node's best path is the same wherever it turns up. */
  readonly known: Map<string, Path>;
  /** Whether a path for the whole plate may be used. */
  readonly allowed: (path: Path) => boolean;
  nodes: number;
  stopped: boolean;
  tooDeep: boolean;
}

/** Cuts within cuts, kept well inside the call stack. */
const MAX_LEVEL = 400;
/** About 100 MB of remembered nodes. */
const MAX_KNOWN = 400_000;
/** Besides a pass over the shapes: making a node, and looking one up. */
const WORK = { node: 12, lookUp: 60 };

/**
 * The paper's DF/HC: a depth-first search of the and-or graph down to DEPTH, then hill climbing, which keeps only the
 * best path and searches again from each of its open nodes. With caps, the first half of a cut is filled first and the
 * second gets the copies that are left.
 */
export function dfhc(plate: Plate, wanted: Wanted, settings: DfhcSettings, budget: Budget): DfhcResult {
  const { caps } = wanted;
  const shapes = pricedShapes(plate, wanted);
  const cutsAlong = (axis: Axis): CutSet => herzCuts(plate, shapes, axis, settings.maxPoints);
  const cuts = { x: cutsAlong('x'), y: cutsAlong('y') };
  const search: Search = {
    settings,
    shapes,
    cuts,
    budget,
    left: caps && Float64Array.from(caps),
    known: new Map(),
    allowed: plate.firstAxis ? firstCutRule(plate) : () => true,
    nodes: 1,
    stopped: !budget.spend((plate.shapes.length + cuts.x.positions.length + cuts.y.positions.length) * WORK.lookUp),
    tooDeep: false,
  };
  const start = depthFirst(search, leafOf(search, initialNode(plate)), settings.depth, 0);
  take(search, start, 1);
  const climbed = hillClimb(search, start, 0);
  const best = search.allowed(climbed) ? climbed : start;
  const complete = !search.stopped && !search.tooDeep;
  return { value: best.value, layout: layoutOf(best), nodes: search.nodes, complete, cuts };
}

function leafOf({ shapes, left }: Search, node: Rectangle): Leaf {
  const { value, shape, copies } = homogeneousBound(node, shapes, left);
  return { value, shape, copies, node, open: shape !== undefined };
}

/** The best path from the node of `leaf`, its homogeneous pattern, with up to `depth` levels of cuts. */
function depthFirst(search: Search, leaf: Leaf, depth: number, level: number): Path {
  if (depth === 0 || !leaf.open) return leaf;
  if (level >= MAX_LEVEL) {
    search.tooDeep = true;
    return leaf;
  }
  if (search.left) return bestCut(search, leaf, depth, level);
  const { length, width, axis, stages } = leaf.node;
  const key = `${length} ${width} ${axis} ${stages} ${depth}`;
  search.stopped ||= !search.budget.spend(WORK.lookUp);
  let path = search.known.get(key);
  if (!path) {
    path = bestCut(search, leaf, depth, level);
    if (search.known.size >= MAX_KNOWN) search.known.clear();
    search.known.set(key, path);
  }
  return path;
}

function bestCut(search: Search, leaf: Leaf, depth: number, level: number): Path {
  const { shapes, left, budget } = search;
  const { alpha, beta } = search.settings;
  const { node } = leaf;
  const ceiling = areaBound(node, shapes, left);
  let best: Path = { value: leaf.value, shape: leaf.shape, copies: leaf.copies, node, open: false };
  for (const axis of AXES) {
    if (stagesAfter(node, axis) === 0) continue;
    const { positions } = search.cuts[axis];
    const side = sizeAlong(node, axis);
    // A cut past the middle mirrors one before it.
    for (let index = 0; index < positions.length && positions[index] <= side / 2; index++) {
      if (search.stopped || ceiling <= best.value * GAIN) return best;
      const firstNode = half(node, axis, positions[index]);
      const secondNode = half(node, axis, side - positions[index]);
      search.stopped = !budget.spend(shapes.length + WORK.node);

      const upper = areaBound(firstNode, shapes, left) + areaBound(secondNode, shapes, left);
      // The safe prune, then H2.
      if (upper <= best.value * GAIN) continue;
      if (alpha !== undefined && alpha * upper < leaf.value) continue;

      const firstLeaf = leafOf(search, firstNode);
      take(search, firstLeaf, 1);
      const secondLeaf = leafOf(search, secondNode);
      take(search, firstLeaf, -1);
      // H3.
      if (beta !== undefined && beta * (firstLeaf.value + secondLeaf.value) < leaf.value) continue;

      search.nodes += 2;
      const first = depthFirst(search, firstLeaf, depth - 1, level + 1);
      take(search, first, 1);
      const start = left && depth > 1 ? leafOf(search, secondNode) : secondLeaf;
      const second = depthFirst(search, start, depth - 1, level + 1);
      take(search, first, -1);
      if (first.value + second.value <= best.value * GAIN) continue;
      const fork = { value: first.value + second.value, axis, first, second };
      if (level > 0 || search.allowed(fork)) best = fork;
    }
  }
  return best;
}

/** Searches again from each open node of a path whose copies are taken. */
function hillClimb(search: Search, path: Path, level: number): Path {
  if (search.stopped) return path;
  if ('axis' in path) {
    const first = hillClimb(search, path.first, level + 1);
    const second = hillClimb(search, path.second, level + 1);
    return { value: first.value + second.value, axis: path.axis, first, second };
  }
  // With caps, other nodes may have given copies back since this one was closed.
  if (!path.open && (!search.left || level === 0)) return path;
  take(search, path, -1);
  const deeper = depthFirst(search, leafOf(search, path.node), search.settings.depth, level);
  const gained = deeper.value > path.value * GAIN;
  take(search, gained ? deeper : path, 1);
  return gained ? hillClimb(search, deeper, level) : path;
}

/** Takes a path's copies from those that are left, or with `sign` -1 gives them back. */
function take(search: Search, path: Path, sign: 1 | -1): void {
  if (!search.left) return;
  if ('axis' in path) {
    take(search, path.first, sign);
    take(search, path.second, sign);
  } else if (path.shape) search.left[path.shape.item] -= sign * path.copies;
}

function layoutOf(path: Path): Layout | undefined {
  if ('axis' in path) return joinMerging(path.axis, [layoutOf(path.first), layoutOf(path.second)]);
  return homogeneousLayout(path.node, path);
}

function firstCutRule(plate: Plate): Search['allowed'] {
  const items = itemSizes(plate);
  return (path) => {
    const layout = layoutOf(path);
    return !layout || obeysSaw(layout, plate, items);
  };
}
