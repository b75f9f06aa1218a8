import { signal } from '@preact/signals';
import { LIMITS } from '../../model/limits.js';
import { localDate } from '../../write/pdf/paper.js';
import { counted } from '../../write/phrases.js';
import { newJobId } from '../shop/new-job.js';
import { jobsIn, keysOf, patchTo, type Records } from '../shop/records.js';
import { attempt, notice } from '../state/notice.js';
import { bytesOf } from '../state/open.js';
import { change, records } from '../state/records.js';
import { showView } from '../state/view.js';
import { backupText, readBackup } from '../storage/backup-file.js';
import { saveFile } from './save-file.js';

/** A backup that waits for the user's word, as it would replace work. */
export const backupToRestore = signal<Records | undefined>();

export function downloadBackup(): Promise<void> {
  const today = localDate(new Date());
  return attempt(async () => saveFile(`platecut-backup-${today}.json`, backupText(records.value)));
}

export function openBackup(file: File): Promise<void> {
  return attempt(async () => {
    const backup = readBackup(new TextDecoder().decode(await bytesOf(file, 2 * LIMITS.planBytes)), file.name);
    if (keysOf(records.value).length === 0) restore(backup);
    else backupToRestore.value = backup;
  });
}

export function restore(backup: Records): void {
  const jobs = jobsIn(backup);
  backupToRestore.value = undefined;
  change(patchTo(backup, keysOf({ ...records.value, ...backup })), {
    name: 'restoring the backup',
    open: jobs[0]?.id ?? newJobId(),
  });
  showView('jobs');
  notice.value = { tone: 'info', text: `Restored: ${counted(jobs.length, 'job')}, the rack and your prices.` };
}
