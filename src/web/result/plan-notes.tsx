import type { ComponentChildren, VNode } from 'preact';
import { counted, purchasePhrase } from '../../write/phrases.js';
import { Note, type Tone } from '../controls/note.js';
import { listBasis } from '../job/draft.js';
import { isBegun, total } from '../shop/records.js';
import { isMidPlate } from '../state/cutting.js';
import { outOfDate, type Result } from '../state/result.js';
import { gone } from '../state/review.js';
import { search, startPlanning } from '../state/search.js';
import { jobDraft } from '../state/work.js';

/** The weightiest reason to plan again, if there is one. */
function reasonOf(result: Result): readonly [Tone, ComponentChildren] | undefined {
  const { plan, spoilt, cut, cutShort, stockBasis, leftOut } = result;
  const said = (headline: string, more: string): ComponentChildren => (
    <>
      <strong>{headline}</strong> {more}
    </>
  );
  const lacking = gone.value.map((plates) => purchasePhrase(plan.job, plates)).join('; ');
  const lacks = lacking && `The stock lacks ${lacking}.`;
  if (outOfDate.value)
    return ['warning', said('This plan is out of date.', `The job has changed since it was made. ${lacks}`)];
  if (lacks) return ['warning', said('Stock that this plan needs has gone.', lacks)];
  if (total(spoilt) > 0)
    return ['warning', said(`${counted(total(spoilt), 'part')} spoilt.`, 'No new copy is planned yet.')];
  if (cutShort && total(cut) === 0)
    return ['warning', said('The search was stopped early.', 'A full one may find a better plan.')];
  if (stockBasis !== listBasis(jobDraft.value.stock) && (total(cut) === 0 || leftOut > 0))
    return ['info', 'The stock has changed since this plan was made. The plates that it needs are still there.'];
  return undefined;
}

export function PlanNotes({ result }: { result: Result }): VNode | null {
  const reason = search.value?.hasPlan ? undefined : reasonOf(result);
  if (!reason) return null;
  return (
    <Note tone={reason[0]}>
      <p>
        {reason[1]}{' '}
        {isMidPlate.value ? (
          'Finish what is on the saw, then plan the rest.'
        ) : (
          <button type="button" class="link" onClick={startPlanning}>
            {isBegun(result) ? 'Plan what is left' : outOfDate.value ? 'Update the plan' : 'Search again'}
          </button>
        )}
      </p>
    </Note>
  );
}
