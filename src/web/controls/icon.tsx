import type { VNode } from 'preact';

const OUTLINES = {
  bin: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  close: 'M6 6l12 12M18 6L6 18',
  copy: 'M9 9h11v11H9zM5 15H4V4h11v1',
  download: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  fit: 'M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5',
  info: 'M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5M12 8v.01',
  list: 'M9 6h11M9 12h11M9 18h11M4 6h.01M4 12h.01M4 18h.01',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 018 0v3',
  minus: 'M5 12h14',
  next: 'M9 5l7 7-7 7',
  open: 'M3 7v12h16l3-8H7l-3 8M3 7V5h6l2 2h8v4',
  pencil: 'M4 20l1-4L16 5l3 3L8 19z',
  plan: 'M3 5h18v14H3zM3 12h11M14 5v14M9 12v7',
  plus: 'M5 12h14M12 5v14',
  previous: 'M15 5l-7 7 7 7',
  rack: 'M3 20h18M6 20V5M11 20V9M15 5l3 15',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3',
  steps: 'M8 5l11 7-11 7z',
  stop: 'M6 6h12v12H6z',
  ticked: 'M4 4h16v16H4zM8 12.5l3 3 5-7',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  unlocked: 'M5 11h14v9H5zM8 11V8a4 4 0 017.6-1.7',
  unticked: 'M4 4h16v16H4z',
  warning: 'M12 3.5L2.5 20h19zM12 10v4.5M12 17.3v.01',
} as const;

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}
