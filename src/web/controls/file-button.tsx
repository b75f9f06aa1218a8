import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  readonly look: string;
  readonly label: string;
  readonly accept: string;
  readonly children: ComponentChildren;
  onFile(file: File): void;
}

export function FileButton({ look, label, accept, children, onFile }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={look} aria-label={label} onClick={() => input.current?.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // Choosing the same file again, once it is mended, must count as a change.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
