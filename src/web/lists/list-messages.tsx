import type { VNode } from 'preact';
import type { CellFault } from '../../read/reading.js';
import { counted } from '../../write/phrases.js';
import { Note } from '../controls/note.js';
import { usePage } from '../controls/paged.js';
import type { Cell } from '../job/cell-keys.js';
import type { List, ListKind } from '../job/draft.js';
import type { ListReview } from '../job/review.js';
import { roleLabel } from './role-labels.js';

const FAULTS_ON_PAGE = 5;
const SKIPPED_ON_PAGE = 20;

interface FaultListProps {
  readonly kind: ListKind;
  readonly list: List;
  readonly faults: readonly CellFault[];
  onPick(cell: Cell): void;
}

/** Each error in words, with a link to its cell. */
export function FaultList({ kind, list, faults, onPick }: FaultListProps): VNode | null {
  const { shown, pager } = usePage(faults, FAULTS_ON_PAGE, 'errors');
  if (faults.length === 0) return null;
  return (
    <Note tone="error">
      <ul class="faults" aria-label={counted(faults.length, 'error')}>
        {shown.map(({ row, cell, line, message }) => (
          <li key={`${row} ${cell}`}>
            {row !== undefined && (
              <button type="button" class="link" onClick={() => onPick({ row, column: cell ?? 0 })}>
                {`Row ${line}${cell === undefined ? '' : `, ${roleLabel(kind, list.columns[cell]?.role).label}`}:`}
              </button>
            )}{' '}
            {message}
          </li>
        ))}
      </ul>
      {pager}
    </Note>
  );
}

export function Warnings({ warnings }: { warnings: readonly string[] }): VNode | null {
  const { shown, pager } = usePage(warnings, FAULTS_ON_PAGE, 'warnings');
  if (warnings.length === 0) return null;
  return (
    <Note tone="warning">
      {shown.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      {pager}
    </Note>
  );
}

export function SkippedRows({ skipped }: Pick<ListReview, 'skipped'>): VNode | null {
  const { shown, pager } = usePage(skipped, SKIPPED_ON_PAGE, 'skipped rows');
  if (skipped.length === 0) return null;
  return (
    <details>
      <summary>{counted(skipped.length, 'row')} skipped</summary>
      <ul>
        {shown.map(({ line, reason }) => (
          <li key={line}>{`Row ${line}: ${reason}`}</li>
        ))}
      </ul>
      {pager}
    </details>
  );
}
