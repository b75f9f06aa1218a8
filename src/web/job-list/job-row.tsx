import type { VNode } from 'preact';
import { counted } from '../../write/phrases.js';
import { Icon } from '../controls/icon.js';
import { basisOf } from '../job/draft.js';
import { isFinished, platesOfJob } from '../shop/job-plan.js';
import { jobKey, type ListedJob, total } from '../shop/records.js';
import { copyJob, deleteJob, openJob } from '../state/jobs.js';
import { openJobId, records } from '../state/records.js';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function stateOf(job: ListedJob): readonly [text: string, look: string] {
  const { plan, joinedIn = '' } = job;
  const joint = records.value[jobKey(joinedIn)];
  if (joint) return [`In “${joint.name}”`, 'plain'];
  if (!plan) return ['Not planned', 'plain'];
  const { cut, all } = platesOfJob(plan);
  const plates = counted(all, plan.noun ?? 'plate');
  if (isFinished(job, plan)) return [`Done, ${plates}`, 'done'];
  if (plan.basis !== basisOf(job)) return ['Plan out of date', 'warning'];
  if (total(plan.spoilt) > 0) return [`${counted(total(plan.spoilt), 'part')} spoilt`, 'warning'];
  if (cut === all && plan.leftOut > 0) return [`${counted(plan.leftOut, 'part')} left out`, 'warning'];
  return [cut > 0 ? `${cut} of ${plates} cut` : `Planned, ${plates}`, ''];
}

interface JobRowProps {
  readonly job: ListedJob;
  readonly chosen: boolean;
  onChoose(chosen: boolean): void;
}

export function JobRow({ job, chosen, onChoose }: JobRowProps): VNode {
  const name = job.name || 'Unnamed job';
  const [state, look] = stateOf(job);
  const rows = job.order.rows.filter(({ cells }) => cells.some(Boolean)).length;
  return (
    <li aria-current={job.id === openJobId.value}>
      <label class="tick">
        <input
          type="checkbox"
          aria-label={`Select ${name}`}
          checked={chosen}
          onChange={(event) => onChoose(event.currentTarget.checked)}
        />
      </label>
      <div class="job-title">
        <button type="button" aria-label={`Open ${name}`} onClick={() => openJob(job)}>
          {name}
        </button>
        <span class="hint">
          {counted(rows, 'row')} · {WHEN.format(job.changed)}
        </span>
      </div>
      <span class={`badge ${look}`}>{state}</span>
      <div class="row">
        <button type="button" class="button quiet" aria-label={`Copy ${name}`} onClick={() => copyJob(job)}>
          <Icon name="copy" /> <span class="roomy">Copy</span>
        </button>
        <button type="button" class="button quiet" aria-label={`Delete ${name}`} onClick={() => deleteJob(job)}>
          <Icon name="bin" /> <span class="roomy">Delete</span>
        </button>
      </div>
    </li>
  );
}
