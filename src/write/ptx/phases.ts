import type { Direction, Rectangle, Size } from '../../model/geometry.js';
import type { Length } from '../../model/length.js';
import type { Piece } from '../../model/plan.js';

/** A piece as PTX lists it: the rows of the next phase that follow it divide it. */
export interface PhaseRow {
  /** 1 for a strip of the board. Each phase crosses the one before. */
  readonly phase: number;
  /** Across the cuts of its phase. */
  readonly size: Length;
  /** The part or offcut that it is. */
  readonly leaf?: Piece;
  /** It is the first piece of its parent, and so lies behind the near trim. */
  readonly isFirst: boolean;
  /** It ends at its parent's far edge, so no cut frees it. */
  readonly isFlush: boolean;
}

/** What a phase loses at the edge where it starts, and at the other. */
export interface PhaseTrim {
  readonly near: Length;
  readonly far: Length;
}

export interface Phases {
  /** The first cuts run across the board. */
  readonly isTurned: boolean;
  /** Of phases 1 and 2. */
  readonly trims: readonly [rip: PhaseTrim, cross: PhaseTrim];
  readonly rows: readonly PhaseRow[];
  readonly deepest: number;
}

const ACROSS = { length: { from: 'y', side: 'width' }, width: { from: 'x', side: 'length' } } as const;

/** A cut tree depth first, from the plate's origin. The waste after a last piece needs no row. */
export function phasesOf(plate: Size, tree: Piece): Phases {
  const directions: Direction[] =
    tree.kind === 'cut' && tree.along === 'width' ? ['width', 'length'] : ['length', 'width'];
  const rows: PhaseRow[] = [];
  let deepest = 0;

  /** `whole` is the piece on the saw, which in the first two phases still has trim around its `node`. */
  const divide = (node: Piece, whole: Rectangle, phase: number): void => {
    const along = directions[(phase - 1) % 2];
    const { from, side } = ACROSS[along];
    const pieces = parallelPieces(node, along);
    deepest = Math.max(deepest, phase);
    for (const [index, piece] of pieces.slice(0, pieces.findLastIndex(isWanted) + 1).entries()) {
      const made = { ...whole, [from]: piece[from], [side]: piece[side] };
      const wanted = isWanted(piece);
      const isDone = wanted && piece.kind !== 'cut' && made[along] === piece[along];
      const isFlush = piece[from] + piece[side] === whole[from] + whole[side];
      rows.push({ phase, size: piece[side], leaf: isDone ? piece : undefined, isFirst: index === 0, isFlush });
      if (wanted && !isDone) divide(piece, made, phase + 1);
    }
  };
  divide(tree, { x: 0, y: 0, length: plate.length, width: plate.width }, 1);

  const [rip, cross] = directions.map((along) => {
    const { from, side } = ACROSS[along];
    return { near: tree[from], far: plate[side] - tree[from] - tree[side] };
  });
  return { isTurned: directions[0] === 'width', trims: [rip, cross], rows, deepest };
}

/** Parallel cuts are one phase, however the tree nests them. */
function parallelPieces(node: Piece, along: Direction): readonly Piece[] {
  return node.kind === 'cut' && node.along === along
    ? node.pieces.flatMap((piece) => parallelPieces(piece, along))
    : [node];
}

function isWanted(piece: Piece): boolean {
  return piece.kind === 'cut' ? piece.pieces.some(isWanted) : piece.kind !== 'waste';
}
