import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { Note } from '../controls/note.js';
import { downloadBackup } from '../download/backup.js';
import { notice } from '../state/notice.js';
import {
  exchangeInTurn,
  type Hindrance,
  hindrance,
  overwriteStoredWork,
  reloadStoredWork,
} from '../storage/keep-work.js';
import { nearlyFull } from '../storage/room.js';

const HINDRANCES: Readonly<Record<Hindrance, string>> = {
  newer:
    'This browser holds work from a newer version of Platecut. It is left as it is, so what you do here is not stored.',
  damaged:
    'The work that this browser holds could not all be read. It is left as it is, so what you do here is not stored.',
  'other-tab': 'Another tab changed the same work at the same moment, so what you do here is not stored.',
  full: 'The browser’s storage is full, so your latest changes are only in this tab. Back them up, and delete old jobs.',
  refused: 'This browser refuses to store your work, so closing this tab will lose it. Back it up before you do.',
};
const NEARLY_FULL = 'The browser’s storage is nearly full. Back up your work, and delete old jobs.';

/** Plain news goes by itself after this long; warnings and errors wait to be dismissed. */
const NEWS_MS = 10_000;

export function StorageNotice(): VNode {
  const cause = hindrance.value;
  const link = (text: string, action: () => void): VNode => (
    <button type="button" class="link" onClick={action}>
      {text}
    </button>
  );
  const mayPass = cause === 'full' || cause === 'refused';
  return (
    <div role="alert" class="storage-notice">
      {(cause || nearlyFull.value) && (
        <Note tone={cause ? 'error' : 'warning'}>
          <p>{cause ? HINDRANCES[cause] : NEARLY_FULL}</p>
          <p class="row links">
            {link('Download a backup', downloadBackup)}
            {mayPass && link('Try again', () => exchangeInTurn(undefined))}
            {cause === 'other-tab' && link('Load the stored work', reloadStoredWork)}
            {cause && !mayPass && link('Replace the stored work with this', overwriteStoredWork)}
          </p>
        </Note>
      )}
    </div>
  );
}

export function Toast(): VNode {
  const shown = notice.value;
  const dismiss = (): void => {
    notice.value = undefined;
  };
  useEffect(() => {
    const timer = shown?.tone === 'info' ? setTimeout(dismiss, NEWS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [shown]);
  return (
    <div role="alert" class="toast">
      {shown && (
        <Note tone={shown.tone}>
          <p>{shown.text}</p>
          <button type="button" class="dismiss" aria-label="Dismiss" onClick={dismiss}>
            <Icon name="close" />
          </button>
        </Note>
      )}
    </div>
  );
}
