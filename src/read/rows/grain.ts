import { rankOf } from '../columns/heading.js';
import { grainOf, isNothing, rotateAnswer } from '../words/cell-words.js';
import { answerIn, type Cells, dismissal, refuseCell, textIn } from './cells.js';

/** Transverse, cross, ancho, Breite and short. */
const ACROSS_INITIAL = /^[txcabs]$/i;

/** The side of a row that its grain runs along; undefined when the row does not say. */
export function grainIn(cells: Cells): 'none' | 'length' | 'width' | undefined {
  const text = textIn(cells, 'grain');
  if (isNothing(text)) return undefined;
  const grain = cells.notation.hasGrainInitials && ACROSS_INITIAL.test(text) ? 'flat' : grainOf(text);
  if (!grain) {
    return refuseCell(
      cells,
      'grain',
      `is not a grain. Write yes, no, length or width, or ${dismissal(cells, 'grain')}.`,
    );
  }
  if (grain === 'none' || grain === 'length') return grain;
  // In a list of widths and heights, our length may be the column headed as the width.
  const heading = cells.notation.headings.length;
  const lengthIsFlat = heading !== undefined && rankOf(heading, 'width') !== undefined;
  return (grain === 'flat') === lengthIsFlat ? 'length' : 'width';
}

/** What the columns about turning say; a no in either wins. */
export function mayRotate(cells: Cells): boolean | undefined {
  const allowed = answerIn(cells, 'rotate', rotateAnswer);
  const fixed = answerIn(cells, 'no_rotate');
  return fixed ? false : (allowed ?? (fixed === undefined ? undefined : true));
}
