import type { VNode } from 'preact';
import { Icon, type IconName } from '../controls/icon.js';
import iconUrl from '../icon.svg';
import { update } from '../offline/install.js';
import { isFinished } from '../shop/job-plan.js';
import { isBegun } from '../shop/records.js';
import { startBlankJob } from '../state/jobs.js';
import { jobPlan, outOfDate } from '../state/result.js';
import { search, startPlanning, stopPlanning } from '../state/search.js';
import { VIEWS, type View, view } from '../state/view.js';
import { job } from '../state/work.js';
import { UndoButtons } from './undo-buttons.js';

const ICONS: Readonly<Record<View, IconName>> = {
  jobs: 'open',
  parts: 'list',
  plan: 'plan',
  saw: 'steps',
  rack: 'rack',
};

function PlanButton(): VNode {
  const [running, plan] = [search.value !== undefined, jobPlan.value];
  const isDone = plan !== undefined && isFinished(job.value, plan);
  const isNext = !running && (plan ? outOfDate.value : view.value !== 'jobs');
  const press = ({ detail: clicks }: MouseEvent): void => {
    // A double click must not stop the search that its first half began.
    if (clicks > 1 || isDone) return;
    if (running) stopPlanning();
    else void startPlanning();
  };
  return (
    <button type="button" class={`button go ${isNext ? 'primary' : ''}`} aria-disabled={isDone} onClick={press}>
      {running && <Icon name="stop" />}
      {running ? 'Stop' : isBegun(plan) ? 'Plan the rest' : plan ? 'Plan again' : 'Make plan'}
    </button>
  );
}

export function TopBar(): VNode {
  const state = search.value ? 'searching' : outOfDate.value ? 'out of date' : undefined;
  return (
    <header class="top-bar">
      <h1>
        <img src={iconUrl} alt="" width="28" height="28" /> <span>Platecut</span>
      </h1>
      <nav aria-label="Views">
        {(Object.keys(VIEWS) as View[]).map((name) => (
          <a key={name} href={`#${name}`} aria-current={view.value === name && 'page'}>
            <Icon name={ICONS[name]} />
            {VIEWS[name]}{' '}
            {name === 'plan' && state && <span class={search.value ? 'badge' : 'badge warning'}>{state}</span>}
            {name === 'jobs' && update.value && <span class="badge">update</span>}
          </a>
        ))}
      </nav>
      <div class="row tools">
        <UndoButtons />
        <button type="button" class="button quiet" onClick={startBlankJob}>
          New job
        </button>
      </div>
      <PlanButton />
    </header>
  );
}
