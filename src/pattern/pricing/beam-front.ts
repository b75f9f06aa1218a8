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
  /** The nodes' scores again, side by side. */
  private readonly scores: number[] = [];
  private worst = 0;

  constructor(private readonly width: number) {}

  /**
   * Gives a newcomer the place of the worst node, and returns that place; -1 if a node has this score already, since
   * that is nearly always the same parts in another order.
   */
  placeFor(score: number): number {
    const { scores } = this;
    const place = scores.length < this.width ? scores.length : this.worst;
    const tolerance = score * 1e-12;
    let worst = place;
    let floor = score;
    for (let index = 0; index < scores.length; index++) {
      const other = scores[index];
      if (Math.abs(other - score) <= tolerance) return -1;
      if (other >= floor || index === place) continue;
      worst = index;
      floor = other;
    }
    scores[place] = score;
    this.worst = worst;
    if (scores.length === this.width) this.floor = floor;
    return place;
  }
}
