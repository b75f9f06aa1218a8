import type { VNode } from 'preact';
import { install, update, updateNow, worksOffline } from './install.js';

function stateInWords(): string {
  if (update.value) return 'A new version is ready. It starts when you next open Platecut, or now.';
  if (worksOffline.value) return 'Platecut is stored in this browser, and works without a connection.';
  return isSecureContext
    ? 'Platecut is not stored in this browser yet, so it needs its connection.'
    : 'Working without a connection needs an address that starts with https.';
}

export function OfflineCard(): VNode {
  return (
    <section class="card" aria-labelledby="offline-title">
      <div>
        <h2 id="offline-title">Offline</h2>
        <p class="muted">{stateInWords()}</p>
      </div>
      {(update.value || install.value) && (
        <div class="row">
          {update.value && (
            <button type="button" class="button" onClick={updateNow}>
              Update now
            </button>
          )}
          {install.value && (
            <button type="button" class="button" onClick={install.value}>
              Install as an app
            </button>
          )}
        </div>
      )}
    </section>
  );
}
