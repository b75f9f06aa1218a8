import type { VNode } from 'preact';
import { Icon } from '../controls/icon.js';
import { Note } from '../controls/note.js';
import { jobKey, planKey } from '../shop/records.js';
import { openJob } from '../state/jobs.js';
import { records } from '../state/records.js';
import { editJob, job } from '../state/work.js';

export function JoinedNote(): VNode | null {
  const { joinedIn = '' } = job.value;
  const joint = records.value[jobKey(joinedIn)];
  if (!joint) return null;
  return (
    <Note tone="warning">
      <p>
        This job is planned with others in{' '}
        <button
          type="button"
          class="link"
          onClick={() => openJob({ id: joinedIn, plan: records.value[planKey(joinedIn)] })}
        >
          {joint.name}
        </button>
        . Change and cut it there, or its parts are made twice.
      </p>
    </Note>
  );
}

/** The open job's name, to change in place. */
export function JobHeading(): VNode {
  const { name } = job.value;
  return (
    <>
      <label class="job-name">
        <input
          type="text"
          aria-label="Job name"
          autocomplete="off"
          placeholder="Name this job"
          maxLength={120}
          value={name}
          onInput={(event) => editJob({ name: event.currentTarget.value }, 'name')}
        />
        <Icon name="pencil" />
      </label>
      <JoinedNote />
    </>
  );
}
