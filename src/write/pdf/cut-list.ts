import type { Job } from '../../model/job.js';
import type { Pattern } from '../../model/plan.js';
import { stepWords, wayOf } from '../../saw/describe-step.js';
import type { Step } from '../../saw/step.js';
import type { Drawing } from '../drawing/draw-pattern.js';
import type { Table } from '../drawing/table.js';
import { oneLine } from '../drawing/type.js';
import { counted } from '../phrases.js';

/** Characters of what comes off in one step. The names in it are the user's, and may be of any length. */
const LONGEST_RESULT = 600;

/** The steps of a pattern in sawing order, numbered as on its drawing. */
export function cutList(job: Job, pattern: Pattern, steps: readonly Step[], { unnumbered }: Drawing): Table {
  const rows = steps.map((step) => {
    const { take, size, fence, result } = stepWords(job, pattern, step);
    const outcome = oneLine(result.length > LONGEST_RESULT ? `${result.slice(0, LONGEST_RESULT)}…` : result);
    const way = wayOf(step.along);
    return { cells: [String(step.number), take, size, way, fence, step.trimming ? `trim ${outcome}` : outcome] };
  });
  return {
    title: 'Cuts',
    note: unnumbered > 0 ? `No room to number ${counted(unnumbered, 'step')} on the drawing.` : undefined,
    columns: [
      { heading: 'Cut', right: true, bold: true },
      { heading: 'Take', bold: true },
      { heading: '' },
      { heading: 'Way' },
      { heading: 'Fence', right: true, bold: true },
      { heading: 'Comes off', wraps: true },
    ],
    rows,
    size: 8,
    ticks: true,
  };
}
