import type { VNode } from 'preact';
import { Note } from '../controls/note.js';
import { inPageWords } from '../job/page-words.js';
import { jobPlan, planFault } from '../state/result.js';
import { search } from '../state/search.js';
import { SearchStatus } from './search-status.js';

export function NoPlan(): VNode {
  if (planFault.value && !search.value) return <Note tone="error">{inPageWords(planFault.value.message)}</Note>;
  return (
    <section class="card no-plan">
      <h2>{search.value ? 'Planning' : jobPlan.value ? 'Opening the plan…' : 'No plan yet'}</h2>
      {search.value && <SearchStatus />}
      {!search.value && !jobPlan.value && (
        <p class="muted">
          Enter your parts and stock under <a href="#parts">Parts</a>, then press Make plan.
        </p>
      )}
    </section>
  );
}
