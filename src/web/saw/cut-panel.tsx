import type { VNode } from 'preact';
import { formatSize } from '../../model/geometry.js';
import { grouped } from '../../model/grouped.js';
import type { NumberedPlate } from '../../model/layouts.js';
import { formatLength } from '../../model/length.js';
import type { Plan } from '../../model/plan.js';
import { edgeName, stepWords } from '../../saw/describe-step.js';
import { PLATE_LABEL, type Step } from '../../saw/step.js';
import { patternNoun } from '../../write/stock-words.js';

interface CutPanelProps {
  readonly plan: Plan;
  readonly book: readonly NumberedPlate[];
  readonly step: Step;
  /** Which of the step's equal cuts, from 0. */
  readonly nth: number;
}

const GUIDES: Readonly<Record<Step['guide'], (edge: string) => string>> = {
  fence: (edge) => `Fence, against the ${edge} edge`,
  mark: (edge) => `Measure from the ${edge} edge, and mark`,
  free: (edge) => `No fence: trim off the ${edge} edge`,
};

/** One cut in words, to be read at arm's length. */
export function CutPanel({ plan: { job, patterns }, book, step, nth }: CutPanelProps): VNode {
  const cut = step.cuts[nth];
  const words = book.map(({ number, pattern }) => ({
    number,
    ...stepWords(job, patterns[pattern], { ...step, cuts: [cut] }),
  }));
  const noun = patternNoun(job, patterns[book[0].pattern]);
  // The plates of a book are cut alike, but their parts may have other names.
  const results = grouped(words, ({ result }) => result);
  const setting = formatLength(step.distance, job.unit);
  const repeat = step.cuts.length > 1 ? `, ${nth + 1} of ${step.cuts.length}` : '';
  return (
    <div class="cut-panel" aria-live="polite" aria-atomic="true">
      <p class="way">
        <span class="step-number">Step {step.number}</span> {words[0].way}
        {repeat}
      </p>
      <p class={`fence-setting ${step.guide}`}>
        <span class="muted">{GUIDES[step.guide](edgeName(step))}</span>{' '}
        <strong style={{ '--characters': Math.max(5, setting.length) }}>
          {step.distance === 0 ? 'Skim' : setting}
          {step.distance > 0 && <small> {job.unit}</small>}
        </strong>
      </p>
      <dl>
        <dt>Take</dt>
        <dd>{`${step.take === PLATE_LABEL ? `the ${noun}` : `piece ${step.take}`}, ${formatSize(cut.piece, job.unit)}`}</dd>
        <dt>Gives</dt>
        <dd>
          {results.map((same) => (
            <p key={same[0].number}>
              {results.length > 1 && (
                <span class="muted">
                  {noun} {same.map(({ number }) => number).join(', ')}:{' '}
                </span>
              )}
              {same[0].result}
            </p>
          ))}
        </dd>
      </dl>
    </div>
  );
}
