import type { Job } from '../../model/job.js';
import { booksOf, layoutsOf } from '../../model/layouts.js';
import { leavesOf, type Pattern, type Piece, type Plan } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';

type KeptPiece = Extract<Piece, { kind: 'part' | 'offcut' }>;

/** A piece that gets a label. */
export interface Labelled {
  readonly piece: KeptPiece;
  /** The index of its pattern, and the number of its plate. */
  readonly pattern: number;
  readonly plate: number;
}

export function labelCount({ patterns }: Plan): number {
  return patterns.reduce((sum, { tree, count }) => sum + count * leavesOf(tree).filter(isKept).length, 0);
}

/** Parts and kept offcuts as they come off the saw. Plates that are sawn together give each piece together. */
export function* labelOrder(plan: Plan): Generator<Labelled> {
  for (const layout of layoutsOf(plan)) {
    const pieces = piecesAsCut(plan.job, plan.patterns[layout.patterns[0]]);
    for (const book of booksOf(plan, layout)) {
      for (const piece of pieces) for (const { pattern, number } of book) yield { piece, pattern, plate: number };
    }
  }
}

function piecesAsCut(job: Job, pattern: Pattern): KeptPiece[] {
  const steps = sawSteps(job, pattern);
  // A part as large as its plate needs no cut.
  if (steps.length === 0) return leavesOf(pattern.tree).filter(isKept);
  return steps
    .flatMap(({ cuts }) => cuts.flatMap(({ comesOff, remains }) => [comesOff, remains]))
    .flatMap((outcome) => (outcome.kind === 'leaf' ? [outcome.leaf] : []))
    .filter(isKept);
}

function isKept(piece: Piece): piece is KeptPiece {
  return piece.kind === 'part' || piece.kind === 'offcut';
}
