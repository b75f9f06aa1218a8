import type { Leeway } from '../../../pattern/plate.js';

/** Sizes by shape code, which is 2 x item + 1 if it is turned: `sizes[2 * code + axis]`, with axis 0 for x and 1 for y. */
export type ShapeSizes = Float64Array;

/** What is the same for every sheet of a bin. */
export interface SheetRules {
  readonly bin: number;
  /** The plate's size by axis. */
  readonly size: readonly [number, number];
  readonly stages: number;
  /** -1 when the first stage may run either way. */
  readonly firstAxis: number;
  /** By shape code: 1 where that shape may go on this bin. */
  readonly allowed: Uint8Array;
  /** Gaps below this size by axis hold nothing. */
  readonly smallest: readonly [number, number];
  readonly leeway: Leeway | undefined;
}

export const STRIP = -1;

/** The most parts that are moved about at once; a tree has fewer than three nodes for each. */
export const MOST_PARTS = 2000;

/** Working space of `survey` and `tighten`, by node and by depth. */
const byNode = new Float64Array(4 * MOST_PARTS);
const byDepth = new Float64Array(8 * MOST_PARTS);
const countByNode = new Int32Array(4 * MOST_PARTS);
const countByDepth = new Int32Array(4 * MOST_PARTS);

/**
 * One plate's cut tree, flat and in depth-first order, for a search that changes it millions of times.
 *
 * Node 0 is the plate. A node's depth is the stage that cuts it free, and its children lie side by side along
 * `rootAxis ^ (depth & 1)`, its own axis. `thickness` is its size across that axis. What its children, or its one part,
 * leave of it along that axis is its gap.
 */
export class Sheet {
  rootAxis = 0;
  nodes = 1;
  depth = new Int32Array(32);
  /** A shape code, or STRIP. */
  code = new Int32Array(32);
  thickness = new Float64Array(32);

  /** Whether it was made since the last move was kept, and so may be changed. */
  isDraft = false;
  /** Whether the gaps are up to date after removals. */
  isTidy = true;
  gaps = 0;
  /** By node: its parent, and the size of its gap along its own axis. */
  parent = new Int32Array(32);
  free = new Float64Array(32);
  gapNode = new Int32Array(32);
  /** `gapSize[2 * gap + axis]`, with the strips around the gap widened as far as they can be. */
  gapSize = new Float64Array(64);
  largestGap = 0;
  /** The sum of the gaps' areas to the power 1.5: high when the free area is in few, large pieces. */
  leftover = 0;
  freeArea = 0;

  constructor(public rules: SheetRules) {}

  clear(rules: SheetRules): void {
    this.rules = rules;
    this.nodes = 1;
    this.code[0] = STRIP;
    this.turnRoot(Math.max(0, rules.firstAxis));
  }

  turnRoot(axis: number): void {
    this.rootAxis = axis;
    this.thickness[0] = this.rules.size[axis ^ 1];
  }

  /** Copies the tree only; `survey` brings the gaps up to date. */
  copyFrom(other: Sheet): void {
    this.rules = other.rules;
    this.rootAxis = other.rootAxis;
    this.reserve(other.nodes);
    this.nodes = other.nodes;
    const { depth, code, thickness } = this;
    for (let node = 0; node < other.nodes; node++) {
      depth[node] = other.depth[node];
      code[node] = other.code[node];
      thickness[node] = other.thickness[node];
    }
  }

  set(node: number, depth: number, code: number, thickness: number): void {
    this.depth[node] = depth;
    this.code[node] = code;
    this.thickness[node] = thickness;
  }

  /** Makes room for `count` nodes at `at`. */
  open(at: number, count: number): void {
    this.reserve(this.nodes + count);
    for (let node = this.nodes - 1; node >= at; node--)
      this.set(node + count, this.depth[node], this.code[node], this.thickness[node]);
    this.nodes += count;
  }

  /**
   * Puts a shape in the corner of a node's gap. The first new cut runs across the node's axis, or with `lengthwise`
   * along it, which takes one more stage. Strips are widened where the shape needs it. The gap is one of `surveyed`,
   * this sheet or the one that it is a copy of.
   */
  insert(surveyed: Sheet, gap: number, code: number, lengthwise: boolean, sizes: ShapeSizes): void {
    const node = surveyed.gapNode[gap];
    const depth = this.depth[node];
    const axis = this.rootAxis ^ (depth & 1);
    const old = this.code[node];
    const along = sizes[2 * code + axis];
    this.widen(surveyed, node, sizes[2 * code + (axis ^ 1)] - this.thickness[node]);
    this.widen(surveyed, surveyed.parent[node], along - surveyed.free[node]);
    let at = node + 1;
    this.open(at, (old === STRIP ? 1 : 2) + (lengthwise ? 1 : 0));
    this.code[node] = STRIP;
    if (old !== STRIP) this.set(at++, depth + 1, old, sizes[2 * old + axis]);
    if (lengthwise) {
      this.set(at, depth + 1, STRIP, Math.max(along, surveyed.free[node]));
      this.set(at + 1, depth + 2, code, sizes[2 * code + (axis ^ 1)]);
    } else this.set(at, depth + 1, code, sizes[2 * code + axis]);
  }

  /** Makes a node thicker, and the strips around it as far as its parent's gap falls short. */
  private widen({ parent, free }: Sheet, node: number, by: number): void {
    for (let at = node, more = by; more > 0; more -= free[parent[at]], at = parent[parent[at]])
      this.thickness[at] += more;
  }

  /** What making a node thicker would take from the squared areas of the gaps around it. */
  lossOfWidening(node: number, by: number): number {
    const { parent, free, thickness } = this;
    let loss = 0;
    for (let at = node, more = by; more > 0; ) {
      const above = parent[at];
      const left = Math.max(0, free[above] - more);
      loss += (free[above] * free[above] - left * left) * thickness[above] * thickness[above];
      more -= free[above];
      at = parent[above];
    }
    return loss;
  }

  /** Takes out a node with all below it, and appends their items to `removed`. */
  remove(node: number, removed: number[]): void {
    let end = node;
    do {
      if (this.code[end] !== STRIP) removed.push(this.code[end] >> 1);
    } while (++end < this.nodes && this.depth[end] > this.depth[node]);
    const from = Math.max(1, node);
    for (let at = end; at < this.nodes; at++)
      this.set(from + at - end, this.depth[at], this.code[at], this.thickness[at]);
    this.nodes -= end - from;
  }

  /** A node that must go because the tree does not fit the plate; 0 when it fits. `chance` picks among the strips. */
  misfit(sizes: ShapeSizes, chance: number): number {
    const { depth, code, thickness, nodes, rootAxis, rules } = this;
    const room = rules.size[rootAxis ^ 1];
    let [along, across, strips] = [0, 0, 0];
    for (let node = 1; node < nodes; node++) {
      if (code[node] !== STRIP && rules.allowed[code[node]] === 0) return node;
      if (depth[node] === 1) {
        along += thickness[node];
        across = code[node] === STRIP ? 0 : sizes[2 * code[node] + (rootAxis ^ 1)];
        countByNode[strips++] = node;
      } else if (depth[node] === 2) across += thickness[node];
      if (across > room) return node;
    }
    return along > rules.size[rootAxis] ? countByNode[Math.floor(chance * strips)] : 0;
  }

  /** Shrinks every strip to what it holds and drops needless levels, so that freed room joins the gaps above it. */
  tighten(sizes: ShapeSizes): void {
    const { depth, code, thickness, nodes, rootAxis } = this;
    // Bottom up: the children of the next strip have been summed at depth + 1, in `byDepth[2 * d]`, and their longest reach beside it.
    const children = countByNode;
    let deepest = 0;
    for (let node = 0; node < nodes; node++) if (depth[node] > deepest) deepest = depth[node];
    for (let level = 0; level < deepest + 2; level++)
      byDepth[2 * level] = byDepth[2 * level + 1] = countByDepth[level] = 0;
    for (let node = nodes - 1; node >= 0; node--) {
      const level = depth[node];
      let reach = 0;
      if (code[node] !== STRIP) reach = sizes[2 * code[node] + (rootAxis ^ (level & 1))];
      else {
        reach = byDepth[2 * level + 2];
        if (node > 0) thickness[node] = byDepth[2 * level + 3];
        children[node] = countByDepth[level + 1];
        byDepth[2 * level + 2] = byDepth[2 * level + 3] = countByDepth[level + 1] = 0;
      }
      if (reach === 0) continue;
      byDepth[2 * level] += thickness[node];
      if (reach > byDepth[2 * level + 1]) byDepth[2 * level + 1] = reach;
      countByDepth[level]++;
    }

    // Top down: `lift[d]` is how many levels the nodes at depth d rise; an only child is marked by its parent.
    const lift = countByDepth;
    const mayTurn = children[0] === 1 && this.rules.firstAxis < 0;
    let kept = 1;
    let onlyChildAt = mayTurn ? 1 : -1;
    lift[1] = 0;
    for (let node = 1; node < nodes; node++) {
      const level = depth[node];
      const isStrip = code[node] === STRIP;
      if (isStrip && children[node] === 0) continue;
      const isOnlyChild = level === onlyChildAt;
      onlyChildAt = -1;
      if (isStrip && isOnlyChild) {
        lift[level + 1] = lift[level] + 1;
        if (level === 1) this.turnRoot(rootAxis ^ 1);
      } else if (isStrip && children[node] === 1) {
        lift[level + 1] = lift[level] + 1;
        onlyChildAt = level + 1;
      } else {
        const raised = level - lift[level];
        lift[level + 1] = lift[level];
        this.set(
          kept++,
          raised,
          code[node],
          isStrip ? thickness[node] : sizes[2 * code[node] + (this.rootAxis ^ (raised & 1) ^ 1)],
        );
      }
    }
    this.nodes = kept;
  }

  /** Lists the gaps that the stage limit leaves usable. */
  survey(sizes: ShapeSizes): void {
    const { depth, code, thickness, parent, free, nodes, rootAxis, rules, gapNode, gapSize } = this;
    const nodeAtDepth = countByDepth;
    free[0] = rules.size[rootAxis];
    nodeAtDepth[0] = 0;
    for (let node = 1; node < nodes; node++) {
      const level = depth[node];
      const above = nodeAtDepth[level - 1];
      parent[node] = above;
      nodeAtDepth[level] = node;
      free[above] -= thickness[node];
      free[node] =
        code[node] === STRIP ? thickness[above] : thickness[above] - sizes[2 * code[node] + (rootAxis ^ (level & 1))];
    }
    // How much thicker each node could be. Where cuts need leeway, that would make slivers.
    const spare = byNode;
    spare[0] = 0;
    const mayWiden = rules.leeway === undefined;
    let gaps = 0;
    let largest = 0;
    let leftover = 0;
    let freeArea = 0;
    for (let node = 0; node < nodes; node++) {
      const above = parent[node];
      if (node > 0) spare[node] = mayWiden ? free[above] + spare[parent[above]] : 0;
      const area = free[node] * thickness[node];
      freeArea += area;
      if (depth[node] >= rules.stages) continue;
      leftover += area * Math.sqrt(area);
      const axis = rootAxis ^ (depth[node] & 1);
      const along = free[node] + spare[above];
      const across = thickness[node] + spare[node];
      if (along < rules.smallest[axis] || across < rules.smallest[axis ^ 1]) continue;
      if (along * across > largest) largest = along * across;
      gapNode[gaps] = node;
      gapSize[2 * gaps + axis] = along;
      gapSize[2 * gaps++ + (axis ^ 1)] = across;
    }
    this.isTidy = true;
    this.gaps = gaps;
    this.largestGap = largest;
    this.leftover = leftover;
    this.freeArea = freeArea;
  }

  private reserve(nodes: number): void {
    if (nodes <= this.depth.length) return;
    const grown = <Values extends Int32Array | Float64Array>(old: Values, fresh: Values): Values => {
      fresh.set(old);
      return fresh;
    };
    this.depth = grown(this.depth, new Int32Array(2 * nodes));
    this.code = grown(this.code, new Int32Array(2 * nodes));
    this.thickness = grown(this.thickness, new Float64Array(2 * nodes));
    this.parent = grown(this.parent, new Int32Array(2 * nodes));
    this.free = grown(this.free, new Float64Array(2 * nodes));
    this.gapNode = grown(this.gapNode, new Int32Array(2 * nodes));
    this.gapSize = grown(this.gapSize, new Float64Array(4 * nodes));
  }
}
