import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Icon } from './icon.js';

export function useDialog(): { readonly isOpen: boolean; open(): void; close(): void } {
  const [isOpen, setOpen] = useState(false);
  return { isOpen, open: () => setOpen(true), close: () => setOpen(false) };
}

interface DialogProps {
  readonly title: string;
  readonly look?: string;
  readonly children: ComponentChildren;
  onClose(): void;
  onKeyDown?(event: KeyboardEvent): void;
}

/** Open for as long as it is rendered. The browser keeps the focus inside, and hands it back on closing. */
export function Dialog({ title, look, children, onClose, onKeyDown }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class={look} aria-labelledby={id} onClose={onClose} onKeyDown={onKeyDown}>
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          <Icon name="close" /> Close
        </button>
      </div>
      {children}
    </dialog>
  );
}
