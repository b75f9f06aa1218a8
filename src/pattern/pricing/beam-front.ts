/** A rectangle that is still to be filled, on a stack that nodes share. */
export interface FreeRectangle {
  readonly length: number;
  readonly width: number;
  /** The stage of the cut that made it, and whether that cut parted pieces along x; stage 0 is the whole plate. */
  readonly stage: number;
  readonly alongX: boolean;
  /** What it is expected to be worth. */
  readonly estimate: number;
  /** Whether it lies beside its owner's block in the same strip, rather than beyond the strip. */
  readonly beside: boolean;
  readonly owner: BeamNode | undefined;
  readonly next: FreeRectangle | undefined;
}

/** A partly filled plate: its parent's, with one more block in the corner of the rectangle `filled`. */
export interface BeamNode {
  parent: BeamNode | undefined;
  filled: FreeRectangle | undefined;
  shape: number;
  columns: number;
  rows: number;
  /** The strip that holds the block is parted from the rest along x. */
  alongX: boolean;
  value: number;
  /** `value` plus the estimates of all free rectangles. */
  score: number;
  freeArea: number;
}

/** The best few nodes among those that have filled about the same area. */
export class Front {
  readonly nodes: BeamNode[] = [];
  /** The score that a newcomer must beat. */
  floor = -1;
  private worst = 0;

  constructor(private readonly width: number) {}

  /** Nodes of equal score are nearly always the same parts in another order, so only the first is kept. */
  holds(score: number): boolean {
    const tolerance = score * 1e-12;
    for (const node of this.nodes) if (Math.abs(node.score - score) <= tolerance) return true;
    return false;
  }

  add(node: BeamNode): void {
    const { nodes } = this;
    if (nodes.length < this.width) nodes.push(node);
    else nodes[this.worst] = node;
    if (nodes.length < this.width) return;
    this.worst = 0;
    for (let index = 1; index < nodes.length; index++)
      if (nodes[index].score < nodes[this.worst].score) this.worst = index;
    this.floor = nodes[this.worst].score;
  }
}
