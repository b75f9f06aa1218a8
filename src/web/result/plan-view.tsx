import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Plan } from '../../model/plan.js';
import { Note } from '../controls/note.js';
import { inPageWords } from '../job/page-words.js';
import { Warnings } from '../lists/list-messages.js';
import { review } from '../state/review.js';
import { search, startPlanning } from '../state/search.js';
import { outOfDate, result } from '../state/work.js';
import { LeftOut } from './left-out.js';
import { PartList } from './part-list.js';
import { PatternList } from './pattern-list.js';
import { chosenPart, stopPointing } from './pointing.js';
import { ReportCards } from './report-cards.js';
import { SearchStatus } from './search-status.js';
import { Summary } from './summary.js';

function NoPlan(): VNode {
  return (
    <section class="card no-plan">
      <h2>{search.value ? 'Planning' : 'No plan yet'}</h2>
      {search.value ? (
        <SearchStatus />
      ) : (
        <p class="muted">
          Enter your parts and stock under <a href="#job">Job</a>, then press Make plan.
        </p>
      )}
    </section>
  );
}

/** What the reader doubted stays on the Job view; the plan says that it is there. */
function ReadingDoubts(): VNode | null {
  const read = review.value;
  const doubts = read ? [...read.order.warnings, ...read.stock.warnings, ...read.warnings] : [];
  const skipped = read ? read.order.skipped.length + read.stock.skipped.length : 0;
  if (doubts.length === 0 && skipped === 0) return null;
  const remarks = [doubts.length > 0 && 'warnings', skipped > 0 && 'skipped rows'].filter(Boolean).join(' and ');
  return (
    <Note tone="info">
      <p>
        Your lists have {remarks}. Look at them under <a href="#job">Job</a> before you cut.
      </p>
    </Note>
  );
}

function Details({ plan }: { plan: Plan }): VNode {
  const [tab, setTab] = useState<'patterns' | 'totals'>('patterns');
  const choice = (name: typeof tab, label: string): VNode => (
    <button type="button" aria-pressed={tab === name} onClick={() => setTab(name)}>
      {label}
    </button>
  );
  useEffect(
    () => () => {
      chosenPart.value = undefined;
      stopPointing();
    },
    [],
  );
  return (
    <>
      <div class="switch">
        {choice('patterns', 'Patterns')}
        {choice('totals', 'Materials and costs')}
      </div>
      {tab === 'totals' ? (
        <ReportCards plan={plan} />
      ) : (
        <div class="with-sidebar">
          <PatternList plan={plan} />
          <PartList plan={plan} />
        </div>
      )}
    </>
  );
}

export function PlanView(): VNode {
  if (!result.value || search.value?.hasPlan === false) return <NoPlan />;
  const { plan } = result.value;
  return (
    <div class={`stack ${outOfDate.value ? 'stale' : ''}`}>
      {outOfDate.value && (
        <Note tone="warning">
          <p>
            <strong>This plan is out of date.</strong> The job has changed since it was made.{' '}
            <button type="button" class="link" onClick={startPlanning}>
              Update the plan
            </button>
          </p>
        </Note>
      )}
      <LeftOut plan={plan} />
      <Summary plan={plan} />
      <Warnings warnings={plan.warnings.map(inPageWords)} />
      {!outOfDate.value && <ReadingDoubts />}
      {plan.patterns.length > 0 && <Details key={result.value.basis} plan={plan} />}
    </div>
  );
}
