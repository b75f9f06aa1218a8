import type { ComponentChildren, VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Icon } from '../controls/icon.js';
import { future, past, travel } from '../state/records.js';

function onKeyDown(event: KeyboardEvent): void {
  // What is typed in a search or a form is no part of the work, so the browser undoes it.
  const isElsewhere = document.querySelector('dialog, form:focus-within, [type="search"]:focus');
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || isElsewhere || (key !== 'z' && key !== 'y')) return;
  event.preventDefault();
  travel(key === 'y' || event.shiftKey ? 'future' : 'past');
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
      onClick={() => travel(towards)}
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
