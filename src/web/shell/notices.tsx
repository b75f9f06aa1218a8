import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { Note } from '../controls/note.js';
import { notice } from '../state/notice.js';
import { type Hindrance, hindrance, overwriteStoredWork } from '../storage/keep-work.js';

const HINDRANCES: Readonly<Record<Hindrance, string>> = {
  newer:
    'This browser holds work from a newer version of Platecut. It is left as it is, so what you do here is not stored.',
  damaged:
    'The work that this browser holds could not all be read. It is left as it is, so what you do here is not stored.',
  'other-tab':
    'The stored work was changed in another tab, so what you do here is not stored. Reload to see that work.',
  unavailable: 'This browser is not storing your work, so a reload will lose it. Download the plan to keep it.',
};

/** Plain news goes by itself after this long; warnings and errors wait to be dismissed. */
const NEWS_MS = 10_000;

export function StorageNotice(): VNode {
  const cause = hindrance.value;
  return (
    <div role="alert" class="storage-notice">
      {cause && (
        <Note tone="warning">
          <p>{HINDRANCES[cause]}</p>
          {cause !== 'unavailable' && (
            <p>
              <button type="button" class="link" onClick={overwriteStoredWork}>
                Replace the stored work with this
              </button>
            </p>
          )}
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
