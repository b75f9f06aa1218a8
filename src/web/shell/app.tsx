import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { RestoreDialog } from '../download/restore-dialog.js';
import { JobsView } from '../job-list/jobs-view.js';
import { ArrivalDialog } from '../lists/arrival-dialog.js';
import { RackView } from '../rack/rack-view.js';
import { PlanView } from '../result/plan-view.js';
import { SawView } from '../saw/saw-view.js';
import { isUnnamed } from '../shop/new-job.js';
import { openJobId } from '../state/records.js';
import { type View, view } from '../state/view.js';
import { job } from '../state/work.js';
import { hindrance, unsaved } from '../storage/keep-work.js';
import { StorageNotice, Toast } from './notices.js';
import { PartsView } from './parts-view.js';
import { TopBar } from './top-bar.js';

const CONTENT: Readonly<Record<View, () => VNode>> = {
  jobs: JobsView,
  parts: PartsView,
  plan: PlanView,
  saw: SawView,
  rack: RackView,
};

export function App(): VNode {
  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    // The control that changed the view may be gone with it.
    if (document.activeElement === document.body && view.value !== 'parts')
      main.current?.focus({ preventScroll: true });
  }, [view.value]);
  const { name } = job.value;
  useLayoutEffect(() => {
    document.title = isUnnamed(name) ? 'Platecut' : `${name} · Platecut`;
  }, [name]);
  const Content = CONTENT[view.value];
  return (
    <div class={`page at-${view.value}`}>
      <TopBar />
      <main ref={main} class="stack" tabIndex={-1}>
        <StorageNotice />
        <Content key={view.value === 'jobs' || openJobId.value} />
        <ArrivalDialog />
        <RestoreDialog />
        <Toast />
      </main>
      <footer class="hint">
        {hindrance.value ? 'Not stored.' : unsaved.value ? 'Storing…' : 'Stored in this browser.'} Your lists and plans
        are never sent anywhere.
      </footer>
    </div>
  );
}
