import type { Rules } from '../../model/job.js';
import { layoutsOf } from '../../model/layouts.js';
import type { Pattern, Piece } from '../../model/plan.js';
import { isOffcut } from './leftover.js';

/** Turns the leftovers that the job keeps into offcuts, numbered through the plan's layouts. */
export function numberOffcuts(patterns: readonly Pattern[], rules: Rules): readonly Pattern[] {
  if (!rules.minOffcut) return patterns;
  let number = 0;
  const numbered = (piece: Piece): Piece => {
    const { x, y, length, width, kind } = piece;
    if (kind === 'cut') return { x, y, length, width, kind, along: piece.along, pieces: piece.pieces.map(numbered) };
    return kind === 'offcut' || (kind === 'waste' && isOffcut(piece, rules))
      ? { x, y, length, width, kind: 'offcut', number: ++number }
      : piece;
  };
  return layoutsOf({ patterns }).flatMap((layout) => {
    const tree = numbered(patterns[layout.patterns[0]].tree);
    return layout.patterns.map((index) => ({ ...patterns[index], tree }));
  });
}
