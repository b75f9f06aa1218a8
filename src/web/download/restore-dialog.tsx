import type { VNode } from 'preact';
import { counted } from '../../write/phrases.js';
import { Dialog } from '../controls/dialog.js';
import { jobsIn } from '../shop/records.js';
import { records } from '../state/records.js';
import { backupToRestore, downloadBackup, restore } from './backup.js';

export function RestoreDialog(): VNode | null {
  const backup = backupToRestore.value;
  if (!backup) return null;
  const [theirs, ours] = [backup, records.value].map((each) => counted(jobsIn(each).length, 'job'));
  const close = (): void => {
    backupToRestore.value = undefined;
  };
  return (
    <Dialog title="Restore this backup?" look="small" onClose={close}>
      <p>
        Its {theirs}, rack and prices take the place of the {ours}, rack and prices in this browser.
      </p>
      <div class="row">
        <button type="button" class="button" onClick={downloadBackup}>
          Back up my present work first
        </button>
        <button type="button" class="button primary" onClick={() => restore(backup)}>
          Replace my work
        </button>
      </div>
    </Dialog>
  );
}
