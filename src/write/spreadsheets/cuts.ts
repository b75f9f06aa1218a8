import { formatLength, inUnit } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { outcomeName, wayOf } from '../../saw/describe-step.js';
import { sawSteps } from '../../saw/saw-steps.js';
import { type Cell, type Spreadsheet, yesOrNo } from './spreadsheet.js';

/** One row a cut, in sawing order. The rows are made as they are read, since one plate can need 250,000. */
export function cutsSpreadsheet(plan: Plan): Spreadsheet {
  const fraction = plan.job.unit === 'in' ? ['fence_fraction'] : [];
  const action = ['cut', 'pattern', 'plates', 'step', 'take', 'way', 'trim', 'fence', ...fraction];
  return { headings: [...action, 'x1', 'y1', 'x2', 'y2', 'unit', 'comes_off', 'remains'], rows: cutRows(plan) };
}

function* cutRows({ job, patterns }: Plan): Generator<Cell[]> {
  const { unit } = job;
  for (const [index, pattern] of patterns.entries()) {
    let made = 0;
    for (const { number, take, along, trimming, fence, cuts } of sawSteps(job, pattern)) {
      // The inch mark keeps a spreadsheet from reading 1/2 as a date.
      const fraction = unit === 'in' ? [`${formatLength(fence, unit, job.csvStyle?.decimalMark)}"`] : [];
      const action = [index + 1, pattern.count, number, take, wayOf(along), yesOrNo(trimming), inUnit(fence, unit)];
      for (const { band, comesOff, remains } of cuts) {
        const corners = [band.x, band.y, band.x + band.length, band.y + band.width].map((at) => inUnit(at, unit));
        const sides = [comesOff, remains].map((side) => outcomeName(job, pattern, side));
        yield [++made, ...action, ...fraction, ...corners, unit, ...sides];
      }
    }
  }
}
