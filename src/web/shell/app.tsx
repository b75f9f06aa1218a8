import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { BLANK_DRAFT, isBlank } from '../job/draft.js';
import { PlanView } from '../result/plan-view.js';
import { view } from '../state/view.js';
import { draft, result } from '../state/work.js';
import { hindrance, unsaved } from '../storage/keep-work.js';
import { JobView } from './job-view.js';
import { StorageNotice, Toast } from './notices.js';
import { TopBar } from './top-bar.js';

/** The welcome stays while the user types the first rows, as the page would otherwise jump under their hands. */
function useWelcome(): boolean {
  const began = useRef(false);
  const { order } = draft.value;
  began.current = isBlank(order) || (began.current && order.file === BLANK_DRAFT.order.file && view.value === 'job');
  return began.current && result.value === undefined;
}

export function App(): VNode {
  const main = useRef<HTMLElement>(null);
  const welcome = useWelcome();
  useLayoutEffect(() => {
    scrollTo(0, 0);
    // The control that changed the view may be gone with it.
    if (document.activeElement === document.body && view.value === 'plan') main.current?.focus({ preventScroll: true });
  }, [view.value]);
  return (
    <>
      <TopBar />
      <main ref={main} class="stack" tabIndex={-1}>
        <StorageNotice />
        {view.value === 'job' ? <JobView welcome={welcome} /> : <PlanView />}
        <Toast />
      </main>
      <footer class="hint">
        {hindrance.value ? 'Not stored.' : unsaved.value ? 'Storing…' : 'Stored in this browser.'} Your lists and plans
        are never sent anywhere.
      </footer>
    </>
  );
}
