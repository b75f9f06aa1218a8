import type { VNode } from 'preact';
import { formatSize } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import { formatLength } from '../../model/length.js';
import type { Pattern } from '../../model/plan.js';
import { stepWords } from '../../saw/describe-step.js';
import { PLATE_LABEL, type Step } from '../../saw/step.js';

interface CutPanelProps {
  readonly job: Job;
  readonly pattern: Pattern;
  readonly step: Step;
  /** Which of the step's equal cuts, from 0. */
  readonly nth: number;
}

/** One cut in words, to be read at arm's length. */
export function CutPanel({ job, pattern, step, nth }: CutPanelProps): VNode {
  const cut = step.cuts[nth];
  const { way, result } = stepWords(job, pattern, { ...step, cuts: [cut] });
  const setting = formatLength(step.fence, job.unit);
  const repeat = step.cuts.length > 1 ? `, ${nth + 1} of ${step.cuts.length} at this setting` : '';
  return (
    <div class="cut-panel" aria-live="polite" aria-atomic="true">
      <p class="way">
        <span class="step-number">{step.number}</span> {way}
        {repeat}
      </p>
      <p class="fence-setting">
        <span class="muted">{step.fence === 0 ? 'No fence setting' : 'Set the fence to'}</span>{' '}
        <strong style={{ '--characters': Math.max(5, setting.length) }}>
          {step.fence === 0 ? 'Skim' : setting}
          {step.fence > 0 && <small> {job.unit}</small>}
        </strong>
      </p>
      <dl>
        <dt>Take</dt>
        <dd>{`${step.take === PLATE_LABEL ? 'the plate' : `piece ${step.take}`}, ${formatSize(cut.piece, job.unit)}`}</dd>
        <dt>Gives</dt>
        <dd>{result}</dd>
      </dl>
    </div>
  );
}
