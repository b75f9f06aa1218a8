import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { dropSearch } from '../state/search.js';
import { showView, view } from '../state/view.js';
import { future, past, result, travel } from '../state/work.js';
import { Icon } from './icon.js';

function step(towards: 'past' | 'future'): void {
  if (travel(towards)) dropSearch();
  if (!result.value) showView('job');
}

function onKeyDown(event: KeyboardEvent): void {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || view.value !== 'job' || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  step(key === 'y' || event.shiftKey ? 'future' : 'past');
}

export function UndoButtons(): VNode {
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
  return (
    <>
      <button
        type="button"
        class="button quiet"
        aria-label="Undo"
        title="Undo (Ctrl+Z)"
        aria-disabled={past.value.length === 0}
        onClick={() => step('past')}
      >
        <Icon name="undo" /> <span class="roomy">Undo</span>
      </button>
      <button
        type="button"
        class="button quiet"
        aria-label="Redo"
        title="Redo (Ctrl+Y)"
        aria-disabled={future.value.length === 0}
        onClick={() => step('future')}
      >
        <Icon name="redo" />
      </button>
    </>
  );
}
