import type { Budget } from '../budget.js';
import { block, join, type Layout } from '../layout.js';
import { isSliver, type Leeway, type Plate, type Wanted } from '../plate.js';
import { type BeamNode, type FreeRectangle, Front } from './beam-front.js';
import { type BeamShapes, beamShapes } from './beam-shapes.js';

/** Nodes compete only with those that have filled the same share of the plate, in this many steps. */
const FRONTS = 32;
/** A free rectangle is expected to lose this share of the plate's mean side along its length and along its width. */
const EDGE_LOSS = 0.02;
/** A free rectangle is expected to reach this share of the density. Lower values favour large blocks early. */
const OPTIMISM = 0.98;
const WORK_PER_CHILD = 6;
/** What expanding a node costs besides its children. */
const CHILDREN_PER_NODE = 8;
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
  private readonly leeway: Leeway | undefined;
  private current = 0;
  private children = 0;

  constructor(
    private readonly plate: Plate,
    private readonly shapes: BeamShapes,
    private width: number,
    results: number,
  ) {
    this.leeway = plate.leeway;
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
    this.children += CHILDREN_PER_NODE;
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
    const place = node.score > this.finished.floor ? this.finished.placeFor(node.score) : -1;
    if (place >= 0) this.finished.nodes[place] = node;
  }

  /** Offers every block of every shape, cut free either way. False when none fits. This is the planner's hottest loop. */
  private tryShapes(node: BeamNode, rectangle: FreeRectangle): boolean {
    const { lengths, widths, values, slots, left, narrowest, cellsPerLength } = this.shapes;
    const { density, edgeLoss, frontsPerArea } = this;
    const { length, width } = rectangle;
    const { score, freeArea } = node;
    const { leeway } = this;
    const barred = rectangle.stage === 0 || this.isTooWide(rectangle, length, width) ? this.plate.firstAxis : undefined;
    // The stages left after a cut along x, and along y; negative where it is not allowed.
    const spareX = barred === 'y' ? -1 : this.stages - this.stageOf(rectangle, true);
    const spareY = barred === 'x' ? -1 : this.stages - this.stageOf(rectangle, false);
    const narrowestOfAll = narrowest[(length * cellsPerLength) | 0];
    // A child always goes to a later front than its parent's, however little it fills.
    const next = this.current + 1;
    let children = 0;
    for (let shape = 0; shape < lengths.length && lengths[shape] <= length; shape++) {
      if (widths[shape] > width) continue;
      const copies = left[slots[shape]];
      if (copies < 1) continue;
      const blocks = copies < 2 ? 2 : listBlocks(copies, length / lengths[shape], width / widths[shape]);
      for (let at = 0; at < blocks; at += 2) {
        const columns = BLOCKS[at];
        const rows = BLOCKS[at + 1];
        const blockLength = lengths[shape] * columns;
        const blockWidth = widths[shape] * rows;
        const restLength = length - blockLength;
        const restWidth = width - blockWidth;
        if (leeway && (isSliver(leeway, restLength) || isSliver(leeway, restWidth))) continue;
        if (leeway && this.isTooWide(rectangle, blockLength, blockWidth)) continue;
        const base = score + values[shape] * columns * rows;
        const narrowestInRest = restLength > 0 ? narrowest[(restLength * cellsPerLength) | 0] : Infinity;
        for (let way = 0; way < 2; way++) {
          const alongX = way === 0;
          const spare = alongX ? spareX : spareY;
          if (spare < ((alongX ? rows : columns) > 1 ? 1 : 0)) continue;
          children++;
          const mayFillBeside = spare >= ((alongX ? columns : rows) > 1 ? 2 : 1);
          // The two free rectangles: past the block's length, and past its width.
          const pastLength = alongX ? width : blockWidth;
          const pastWidth = alongX ? blockLength : length;
          let total = base;
          let free = freeArea;
          if (narrowestInRest <= pastLength && (alongX || mayFillBeside)) {
            const area = restLength * pastLength;
            free += area;
            total += density * Math.max(area / 2, area - edgeLoss * (restLength + pastLength));
          }
          if (
            alongX
              ? mayFillBeside && narrowest[(blockLength * cellsPerLength) | 0] <= restWidth
              : narrowestOfAll <= restWidth
          ) {
            const area = pastWidth * restWidth;
            free += area;
            total += density * Math.max(area / 2, area - edgeLoss * (pastWidth + restWidth));
          }
          const front = Math.max(next, (FRONTS - free * frontsPerArea) | 0);
          if (total > this.floors[front]) this.admit(node, rectangle, shape, columns, rows, alongX, total, free, front);
        }
      }
    }
    this.children += children;
    return children > 0;
  }

  /** Whether a strip of this size would be too wide, if the first stage is what cuts it from the rectangle. */
  private isTooWide({ stage }: FreeRectangle, length: number, width: number): boolean {
    return stage < 2 && (this.plate.firstAxis === 'x' ? length : width) > (this.leeway?.widestStrip ?? Infinity);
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
    index: number,
  ): void {
    while (this.fronts.length <= index) this.fronts.push(new Front(this.width));
    if (index + 1 >= this.floors.length)
      this.floors = Float64Array.from({ length: 2 * index }, (_, at) => this.floors[at] ?? -1);
    const front = this.fronts[index];
    // The front looks through all its nodes, which in a wide beam is most of the work.
    this.children += 3 + front.nodes.length / 4;
    const place = front.placeFor(score);
    if (place < 0) return;
    this.floors[index] = front.floor;
    const value = parent.value + this.shapes.values[shape] * columns * rows;
    const node = front.nodes[place];
    if (!node) {
      front.nodes[place] = { parent, filled, shape, columns, rows, alongX, value, score, freeArea };
      return;
    }
    // Nothing points at a node before its front's turn, so the one that lost its place is used again.
    node.parent = parent;
    node.filled = filled;
    node.shape = shape;
    node.columns = columns;
    node.rows = rows;
    node.alongX = alongX;
    node.value = value;
    node.score = score;
    node.freeArea = freeArea;
  }
}

/** Columns and rows of the blocks that `listBlocks` found last. The first is always the shape alone. */
const BLOCKS = new Int32Array(14).fill(1);

/** Lists a shape alone, in pairs, as a full row, as a full column and as a full block; returns the end of the list. */
function listBlocks(copies: number, fitAlong: number, fitAcross: number): number {
  const columns = Math.min(copies, Math.floor(fitAlong));
  const rows = Math.min(copies, Math.floor(fitAcross));
  let end = 2;
  if (columns > 1) end = listBlock(end, columns, 1);
  if (rows > 1) end = listBlock(end, 1, rows);
  if (columns > 2) end = listBlock(end, 2, 1);
  if (rows > 2) end = listBlock(end, 1, 2);
  if (columns < 2 || rows < 2) return end;
  if (copies >= 2 * columns) end = listBlock(end, columns, Math.min(rows, Math.floor(copies / columns)));
  if (copies >= 2 * rows && copies < columns * rows) end = listBlock(end, Math.floor(copies / rows), rows);
  return end;
}

function listBlock(at: number, columns: number, rows: number): number {
  BLOCKS[at] = columns;
  BLOCKS[at + 1] = rows;
  return at + 2;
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
