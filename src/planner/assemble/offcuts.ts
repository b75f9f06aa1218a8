import { defectIn } from '../../model/defects.js';
import type { Job, Stock } from '../../model/job.js';
import { layoutsOf } from '../../model/layouts.js';
import type { Pattern, Piece } from '../../model/plan.js';
import { rulesOn } from '../../model/stock-kinds.js';
import { isOffcut } from './leftover.js';

/** Turns the leftovers that the job keeps into offcuts, numbered through the plan's layouts. */
export function numberOffcuts(patterns: readonly Pattern[], { rules, stock }: Job): readonly Pattern[] {
  if (!rules.minOffcut) return patterns;
  let number = 0;
  const numbered = (piece: Piece, plate: Stock): Piece => {
    const { x, y, length, width, kind } = piece;
    if (kind === 'cut')
      return {
        x,
        y,
        length,
        width,
        kind,
        along: piece.along,
        pieces: piece.pieces.map((inner) => numbered(inner, plate)),
      };
    return kind === 'offcut' || (kind === 'waste' && isOffcut(piece, rulesOn(plate, rules)) && !defectIn(plate, piece))
      ? { x, y, length, width, kind: 'offcut', number: ++number }
      : piece;
  };
  return layoutsOf({ patterns }).flatMap((layout) => {
    const first = patterns[layout.patterns[0]];
    const tree = numbered(first.tree, stock[first.stock]);
    return layout.patterns.map((index) => ({ ...patterns[index], tree }));
  });
}
