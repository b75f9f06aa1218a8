import type { VNode } from 'preact';
import { Dialog } from '../controls/dialog.js';
import { arrival, settleArrival } from '../state/open.js';
import { showsRack } from '../state/work.js';

/** Asks what becomes of a file that is opened on a list with rows. */
export function ArrivalDialog(): VNode | null {
  if (!arrival.value) return null;
  const { kind, lists } = arrival.value;
  const target = kind === 'order' ? 'the parts' : showsRack.value ? 'the rack' : 'the stock';
  const close = (): void => {
    arrival.value = undefined;
  };
  return (
    <Dialog title={lists.map(({ file }) => file).join(', ')} look="small" onClose={close}>
      <div class="choices">
        <button type="button" class="choice" onClick={() => settleArrival('add')}>
          <strong>Add to {target}</strong> <span class="hint">Its rows follow those that are there.</span>
        </button>
        <button type="button" class="choice" onClick={() => settleArrival('replace')}>
          <strong>Replace {target}</strong> <span class="hint">The rows that are there go.</span>
        </button>
      </div>
    </Dialog>
  );
}
