import type { VNode } from 'preact';
import { FileButton } from '../controls/file-button.js';
import { Icon } from '../controls/icon.js';
import { downloadBackup, openBackup } from '../download/backup.js';
import { askForLastingStorage, lasting } from '../storage/room.js';

export function BackupCard(): VNode {
  return (
    <section class="card" aria-labelledby="backup-title">
      <div>
        <h2 id="backup-title">Backup</h2>
        <p class="muted">One file holds all jobs, the rack and your prices. It also takes them to another computer.</p>
      </div>
      <div class="row">
        <button type="button" class="button" onClick={downloadBackup}>
          <Icon name="download" /> Back up
        </button>
        <FileButton look="button" label="Restore" accept=".json" onFile={openBackup}>
          <Icon name="open" /> Restore
        </FileButton>
      </div>
      {lasting.value ? (
        <p class="hint">The browser keeps your work until you clear this site’s data.</p>
      ) : (
        <p class="hint">
          The browser may clear your work when it runs short of space, so back up often.{' '}
          <button type="button" class="link" onClick={askForLastingStorage}>
            Ask it to keep the work
          </button>
        </p>
      )}
    </section>
  );
}
