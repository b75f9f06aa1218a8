import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { layoutsOf } from '../../model/layouts.js';
import { planId } from '../../model/plan-id.js';
import { layoutTitle } from '../../write/layout-words.js';
import { useDialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import { JoinedNote } from '../job-list/job-heading.js';
import { CutProgress } from '../result/cut-progress.js';
import { NoPlan } from '../result/no-plan.js';
import { PlanNotes } from '../result/plan-notes.js';
import { beforeLastBook, platesCut } from '../shop/books.js';
import type { Place } from '../shop/records.js';
import { goTo, markCut, place } from '../state/cutting.js';
import { type Result, result } from '../state/result.js';
import { search } from '../state/search.js';
import { job } from '../state/work.js';
import { SawTable } from './saw-table.js';
import { SpoiltDialog } from './spoilt-dialog.js';

function keepScreenOn(): () => void {
  let lock: Promise<WakeLockSentinel | undefined> | undefined;
  // Only secure pages are offered the lock, and a browser may refuse it. It ends whenever the page is hidden.
  const ask = (): void => {
    if (!document.hidden) lock = navigator.wakeLock?.request('screen').catch(() => undefined);
  };
  ask();
  document.addEventListener('visibilitychange', ask);
  return () => {
    document.removeEventListener('visibilitychange', ask);
    void lock?.then((held) => held?.release());
  };
}

function SawHead({ shown, at }: { shown: Result; at: Place }): VNode {
  const { plan, cut } = shown;
  const layouts = layoutsOf(plan);
  const layout = layouts[at.layout];
  const spoilt = useDialog();
  return (
    <div class="saw-head">
      <p class="saw-job">
        <strong>{job.value.name}</strong> <span class="hint">plan {planId(plan)}</span>
      </p>
      <CutProgress plan={shown} />
      <select
        class="entry"
        aria-label="Pattern on the saw"
        value={at.layout}
        onChange={(event) => goTo(Number(event.currentTarget.value), 0)}
      >
        {layouts.map((each, index) => (
          <option key={each.number} value={index}>
            {`${layoutTitle(plan, each)}: ${platesCut(each, cut)} of ${each.plates} cut`}
          </option>
        ))}
      </select>
      <div class="row">
        <button
          type="button"
          class="button"
          title="The last plate or book of this pattern is not cut after all"
          disabled={platesCut(layout, cut) === 0}
          onClick={({ detail: clicks }) => clicks < 2 && markCut([layout], beforeLastBook(plan, layout, cut))}
        >
          <Icon name="undo" /> Not cut
        </button>
        <button type="button" class="button" onClick={spoilt.open}>
          <Icon name="warning" /> Spoilt part
        </button>
      </div>
      {spoilt.isOpen && <SpoiltDialog result={shown} layout={layout} onClose={spoilt.close} />}
    </div>
  );
}

/** The plan plate by plate and cut by cut. It waits for a search, as the plan must not change under the operator. */
export function SawView(): VNode {
  useEffect(keepScreenOn, []);
  const [shown, at] = [result.value, place.value];
  if (!shown || search.value) return <NoPlan />;
  return (
    <>
      <JoinedNote />
      <PlanNotes result={shown} />
      {at ? (
        <section class="card saw" aria-label="At the saw">
          <SawHead shown={shown} at={at} />
          <SawTable key={at.layout} result={shown} at={at} />
        </section>
      ) : (
        <section class="card no-plan">
          <h2>This plan has no plate to cut</h2>
        </section>
      )}
    </>
  );
}
