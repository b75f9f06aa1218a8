import { formatSize, turned } from '../../model/geometry.js';
import type { Part } from '../../model/job.js';

import { isNothing } from '../words/cell-words.js';
import { bandsIn } from './bands.js';
import { type Cells, countIn, refuseCell, textIn } from './cells.js';
import { grainIn, mayRotate } from './grain.js';
import { fieldsIn, materialIn, withoutAbsent } from './kept.js';
import { finishedIn, isBar, lengthIn, sizeIn } from './sizes.js';

function priorityIn(cells: Cells): number | undefined {
  const text = textIn(cells, 'priority');
  if (isNothing(text)) return undefined;
  if (/^[+-]?\d{1,9}(?:[.,]0+)?$/.test(text)) return Number.parseInt(text, 10) || 0;
  return refuseCell(cells, 'priority', 'is not a priority. Write a whole number; higher is cut first.');
}

function quantityIn(cells: Cells): number {
  if (cells.at.quantity !== undefined && isNothing(textIn(cells, 'quantity'))) {
    cells.warn('The quantity is empty, so one part is cut. Write 0 to leave a row out.');
  }
  return countIn(cells, 'quantity') ?? 1;
}

function matchIn(cells: Cells): Pick<Part, 'match' | 'matchRow'> {
  const [match, matchRow] = [textIn(cells, 'match'), textIn(cells, 'match_row')];
  if (!isNothing(match) && match.toLowerCase() !== 'no')
    return { match, matchRow: isNothing(matchRow) ? undefined : matchRow };
  if (!isNothing(matchRow))
    refuseCell(cells, 'match_row', 'is a row of no set. Name the set in the column match, or leave this empty.');
  return {};
}

/** A row of an order. A part's length runs along its grain, so one whose grain runs along its width is `swapped`. */
export function partOf(cells: Cells): { part: Part; swapped: boolean } {
  const { length, width, thickness, gauge } = sizeIn(cells);
  const written = { length, width };
  const grain = grainIn(cells);
  const bar = isBar(cells) || undefined;
  const swapped = grain === 'width' && !bar;
  if (swapped)
    cells.warn(
      'The grain runs across the length that is given, so the plan shows these parts with length and width swapped.',
    );
  const size = swapped ? turned(written) : written;
  const rotate = mayRotate(cells);
  const bands = bandsIn(cells, swapped);
  const finished = finishedIn(cells);
  const differs = finished && (finished.length !== written.length || finished.width !== written.width);
  const part = withoutAbsent<Part>({
    name: textIn(cells, 'name') || formatSize(written, cells.notation.unit),
    length: size.length,
    width: size.width,
    quantity: quantityIn(cells),
    material: materialIn(cells, gauge),
    thickness,
    bar,
    rotate: grain === 'length' || swapped ? false : rotate,
    priority: priorityIn(cells),
    extra: countIn(cells, 'extra') || undefined,
    order: textIn(cells, 'order') || undefined,
    bands,
    ...matchIn(cells),
    oversize: lengthIn(cells, 'oversize'),
    // With bands, even an equal finished size matters: it says that they are not to be deducted again.
    finished: finished && (differs || bands) ? (swapped ? turned(finished) : finished) : undefined,
    fields: fieldsIn(cells),
  });
  return { part, swapped };
}
