import { homogeneousBound, homogeneousLayout, type Rectangle, stagesAfter } from '../and-or-graph.js';
import type { Budget } from '../budget.js';
import { sizeAlong } from '../cut-positions.js';
import type { Layout } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import { AXES, type Axis, across, type Plate, type Wanted } from '../plate.js';
import { type Priced, pricedShapes } from '../priced.js';
import { Rows } from './rows.js';

/** A rectangle of the and-or graph, and the best that is known of it wherever it turns up. */
export interface Node extends Rectangle {
  value: number;
  /** The levels of cuts that have been searched from here. */
  depth: number;
  /** Absent while the lower bound is best. */
  cut: Cut | undefined;
  /** The depth at which hill climbing last passed (-1 before that), and the pattern that it left. */
  climbed: number;
  layout: Layout | undefined;
}

export interface Cut {
  readonly axis: Axis;
  readonly first: Node;
  readonly second: Node;
}

/** Stages beyond this many are as good as unlimited, and are not told apart. */
const MOST_STAGES = 30;
const WORK = { lookUp: 15, node: 40, perRow: 2 };

/** The and-or graph of one plate, whose nodes are made once and remembered. Sides are at most a few thousand cells. */
export class RememberedGraph {
  readonly rows: Readonly<Record<Axis, Rows>>;
  readonly root: Node;
  private readonly nodes = new Map<number, Node>();
  private readonly shapes: readonly Priced[];
  /** The stages that rows take: one parts them, one their stacks, and one the copies of a stack. */
  private readonly rowStages: number;
  /** Of the last `bestRows`: the row that is repeated, and the one that fills the rest. */
  private readonly found = { repeated: 0, last: 0 };

  /** `guides` are the values that the nodes are worth. */
  constructor(
    private readonly plate: Plate,
    wanted: Wanted,
    guides: ArrayLike<number>,
    readonly budget: Budget,
  ) {
    this.rows = { x: new Rows(plate, wanted, guides, 'x', budget), y: new Rows(plate, wanted, guides, 'y', budget) };
    this.shapes = plate.stages < Infinity ? pricedShapes(plate, { values: guides, caps: wanted.caps }) : [];
    this.rowStages = plate.stages < 3 ? 2 : 3;
    const stages = plate.stages < Infinity ? Math.min(plate.stages, MOST_STAGES) : Infinity;
    this.root = this.node(plate.length, plate.width, stages < Infinity ? plate.firstAxis : undefined, stages);
  }

  /** What a cut along `axis` leaves on one side, where that half is `size` long. */
  half(node: Rectangle, axis: Axis, size: number): Node {
    return this.node(
      axis === 'x' ? size : node.length,
      axis === 'y' ? size : node.width,
      node.stages === Infinity ? undefined : axis,
      stagesAfter(node, axis),
    );
  }

  /** The pattern of a node's lower bound. */
  leafLayout(node: Node): Layout | undefined {
    const value = this.lowerBound(node);
    const axis = AXES.find((each) => value > 0 && this.bestRows(node, each) === value);
    if (!axis) return homogeneousLayout(node, homogeneousBound(node, this.shapes, undefined));
    const rows = this.rows[axis];
    const rowOf = (thickness: number): Layout | undefined =>
      joinMerging(
        across(axis),
        rows.lay(thickness, sizeAlong(node, across(axis))).map((stack) => rows.blockOf(stack)),
      );
    const { repeated, last } = this.found;
    const repeats = Math.floor(sizeAlong(node, axis) / repeated);
    return joinMerging(axis, [...new Array(repeats).fill(rowOf(repeated)), rowOf(last)]);
  }

  private node(length: number, width: number, axis: Axis | undefined, stages: number): Node {
    const saw = axis ? 2 * stages + (axis === 'x' ? 0 : 1) : 0;
    const key = (saw * (this.plate.length + 1) + length) * (this.plate.width + 1) + width;
    let node = this.nodes.get(key);
    this.budget.spend(node ? WORK.lookUp : WORK.node);
    if (node) return node;
    const value = this.lowerBound({ length, width, axis, stages });
    node = { length, width, axis, stages, value, depth: 0, cut: undefined, climbed: -1, layout: undefined };
    this.nodes.set(key, node);
    return node;
  }

  /** L(p, q): knapsack rows, which include every homogeneous pattern; that alone where too few stages are left. */
  private lowerBound(node: Rectangle): number {
    const value = Math.max(this.bestRows(node, 'x'), this.bestRows(node, 'y'));
    if (node.stages >= this.rowStages) return value;
    this.budget.spend(this.shapes.length);
    return homogeneousBound(node, this.shapes, undefined).value;
  }

  /** The best row that is repeated along `axis` as often as it fits, with the best row in what is left. */
  private bestRows(node: Rectangle, axis: Axis): number {
    if (stagesAfter(node, axis) < this.rowStages) return 0;
    const side = axis === 'x' ? node.length : node.width;
    const room = axis === 'x' ? node.width : node.length;
    const rows = this.rows[axis];
    const { thicknesses, values } = rows.choiceAt(room);
    let best = 0;
    let index = 0;
    for (; index < thicknesses.length && thicknesses[index] <= side; index++) {
      const repeats = (side / thicknesses[index]) | 0;
      if ((repeats + 1) * values[index] <= best) continue;
      const rest = side - repeats * thicknesses[index];
      const value = repeats * values[index] + rows.valueAt(rest, room);
      if (value <= best) continue;
      best = value;
      this.found.repeated = thicknesses[index];
      this.found.last = rest;
    }
    this.budget.spend(WORK.perRow * index);
    return best;
  }
}
