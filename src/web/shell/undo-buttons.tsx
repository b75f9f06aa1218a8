import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { dropSearch } from '../state/search.js';
import { showView, view } from '../state/view.js';
import { future, past, result, travel } from '../state/work.js';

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
  const button = (towards: 'past' | 'future', label: string, keys: string, face: ComponentChildren): VNode => (
    <button
      type="button"
      class="button quiet"
      aria-label={label}
      title={`${label} (${keys})`}
      aria-disabled={{ past, future }[towards].value.length === 0}
      onClick={() => step(towards)}
    >
      <Icon name={towards === 'past' ? 'undo' : 'redo'} />
      {face}
    </button>
  );
  return (
    <>
      {button('past', 'Undo', 'Ctrl+Z', <span class="roomy">Undo</span>)}
      {button('future', 'Redo', 'Ctrl+Y', undefined)}
    </>
  );
}
