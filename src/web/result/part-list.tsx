import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { formatSize } from '../../model/geometry.js';
import type { Plan } from '../../model/plan.js';
import { copiesMade } from '../../model/totals.js';
import { finishedPhrase, matchPhrase, partName } from '../../write/drawing/part-words.js';
import { usePage } from '../controls/paged.js';
import { usePartSearch } from '../controls/part-search.js';
import { chosenPart, litPart, pointAt, stopPointing } from './pointing.js';

const PARTS_ON_PAGE = 100;
/** A list longer than this gets a search field. */
const EASY_TO_SCAN = 30;

export function PartList({ plan }: { plan: Plan }): VNode {
  const { job } = plan;
  const { isFound, field } = usePartSearch(job);
  const { ordered, extra } = useMemo(() => copiesMade(plan), [plan]);
  const found = useMemo(() => [...job.parts.keys()].filter(isFound), [job, isFound]);
  const { shown, pager } = usePage(found, PARTS_ON_PAGE, 'parts');
  const choose = (index: number): void => {
    chosenPart.value = chosenPart.value === index ? undefined : index;
    document.getElementById('patterns-title')?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <section class="card part-list" aria-labelledby="part-list-title">
      <div>
        <h2 id="part-list-title">Parts</h2>
        <p class="hint">Point at one to light it up; click it to see only its patterns.</p>
      </div>
      {job.parts.length > EASY_TO_SCAN && field}
      <ul onPointerOver={pointAt} onPointerLeave={stopPointing} onFocusIn={pointAt} onFocusOut={stopPointing}>
        {shown.map((index) => {
          const part = job.parts[index];
          const notes = [
            matchPhrase(job, index),
            finishedPhrase(part, job.unit),
            part.earlier && `${part.earlier.cut} cut before`,
            ordered[index] < part.quantity && `${part.quantity - ordered[index]} left out`,
            extra[index] > 0 && `and ${extra[index]} extra`,
          ].filter(Boolean);
          return (
            <li key={index}>
              <button
                type="button"
                class={litPart.value === index ? 'lit' : undefined}
                data-part={index}
                aria-pressed={chosenPart.value === index}
                onClick={() => choose(index)}
              >
                <span class="hint">{index + 1}</span>
                <span class="part-name">{partName(job, index)}</span>
                <span class="muted">{formatSize(part, job.unit)}</span>
                <strong>×{ordered[index]}</strong>
                {notes.length > 0 && <span class="hint part-note">{notes.join(', ')}</span>}
              </button>
            </li>
          );
        })}
      </ul>
      {pager}
    </section>
  );
}
