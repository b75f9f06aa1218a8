import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon.js';

interface Page<Item> {
  readonly shown: readonly Item[];
  /** The index of the first item shown. */
  readonly start: number;
  /** The buttons that turn the page; nothing when there is only one. */
  readonly pager: VNode | undefined;
}

/** A long list, a page at a time. `noun` names its items for the pager. */
export function usePage<Item>(items: readonly Item[], size: number, noun: string, onTurn?: () => void): Page<Item> {
  const [wanted, setWanted] = useState(0);
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(wanted, pages - 1);
  const turnTo = (next: number): void => {
    if (next < 0 || next >= pages) return;
    setWanted(next);
    onTurn?.();
  };
  const step = (to: number, name: 'previous' | 'next'): VNode => (
    <button
      type="button"
      class="button quiet"
      aria-label={`${name === 'next' ? 'Next' : 'Previous'} ${noun}`}
      aria-disabled={to < 0 || to >= pages}
      onClick={() => turnTo(to)}
    >
      <Icon name={name} />
    </button>
  );
  const pager = pages > 1 && (
    <div class="row pager">
      {step(page - 1, 'previous')}
      <select
        class="entry"
        aria-label={`Page of ${noun}`}
        value={page}
        onChange={(event) => turnTo(Number(event.currentTarget.value))}
      >
        {Array.from({ length: pages }, (_, each) => (
          <option key={each} value={each}>
            {`${each * size + 1}–${Math.min(items.length, (each + 1) * size)} of ${items.length}`}
          </option>
        ))}
      </select>
      {step(page + 1, 'next')}
    </div>
  );
  return { shown: items.slice(page * size, (page + 1) * size), start: page * size, pager: pager || undefined };
}
