import { expect } from 'vitest';
import type { Rectangle } from '../../src/model/geometry.js';
import type { Job } from '../../src/model/job.js';
import { leavesOf, type Pattern, placedRectangle } from '../../src/model/plan.js';

interface Stroke {
  band: Rectangle;
  /** True for a cut along the length. */
  rip: boolean;
  /** Absent for a cut that is not measured. */
  fence?: number;
  /** Measured from the top or the right. */
  fromEnd?: boolean;
}

const key = ({ x, y, length, width }: Rectangle) => `${x} ${y} ${length} ${width}`;
const flip = ({ x, y, length, width }: Rectangle) => ({ x: y, y: x, length: width, width: length });
const holds = (outer: Rectangle, inner: Rectangle) =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.length <= outer.x + outer.length &&
  inner.y + inner.width <= outer.y + outer.width;

/** Saws a bare plate, knowing nothing of the cut tree, and expects exactly the planned parts and offcuts. */
export function expectReplay(job: Job, pattern: Pattern, strokes: readonly Stroke[]): void {
  const { length, width } = job.stock[pattern.stock];
  const wanted = [
    ...pattern.placements.map((placement) => placedRectangle(job.parts, placement)),
    ...leavesOf(pattern.tree).filter((leaf) => leaf.kind === 'offcut'),
  ];
  const pieces: Rectangle[] = [{ x: 0, y: 0, length, width }];
  for (const stroke of strokes) {
    // Seen as a crosscut, whichever way it runs.
    const seen = (rectangle: Rectangle) => (stroke.rip ? flip(rectangle) : rectangle);
    const band = seen(stroke.band);
    const isUnderBlade = (piece: Rectangle) =>
      piece.y === band.y &&
      piece.width === band.width &&
      holds(piece, band) &&
      (band.length > 0 || (piece.x < band.x && band.x < piece.x + piece.length));
    const index = pieces.findIndex((piece) => isUnderBlade(seen(piece)));
    if (index < 0) throw new Error(`The cut ${key(stroke.band)} does not cross a piece from edge to edge.`);
    const [whole] = pieces.splice(index, 1);
    const piece = seen(whole);
    const near = { ...piece, length: band.x - piece.x };
    const far = { ...piece, x: band.x + band.length, length: piece.x + piece.length - band.x - band.length };
    const clipped = band.length < job.rules.kerf && (near.length === 0 || far.length === 0);
    if (band.length !== job.rules.kerf && !clipped)
      throw new Error(`The cut ${key(stroke.band)} is not one kerf wide.`);
    if (stroke.fence !== undefined && stroke.fence !== (stroke.fromEnd ? far : near).length)
      throw new Error(`The fence for the cut ${key(stroke.band)} is wrong.`);
    if (!wanted.some((kept) => holds(whole, kept))) throw new Error(`The cut ${key(stroke.band)} only parts waste.`);
    pieces.push(...[near, far].filter((side) => side.length > 0).map(seen));
  }
  const useful = pieces.filter((piece) => wanted.some((kept) => holds(piece, kept)));
  expect(useful.map(key).sort()).toEqual(wanted.map(key).sort());
}
