import type { Budget } from '../budget.js';
import { block, join, type Layout } from '../layout.js';
import type { Plate, Wanted } from '../plate.js';
import { type BeamNode, type FreeRectangle, Front } from './beam-front.js';
import { type BeamShapes, beamShapes } from './beam-shapes.js';

/** Nodes compete only with those that have filled the same share of the plate, in this many steps. */
const FRONTS = 32;
/** A free rectangle is expected to lose this share of the plate's mean side along its length and along its width. */
const EDGE_LOSS = 0.02;
/** A free rectangle is expected to reach this share of the density. Lower values favour large blocks early. */
const OPTIMISM = 0.98;
const WORK_PER_CHILD = 6;
const WORK_PER_SHAPE = 160;

/**
 * Beam search over blocks of equal items, for patterns whose copies are capped. Each step puts a block in the corner of
 * a free rectangle and cuts the rest in two; the smaller piece is filled first, so that its waste shows early.
 * Returns up to `results` layouts, best first. They keep the stage limit; `obeysSaw` must still vet a fixed first cut.
 */
export function beamSearch(plate: Plate, wanted: Wanted, width: number, results: number, budget: Budget): Layout[] {
  const shapes = beamShapes(plate, wanted);
  budget.spend(shapes.shapes.length * WORK_PER_SHAPE);
  if (shapes.shapes.length === 0) return [];
  const beam = new Beam(plate, shapes, width, results);
  beam.run(budget);
  return beam.finished.nodes.sort((a, b) => b.value - a.value).flatMap((node) => layoutOf(node, shapes) ?? []);
}

class Beam {
  readonly finished: Front;
  private readonly fronts: Front[] = [];
  private readonly edgeLoss: number;
  private readonly density: number;
  private readonly frontsPerArea: number;
  private readonly stages: number;
  /** Each front's `floor` again, since nearly every child is turned away by that alone. */
  private floors = new Float64Array(4 * FRONTS).fill(-1);
  /** For the rectangle being filled: the stages left after a cut along x, and along y; negative where it is not allowed. */
  private spareX = 0;
  private spareY = 0;
  private current = 0;
  private children = 0;

  constructor(
    private readonly plate: Plate,
    private readonly shapes: BeamShapes,
    private width: number,
    results: number,
  ) {
    this.finished = new Front(results);
    this.stages = Math.min(plate.stages, 2 ** 20);
    this.edgeLoss = EDGE_LOSS * Math.sqrt(plate.length * plate.width);
    this.density = shapes.density * OPTIMISM;
    this.frontsPerArea = FRONTS / (plate.length * plate.width);
  }

  run(budget: Budget): void {
    const { length, width } = this.plate;
    const estimate = this.estimate(length, width);
    const root: BeamNode = {
      parent: undefined,
      filled: undefined,
      shape: -1,
      columns: 0,
      rows: 0,
      alongX: false,
      value: 0,
      score: estimate,
      freeArea: length * width,
    };
    this.expand(root, {
      length,
      width,
      stage: 0,
      alongX: false,
      estimate,
      beside: false,
      owner: undefined,
      next: undefined,
    });
    for (this.current = 1; this.current < this.fronts.length; this.current++) {
      for (const node of this.fronts[this.current]?.nodes ?? []) this.expand(node, this.freeStack(node));
      // Out of time, it still has to finish a plate, so it narrows instead of stopping.
      if (!budget.spend(this.children * WORK_PER_CHILD)) this.width = 1;
      this.children = 0;
    }
  }

  /** Zero exactly when no shape can fit. */
  private estimate(length: number, width: number): number {
    if (this.shapes.narrowest[(length * this.shapes.cellsPerLength) | 0] > width || length === 0) return 0;
    const area = length * width;
    const kept = area - this.edgeLoss * (length + width);
    return this.density * (2 * kept > area ? kept : area / 2);
  }

  private stageOf(rectangle: FreeRectangle, alongX: boolean): number {
    return rectangle.stage > 0 && rectangle.alongX === alongX ? rectangle.stage : rectangle.stage + 1;
  }

  /** Whether the stages allow parts beside a block that is `lines` deep across its strip. */
  private mayFillBeside(stage: number, lines: number): boolean {
    return stage + (lines > 1 ? 2 : 1) <= this.stages;
  }

  /** The free rectangles after a node's block; most nodes are never expanded, so they are made only now. */
  private freeStack(node: BeamNode): FreeRectangle | undefined {
    const { filled, alongX } = node;
    if (!filled) return undefined;
    const length = this.shapes.lengths[node.shape] * node.columns;
    const width = this.shapes.widths[node.shape] * node.rows;
    const stage = this.stageOf(filled, alongX);
    const push = (beside: boolean, next: FreeRectangle | undefined): FreeRectangle | undefined => {
      if (beside && !this.mayFillBeside(stage, alongX ? node.columns : node.rows)) return next;
      const pieceLength = alongX === beside ? (beside ? length : filled.length) : filled.length - length;
      const pieceWidth = alongX === beside ? filled.width - width : beside ? width : filled.width;
      const estimate = this.estimate(pieceLength, pieceWidth);
      if (estimate === 0) return next;
      return {
        length: pieceLength,
        width: pieceWidth,
        stage: beside ? stage + 1 : stage,
        alongX: alongX !== beside,
        estimate,
        beside,
        owner: node,
        next,
      };
    };
    const besideArea = alongX ? length * (filled.width - width) : (filled.length - length) * width;
    const besideFirst = 2 * besideArea <= filled.length * filled.width - length * width;
    return push(besideFirst, push(!besideFirst, filled.next));
  }

  private expand(node: BeamNode, stack: FreeRectangle | undefined): void {
    const { slots, left } = this.shapes;
    for (let at = node; at.parent; at = at.parent) left[slots[at.shape]] -= at.columns * at.rows;
    let rectangle = stack;
    for (; rectangle; rectangle = rectangle.next) {
      node.score -= rectangle.estimate;
      node.freeArea -= rectangle.length * rectangle.width;
      if (this.tryShapes(node, rectangle)) break;
    }
    for (let at = node; at.parent; at = at.parent) left[slots[at.shape]] += at.columns * at.rows;
    if (rectangle) return;
    node.score = node.value;
    if (node.score > this.finished.floor && !this.finished.holds(node.score)) this.finished.add(node);
  }

  /** Offers every shape alone, as a full row, as a full column and as a full block. False when none fits. */
  private tryShapes(node: BeamNode, rectangle: FreeRectangle): boolean {
    const { lengths, widths, slots, left } = this.shapes;
    const before = this.children;
    const barred = rectangle.stage === 0 ? this.plate.firstAxis : undefined;
    this.spareX = barred === 'y' ? -1 : this.stages - this.stageOf(rectangle, true);
    this.spareY = barred === 'x' ? -1 : this.stages - this.stageOf(rectangle, false);
    for (let shape = 0; shape < lengths.length && lengths[shape] <= rectangle.length; shape++) {
      const copies = left[slots[shape]];
      if (widths[shape] > rectangle.width || copies < 1) continue;
      this.tryBlock(node, rectangle, shape, 1, 1);
      if (copies < 2) continue;
      const columns = Math.min(copies, Math.floor(rectangle.length / lengths[shape]));
      const rows = Math.min(copies, Math.floor(rectangle.width / widths[shape]));
      if (columns > 1) this.tryBlock(node, rectangle, shape, columns, 1);
      if (rows > 1) this.tryBlock(node, rectangle, shape, 1, rows);
      if (columns > 2) this.tryBlock(node, rectangle, shape, 2, 1);
      if (rows > 2) this.tryBlock(node, rectangle, shape, 1, 2);
      if (columns < 2 || rows < 2) continue;
      if (copies >= 2 * columns)
        this.tryBlock(node, rectangle, shape, columns, Math.min(rows, Math.floor(copies / columns)));
      if (copies >= 2 * rows && copies < columns * rows)
        this.tryBlock(node, rectangle, shape, Math.floor(copies / rows), rows);
    }
    return this.children > before;
  }

  private tryBlock(node: BeamNode, rectangle: FreeRectangle, shape: number, columns: number, rows: number): void {
    const { shapes, spareX, spareY } = this;
    const length = shapes.lengths[shape] * columns;
    const width = shapes.widths[shape] * rows;
    const base = node.score + shapes.values[shape] * columns * rows;
    const restLength = rectangle.length - length;
    const restWidth = rectangle.width - width;
    if (spareX >= (rows > 1 ? 1 : 0)) {
      this.children++;
      const beyond = this.estimate(restLength, rectangle.width);
      const beside = spareX >= (columns > 1 ? 2 : 1) ? this.estimate(length, restWidth) : 0;
      const freeArea =
        node.freeArea + (beyond > 0 ? restLength * rectangle.width : 0) + (beside > 0 ? length * restWidth : 0);
      if (base + beyond + beside > this.floors[this.frontOf(freeArea)])
        this.admit(node, rectangle, shape, columns, rows, true, base + beyond + beside, freeArea);
    }
    if (spareY >= (columns > 1 ? 1 : 0)) {
      this.children++;
      const beyond = this.estimate(rectangle.length, restWidth);
      const beside = spareY >= (rows > 1 ? 2 : 1) ? this.estimate(restLength, width) : 0;
      const freeArea =
        node.freeArea + (beyond > 0 ? rectangle.length * restWidth : 0) + (beside > 0 ? restLength * width : 0);
      if (base + beyond + beside > this.floors[this.frontOf(freeArea)])
        this.admit(node, rectangle, shape, columns, rows, false, base + beyond + beside, freeArea);
    }
  }

  /** A child always goes to a later front than its parent's, however little it fills. */
  private frontOf(freeArea: number): number {
    const index = (FRONTS - freeArea * this.frontsPerArea) | 0;
    return index > this.current ? index : this.current + 1;
  }

  private admit(
    parent: BeamNode,
    filled: FreeRectangle,
    shape: number,
    columns: number,
    rows: number,
    alongX: boolean,
    score: number,
    freeArea: number,
  ): void {
    const index = this.frontOf(freeArea);
    while (this.fronts.length <= index) this.fronts.push(new Front(this.width));
    if (index + 1 >= this.floors.length)
      this.floors = Float64Array.from({ length: 2 * index }, (_, at) => this.floors[at] ?? -1);
    const front = this.fronts[index];
    this.children += 3;
    if (front.holds(score)) return;
    const value = parent.value + this.shapes.values[shape] * columns * rows;
    front.add({ parent, filled, shape, columns, rows, alongX, value, score, freeArea });
    this.floors[index] = front.floor;
  }
}

/** Later blocks lie in the rectangles of earlier ones, so walking back from the last builds the tree bottom up. */
function layoutOf(last: BeamNode, { shapes }: BeamShapes): Layout | undefined {
  const beside = new Map<BeamNode | undefined, Layout | undefined>();
  const beyond = new Map<BeamNode | undefined, Layout | undefined>();
  for (let node = last; node.parent && node.filled; node = node.parent) {
    const strip = join(node.alongX ? 'y' : 'x', [block(shapes[node.shape], node.columns, node.rows), beside.get(node)]);
    (node.filled.beside ? beside : beyond).set(
      node.filled.owner,
      join(node.alongX ? 'x' : 'y', [strip, beyond.get(node)]),
    );
  }
  return beyond.get(undefined);
}
