import type { VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { CellFault, Skipped } from '../../read/reading.js';
import { type Cell, cellAfter } from '../job/cell-keys.js';
import { LIST_TITLES, type List, type ListKind } from '../job/draft.js';
import { lineAfter, withoutRow } from '../job/edits.js';
import { pasteText } from '../state/open.js';
import { editList } from '../state/work.js';
import { CellRow } from './cell-row.js';
import { ColumnHead, charactersOf } from './column-head.js';
import { ROW_HEIGHT, type RowWindow } from './use-window.js';

interface CellTableProps {
  readonly kind: ListKind;
  readonly list: List;
  readonly faults: readonly CellFault[];
  readonly skipped: readonly Skipped[];
  readonly view: RowWindow;
  onFocus(cell: Cell | undefined): void;
}

function cellOf(target: EventTarget | null): Cell | undefined {
  const place = target instanceof HTMLInputElement ? target.dataset.cell : undefined;
  if (place === undefined) return undefined;
  const [row, column] = place.split(' ').map(Number);
  return { row, column };
}

/** An editable list that moves like a spreadsheet. It always ends in a spare row. */
export function CellTable({ kind, list, faults, skipped, view, onFocus }: CellTableProps): VNode {
  const { rows, columns } = list;
  const tabbedFrom = useRef<Cell | undefined>(undefined);
  const reasons = useMemo(() => new Map(skipped.map(({ line, reason }) => [line, reason])), [skipped]);
  const near = faults.filter(({ row = -1 }) => row >= view.first && row < view.end);

  const onKeyDown = (event: KeyboardEvent): void => {
    const cell = cellOf(event.target);
    if (!cell || event.isComposing || event.altKey) return;
    const { value, selectionStart, selectionEnd } = event.target as HTMLInputElement;
    const control = event.ctrlKey || event.metaKey;
    if (event.key === 'Escape') document.getElementById(`${kind}-after`)?.focus();
    if (event.key === 'Delete' && control && cell.row < rows.length) {
      event.preventDefault();
      editList(kind, (now) => withoutRow(now, cell.row));
      return;
    }
    const [atStart, atEnd] = [selectionStart === 0, selectionEnd === value.length];
    const home = tabbedFrom.current?.row === cell.row ? tabbedFrom.current : cell;
    const press = { key: event.key, shift: event.shiftKey, control, atStart, atEnd };
    const next = cellAfter(press, cell, { row: rows.length, column: columns.length - 1 }, home.column);
    if (!next) return;
    event.preventDefault();
    tabbedFrom.current = event.key === 'Tab' && next.row === cell.row ? home : undefined;
    view.focusCell(next);
  };

  const onPaste = (event: ClipboardEvent): void => {
    const cell = cellOf(event.target);
    const text = event.clipboardData?.getData('text/plain') ?? '';
    if (!cell || !/[\t\n]/.test(text.replace(/\r?\n$/, ''))) return;
    event.preventDefault();
    void pasteText(kind, cell, text);
  };

  const widths = columns.map((_, column) => charactersOf(kind, list, column));
  const drawn = Array.from({ length: view.end - view.first }, (_, offset) => view.first + offset);
  const padding = {
    '--above': `${view.first * ROW_HEIGHT}px`,
    '--below': `${(rows.length + 1 - view.end) * ROW_HEIGHT}px`,
  };
  return (
    <div class="cells" ref={view.box} onScroll={view.onScroll} style={{ '--row': `${ROW_HEIGHT}px`, ...padding }}>
      <table
        aria-label={LIST_TITLES[kind]}
        aria-rowcount={rows.length + 2}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onFocusIn={({ target }) => onFocus(cellOf(target))}
        onFocusOut={() => onFocus(undefined)}
      >
        <thead>
          <tr aria-rowindex={1}>
            <th scope="col" class="line">
              <span class="unseen">Row</span>
            </th>
            {columns.map((_, column) => (
              <ColumnHead key={column} kind={kind} list={list} column={column} />
            ))}
            <th scope="col" class="remove">
              <span class="unseen">Delete</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {drawn.map((index) => (
            <CellRow
              key={index}
              kind={kind}
              columns={columns}
              widths={widths}
              index={index}
              row={rows[index] ?? { line: lineAfter(rows), cells: [] }}
              spare={index === rows.length}
              faults={near.filter(({ row }) => row === index)}
              skipped={reasons.get(rows[index]?.line)}
              entry={index === view.first ? 0 : undefined}
            />
          ))}
        </tbody>
      </table>
    </div>
  );
}
