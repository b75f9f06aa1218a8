import { stagesAfter } from '../and-or-graph.js';
import { sizeAlong } from '../cut-positions.js';
import { forEachBlock, type Layout, layoutValue } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import { AXES, type Axis, across } from '../plate.js';
import { bestOf } from './best-of.js';
import type { Node, RememberedGraph } from './remembered-graph.js';
import type { Stack } from './rows.js';

/** A cut where the stack `lead` ends, which starts the row in its first half. */
export interface LedCut {
  readonly axis: Axis;
  readonly lead: Stack;
  readonly second: Node;
  readonly promise: number;
}

/** H3, by rank: how many cuts have their row laid, and how many of those are searched deeper. */
const BREADTH = { laid: 5, deeper: 3 };
/** How many patterns in a row draw on one set of copies. */
const SHARING = 4;
/** Cuts within cuts, kept well inside the call stack. */
const MOST_LEVELS = 200;

/**
 * DF/HC under caps. The first half of a cut is filled first, and the second gets the copies that are left. Remembered
 * nodes know nothing of caps, so they only say which cuts promise most, and lend their patterns while those still fit.
 */
export class CappedClimb {
  private readonly left: Float64Array;

  constructor(
    private readonly graph: RememberedGraph,
    private readonly values: ArrayLike<number>,
    caps: ArrayLike<number>,
  ) {
    this.left = Float64Array.from(caps);
  }

  /** The pattern that `make` builds from the full caps, which are whole again afterwards. */
  attempt(make: () => Layout | undefined): Layout | undefined {
    const layout = make();
    this.giveBack(layout, 1);
    return layout;
  }

  /** A node's remembered pattern, with the halves that break the caps filled anew. */
  mend(node: Node, depth: number, level = 0): Layout | undefined {
    if (node.layout && this.tryToTake(node.layout)) return node.layout;
    const { cut } = node;
    if (!cut?.first.layout || !this.tryToTake(cut.first.layout)) return this.climb(node, depth, level);
    return joinMerging(cut.axis, [cut.first.layout, this.mend(cut.second, depth, level + 1)]);
  }

  /**
   * A pattern for each cut whose lead is still to be had. Every few patterns share one set of copies, as the plates of
   * a plan must, so that they do not all hold the same dear items.
   */
  inTurn(node: Node, cuts: readonly LedCut[], depth: number): (Layout | undefined)[] {
    const layouts: (Layout | undefined)[] = [];
    let givenBack = 0;
    for (const cut of cuts) {
      if (this.left[cut.lead.item] < cut.lead.copies) continue;
      if (layouts.push(this.follow(node, cut, depth)) - givenBack < SHARING) continue;
      while (givenBack < layouts.length) this.giveBack(layouts[givenBack++], 1);
    }
    while (givenBack < layouts.length) this.giveBack(layouts[givenBack++], 1);
    return layouts;
  }

  /** A node's cuts, with the copies that are left. */
  cutsOf(node: Node): LedCut[] {
    const { graph, left } = this;
    const cuts: LedCut[] = [];
    for (const axis of AXES) {
      const stages = stagesAfter(node, axis);
      const rows = graph.rows[axis];
      const [side, room] = [sizeAlong(node, axis), sizeAlong(node, across(axis))];
      let [second, tried] = [node, 0];
      for (const lead of stages > 0 ? rows.stacks : []) {
        if (lead.thickness > side) break;
        if (lead.size > room || left[lead.item] < lead.copies || (lead.copies > 1 && stages < 3)) continue;
        if (lead.thickness > tried) second = graph.half(node, axis, side - lead.thickness);
        tried = lead.thickness;
        const rest = stages > 1 ? rows.valueAt(lead.thickness, room - lead.size) : 0;
        cuts.push({ axis, lead, second, promise: lead.value + rest + second.value });
      }
      graph.budget.spend(rows.stacks.length / 2);
    }
    graph.budget.spend(8 * cuts.length);
    return cuts;
  }

  /** Fills both halves of a cut. */
  follow(node: Node, cut: LedCut, depth: number, level = 0): Layout | undefined {
    const { graph } = this;
    const { axis, lead } = cut;
    const row = this.layRow(node, cut);
    const second = this.mend(cut.second, depth, level + 1);
    const first = graph.half(node, axis, lead.thickness);
    const mayFillBeside = stagesAfter(node, axis) >= 3;
    const piles = row.map((stack) => {
      const pile = graph.rows[axis].blockOf(stack);
      if (!mayFillBeside || stack.thickness === lead.thickness) return pile;
      const beside = graph.half(graph.half(first, across(axis), stack.size), axis, lead.thickness - stack.thickness);
      return joinMerging(axis, [pile, this.climb(beside, 1, level + 1)]);
    });
    return joinMerging(axis, [joinMerging(across(axis), piles), second]);
  }

  private climb(node: Node, depth: number, level: number): Layout | undefined {
    if (node.value === 0 || level >= MOST_LEVELS) return undefined;
    const promising = bestOf(this.cutsOf(node), BREADTH.laid, (cut) => cut.promise);
    const isDeep = depth > 1 && promising.length > 1 && this.graph.budget.spend(0);
    const laid = bestOf(promising, isDeep ? BREADTH.deeper : 1, (cut) => {
      let value = cut.second.value;
      for (const { item, copies, value: each } of this.layRow(node, cut)) {
        this.left[item] += copies;
        value += each;
      }
      return value;
    });
    const [best] = isDeep
      ? bestOf(laid, 1, (cut) =>
          layoutValue(
            this.attempt(() => this.follow(node, cut, depth - 1, level)),
            this.values,
          ),
        )
      : laid;
    return best && this.follow(node, best, depth, level);
  }

  private layRow(node: Node, { axis, lead }: LedCut): Stack[] {
    const stages = stagesAfter(node, axis);
    this.left[lead.item] -= lead.copies;
    const room = stages > 1 ? sizeAlong(node, across(axis)) - lead.size : 0;
    return [lead, ...this.graph.rows[axis].lay(lead.thickness, room, stages > 2 ? Infinity : 1, this.left)];
  }

  private tryToTake(layout: Layout): boolean {
    this.giveBack(layout, -1);
    let fits = true;
    forEachBlock(layout, ({ item }) => {
      fits &&= this.left[item] >= 0;
    });
    if (!fits) this.giveBack(layout, 1);
    return fits;
  }

  private giveBack(layout: Layout | undefined, sign: 1 | -1): void {
    forEachBlock(layout, ({ item, columns, rows }) => {
      this.left[item] += sign * columns * rows;
    });
  }
}
