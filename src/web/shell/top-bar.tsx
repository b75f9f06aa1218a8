import type { VNode } from 'preact';
import { FileButton } from '../controls/file-button.js';
import { Icon } from '../controls/icon.js';
import iconUrl from '../icon.svg';
import { startBlankJob } from '../state/new-job.js';
import { openFile } from '../state/open.js';
import { search, startPlanning, stopPlanning } from '../state/search.js';
import { view } from '../state/view.js';
import { outOfDate, result } from '../state/work.js';
import { UndoButtons } from './undo-buttons.js';

function PlanButton(): VNode {
  const running = search.value !== undefined;
  const settled = view.value === 'plan' && result.value !== undefined && !outOfDate.value;
  const press = ({ detail: clicks }: MouseEvent): void => {
    // A double click must not stop the search that its first half began.
    if (clicks > 1) return;
    if (running) stopPlanning();
    else void startPlanning();
  };
  return (
    <button type="button" class={`button go ${running || settled ? '' : 'primary'}`} onClick={press}>
      {running && <Icon name="stop" />}
      {running ? 'Stop' : result.value ? 'Plan again' : 'Make plan'}
    </button>
  );
}

export function TopBar(): VNode {
  const state = search.value ? 'searching' : outOfDate.value ? 'out of date' : undefined;
  return (
    <header class="top-bar">
      <h1>
        <img src={iconUrl} alt="" width="28" height="28" /> Platecut
      </h1>
      <nav aria-label="Views">
        <a href="#job" aria-current={view.value === 'job' && 'page'}>
          Job
        </a>
        <a href="#plan" aria-current={view.value === 'plan' && 'page'}>
          Plan {state && <span class={search.value ? 'badge' : 'badge warning'}>{state}</span>}
        </a>
      </nav>
      <div class="row tools">
        <UndoButtons />
        <button type="button" class="button quiet" onClick={startBlankJob}>
          New job
        </button>
        <FileButton look="button quiet" label="Open plan" accept=".json" onFile={(file) => openFile(file, 'order')}>
          Open plan
        </FileButton>
      </div>
      <PlanButton />
    </header>
  );
}
