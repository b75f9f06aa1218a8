import type { Job } from '../../model/job.js';
import type { Pattern } from '../../model/plan.js';
import { stepWords, wayOf } from '../../saw/describe-step.js';
import type { Step } from '../../saw/step.js';
import type { Drawing } from '../drawing/draw-pattern.js';
import type { Listing } from '../drawing/listing.js';
import { LONGEST, shown } from '../drawing/type.js';
import { counted } from '../phrases.js';

/** The steps of a pattern in sawing order, numbered as on its drawing. */
export function cutList(job: Job, pattern: Pattern, steps: readonly Step[], drawing: Drawing): Listing {
  const rows = steps.map((step) => {
    const { take, size, fence, result } = stepWords(job, pattern, step);
    const outcome = shown(result, LONGEST.sentence);
    const way = wayOf(step.along);
    return { cells: [String(step.number), take, size, way, fence, step.trimming ? `trim ${outcome}` : outcome] };
  });
  const unmarked = Object.entries({ step: drawing.unnumbered, piece: drawing.unlettered })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun));
  return {
    title: 'Steps',
    note: unmarked.length > 0 ? `No room on the drawing to mark ${unmarked.join(' and ')}.` : undefined,
    columns: [
      { heading: 'Step', right: true, bold: true },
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
