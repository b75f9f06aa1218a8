import type { Rectangle } from '../../model/geometry.js';
import type { Stock } from '../../model/job.js';
import { defectFinding } from '../../model/job-faults.js';
import type { DecimalMark, Length } from '../../model/length.js';
import { scanDefects } from '../numbers/defect-list.js';
import { isAmbiguous, smallerReading } from '../numbers/digits.js';
import { scanLength, sideReadings } from '../numbers/written-length.js';
import { isNothing, yesOrNo } from '../words/cell-words.js';
import { lengthFrom, type WrittenUnit } from '../words/units.js';
import { type Cells, refuseCell, textIn } from './cells.js';
import { unitIn } from './sizes.js';

export const SWAPPED_PLATE =
  'This plate has its grain across its length, so its defects cannot be placed. List it with its length along the grain.';

/** A place or a side of a defect; undefined if it is none, or could be read in two ways. */
export function defectLength(text: string, unit: WrittenUnit, decimal?: DecimalMark): Length | undefined {
  const written = scanLength(text);
  if (!written) return undefined;
  const readings = sideReadings(written.readings, written.unit ?? unit);
  const value = isAmbiguous(readings) ? decimal && readings[decimal] : smallerReading(readings);
  return value === undefined ? undefined : lengthFrom(value, written.unit ?? unit);
}

/** The defects in a stock row's own cell. A number there is never written with a thousands mark. */
export function defectsIn(cells: Cells, plate: Stock, swapped: boolean): Rectangle[] | undefined {
  const text = textIn(cells, 'defects');
  if (isNothing(text) || yesOrNo(text) === false) return undefined;
  if (swapped) return cells.fault('defects', SWAPPED_PLATE);
  const written = scanDefects(text);
  if (!written || (!plate.bar && written.some((numbers) => numbers.length < 4)))
    return refuseCell(cells, 'defects', 'lists no defects. Write x, y and size, as in 100 200 50x30; 900 40 5x5.');
  const defects = written.map((numbers) => {
    const [x, y, length, width] = numbers.map(
      (number) => defectLength(number, unitIn(cells, 'defects'), number.includes(',') ? ',' : '.') ?? 0,
    );
    return numbers.length === 2 ? { x, y: 0, length: y, width: 0 } : { x, y, length, width };
  });
  const finding = defects.map((defect) => defectFinding(plate, defect, cells.notation.unit)).find(Boolean);
  return finding && plate.length > 0 ? refuseCell(cells, 'defects', `is wrong: ${finding}.`) : defects;
}
