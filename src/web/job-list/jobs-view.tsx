import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted } from '../../write/phrases.js';
import { FileButton } from '../controls/file-button.js';
import { Icon } from '../controls/icon.js';
import { usePage } from '../controls/paged.js';
import { EXAMPLES } from '../job/examples.js';
import { OfflineCard } from '../offline/offline-card.js';
import { jobsIn } from '../shop/records.js';
import { planExample, planTogether } from '../state/jobs.js';
import { openFiles } from '../state/open.js';
import { records } from '../state/records.js';
import { BackupCard } from './backup-card.js';
import { JobRow } from './job-row.js';

const JOBS_ON_PAGE = 20;
/** A list longer than this gets a search field. */
const EASY_TO_SCAN = 10;

export function JobsView(): VNode {
  const jobs = jobsIn(records.value);
  const [sought, setSought] = useState('');
  const [ticked, setTicked] = useState<readonly string[]>([]);
  const found = jobs.filter(({ name }) => name.toLowerCase().includes(sought.trim().toLowerCase()));
  const { shown, pager } = usePage(found, JOBS_ON_PAGE, 'jobs');
  const chosen = ticked.flatMap((id) => jobs.find((job) => job.id === id) ?? []);
  return (
    <div class="with-sidebar">
      <section class="card" aria-labelledby="jobs-title">
        <div class="card-head">
          <div>
            <h2 id="jobs-title">Jobs</h2>
            <p class="muted">
              {jobs.length > 1
                ? `${counted(jobs.length, 'job')}. Tick several to cut them from the same plates.`
                : 'Every job that you begin is kept here.'}
            </p>
          </div>
          <div class="row">
            <FileButton look="button" label="Open plan" accept=".json" onFile={(file) => openFiles([file], 'order')}>
              <Icon name="open" /> Open plan
            </FileButton>
            {jobs.length > 1 && (
              <button
                type="button"
                class={chosen.length > 1 ? 'button primary' : 'button'}
                disabled={chosen.length < 2}
                onClick={() => planTogether(chosen)}
              >
                Plan together
              </button>
            )}
          </div>
        </div>
        {(jobs.length > EASY_TO_SCAN || sought) && (
          <input
            type="search"
            class="entry"
            aria-label="Find a job"
            placeholder="Find a job"
            value={sought}
            onInput={(event) => setSought(event.currentTarget.value)}
          />
        )}
        {shown.length > 0 && (
          <ul class="jobs" aria-label="Jobs">
            {shown.map((job) => (
              <JobRow
                key={job.id}
                job={job}
                chosen={ticked.includes(job.id)}
                onChoose={(on) => setTicked([...ticked.filter((id) => id !== job.id), ...(on ? [job.id] : [])])}
              />
            ))}
          </ul>
        )}
        {pager}
        <div class="row">
          <span class="hint">Examples</span>
          {EXAMPLES.map((example) => (
            <button key={example.title} type="button" class="chip" onClick={() => planExample(example)}>
              {example.title}
            </button>
          ))}
        </div>
      </section>
      <div class="stack">
        <BackupCard />
        <OfflineCard />
      </div>
    </div>
  );
}
