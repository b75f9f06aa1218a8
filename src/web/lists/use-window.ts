import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Cell } from '../job/cell-keys.js';

/** In pixels; the style sheet takes it from here. */
export const ROW_HEIGHT = 36;
/** More than the table's box ever shows, with some to spare above and below for a fast scroll. */
const ROWS_DRAWN = 36;
const ROWS_ABOVE = 8;

export interface RowWindow {
  readonly box: RefObject<HTMLDivElement | null>;
  /** The rows to draw: from `first` up to but not including `end`. */
  readonly first: number;
  readonly end: number;
  onScroll(): void;
  focusCell(cell: Cell): void;
}

/** Draws only the rows near the view, so that a long list costs no more than a short one. */
export function useRowWindow(rows: number): RowWindow {
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const [wanted, setWanted] = useState<Cell>();
  const first = Math.max(0, Math.min(top - ROWS_ABOVE, rows - ROWS_DRAWN));

  const focusIfDrawn = ({ row, column }: Cell): boolean => {
    const input = box.current?.querySelector<HTMLInputElement>(`[data-cell="${row} ${column}"]`);
    input?.focus({ preventScroll: true });
    input?.select();
    input?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    return Boolean(input);
  };
  useLayoutEffect(() => {
    if (wanted) focusIfDrawn(wanted);
  }, [wanted]);

  return {
    box,
    first,
    end: Math.min(rows, first + ROWS_DRAWN),
    onScroll: () => setTop(Math.floor((box.current?.scrollTop ?? 0) / ROW_HEIGHT)),
    focusCell(cell) {
      if (focusIfDrawn(cell)) return;
      setTop(cell.row);
      setWanted({ ...cell });
    },
  };
}
