import { layoutOf } from '../../model/layouts.js';
import { formatLength, inUnit } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { edgeName, outcomeName, wayOf } from '../../saw/describe-step.js';
import { sawSteps } from '../../saw/saw-steps.js';
import { PLATE_LABEL } from '../../saw/step.js';
import { patternNoun } from '../stock-words.js';
import { type Cell, type Spreadsheet, yesOrNo } from './spreadsheet.js';

/** One row a cut, in sawing order. The rows are made as they are read, since one plate can need 250,000. */
export function cutsSpreadsheet(plan: Plan): Spreadsheet {
  const fraction = plan.job.unit === 'in' ? ['fence_fraction'] : [];
  const action = ['cut', 'pattern', 'plates', 'step', 'take', 'way', 'trim', 'fence', ...fraction];
  const result = ['x1', 'y1', 'x2', 'y2', 'unit', 'comes_off', 'remains'];
  return { headings: [...action, ...result, 'from', 'mark', 'layout'], rows: cutRows(plan) };
}

function* cutRows(plan: Plan): Generator<Cell[]> {
  const { job, patterns } = plan;
  const { unit } = job;
  for (const [index, pattern] of patterns.entries()) {
    let made = 0;
    for (const step of sawSteps(job, pattern)) {
      const { number, take, along, trimming, guide, distance, cuts } = step;
      const [fence, mark] = ['fence', 'mark'].map((each) => (guide === each ? inUnit(distance, unit) : undefined));
      // The inch mark keeps a spreadsheet from reading 1/2 as a date.
      const inches = fence === undefined ? '' : `${formatLength(distance, unit, job.csvStyle?.decimalMark)}"`;
      const action = [
        index + 1,
        pattern.count,
        number,
        take === PLATE_LABEL ? patternNoun(job, pattern) : take,
        wayOf(along),
        yesOrNo(trimming),
        fence,
      ];
      const [fraction, last] = [unit === 'in' ? [inches] : [], [edgeName(step), mark, layoutOf(plan, index).number]];
      for (const { band, comesOff, remains } of cuts) {
        const corners = [band.x, band.y, band.x + band.length, band.y + band.width].map((at) => inUnit(at, unit));
        const sides = [comesOff, remains].map((side) => outcomeName(job, pattern, side));
        yield [++made, ...action, ...fraction, ...corners, unit, ...sides, ...last];
      }
    }
  }
}
