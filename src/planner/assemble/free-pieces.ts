import type { Direction, Rectangle, Size } from '../../model/geometry.js';
import type { Rules } from '../../model/job.js';
import type { Length } from '../../model/length.js';
import type { Pattern, Piece, Placement } from '../../model/plan.js';

/** A piece of a cut tree that holds no ordered part, and is cut free within the stage limit. */
export interface FreePiece {
  readonly piece: Piece;
  /** The direction of the cuts that free it. */
  readonly along: Direction;
  /** Whether a stage is left after theirs. */
  readonly mayCross: boolean;
}

/** Up to `most` copies of a part, of `size` as they lie. */
interface Copies extends Pick<Placement, 'part' | 'rotated'> {
  readonly size: Size;
  readonly most: number;
}

/** The largest free pieces of a pattern, smallest first. */
export function freePieces({ tree, placements }: Pattern, { stages = Infinity, firstCut }: Rules): FreePiece[] {
  const free: FreePiece[] = [];
  const holdsOrdered = (piece: Piece, before: number, direction?: Direction): boolean => {
    if (piece.kind !== 'cut') return piece.kind === 'part' && !placements[piece.placement].extra;
    const { along, pieces } = piece;
    const stage = along === direction ? before : before + 1;
    const empty = pieces.filter((inner) => !holdsOrdered(inner, stage, along));
    if (empty.length === pieces.length) return false;
    if (stage <= stages) for (const inner of empty) free.push({ piece: inner, along, mayCross: stage < stages });
    return true;
  };
  holdsOrdered(tree, firstCut ? 1 : 0, firstCut);
  return free.sort((a, b) => a.piece.length * a.piece.width - b.piece.length * b.piece.width);
}

/** The pattern with whole lines of copies in a free piece, in place of whatever it held. One copy must fit. */
export function withGrid(
  pattern: Pattern,
  { piece, along, mayCross }: FreePiece,
  copies: Copies,
  kerf: Length,
): Pattern {
  const { part, rotated, size, most } = copies;
  const cross = along === 'length' ? 'width' : 'length';
  const room = (side: Direction): number => Math.floor((piece[side] + kerf) / (size[side] + kerf));
  const perLine = mayCross ? Math.min(most, room(along)) : 1;
  const lines = Math.min(room(cross), Math.floor(most / perLine));

  const placements: Placement[] = [];
  const placed = ({ x, y, length, width }: Rectangle, placement: Placement): Piece => {
    return { x, y, length, width, kind: 'part', placement: placements.push(placement) - 1 };
  };
  const copy = (at: Rectangle): Piece => placed(at, { part, x: at.x, y: at.y, rotated });
  const line = (strip: Rectangle): Piece => sawnOff(strip, cross, perLine, size[along], kerf, copy);
  const rebuilt = (node: Piece): Piece => {
    if (node === piece) return sawnOff(piece, along, lines, size[cross], kerf, line);
    if (node.kind === 'part') return placed(node, pattern.placements[node.placement]);
    if (node.kind !== 'cut') return node;
    const pieces = node.pieces.map(rebuilt);
    const last = pieces[pieces.length - 1];
    const goesOn = node.pieces.at(-1) === piece && last.kind === 'cut' && last.along === along;
    return { ...node, pieces: goesOn ? [...pieces.slice(0, -1), ...last.pieces] : pieces };
  };
  return { ...pattern, tree: rebuilt(pattern.tree), placements };
}

/** Saws `count` strips of one thickness off a rectangle. The rest is waste. */
function sawnOff(
  { x, y, length, width }: Rectangle,
  along: Direction,
  count: number,
  thickness: Length,
  kerf: Length,
  finish: (strip: Rectangle) => Piece,
): Piece {
  const whole = along === 'length' ? width : length;
  const strip = (offset: Length, side: Length): Rectangle =>
    along === 'length' ? { x, y: y + offset, length, width: side } : { x: x + offset, y, length: side, width };
  const pieces = Array.from({ length: count }, (_, index) => finish(strip(index * (thickness + kerf), thickness)));
  const used = count * (thickness + kerf);
  if (used - kerf < whole) pieces.push({ ...strip(Math.min(used, whole), Math.max(0, whole - used)), kind: 'waste' });
  return pieces.length === 1 ? pieces[0] : { x, y, length, width, kind: 'cut', along, pieces };
}
