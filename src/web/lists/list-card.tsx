import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { CellFault } from '../../read/reading.js';
import { counted } from '../../write/phrases.js';
import { FileButton } from '../controls/file-button.js';
import { Icon } from '../controls/icon.js';
import type { Cell } from '../job/cell-keys.js';
import { isBlank, LIST_TITLES, type ListKind } from '../job/draft.js';
import type { ListReview } from '../job/review.js';
import { openFiles } from '../state/open.js';
import { review } from '../state/review.js';
import { draft, editList } from '../state/work.js';
import { AddColumn } from './add-column.js';
import { CellTable } from './cell-table.js';
import { FaultList, SkippedRows, Warnings } from './list-messages.js';
import { ReadingOptions } from './reading-options.js';
import { roleLabel } from './role-labels.js';
import { useRowWindow } from './use-window.js';

const UNREAD: ListReview = { rows: 0, faults: [], skipped: [], warnings: [] };

const INVITATIONS: Readonly<Record<ListKind, string>> = {
  order: 'Type here, paste from a spreadsheet, or drop a CSV or Excel file.',
  stock:
    'The plates to cut from: type a size, pick one below, or drop a file. A bar has no width; for a roll, add the column Roll.',
};

interface ListCardProps {
  readonly kind: ListKind;
  readonly title?: string;
  readonly children?: ComponentChildren;
}

export function ListCard({ kind, title = LIST_TITLES[kind], children }: ListCardProps): VNode {
  const list = draft.value[kind];
  const { rows, faults, skipped, warnings } = review.value?.[kind] ?? UNREAD;
  const [focused, setFocused] = useState<Cell>();
  const view = useRowWindow(list.rows.length + 1);
  const blank = isBlank(list);

  // A row that is still being typed is not blamed for the cells that are yet to come.
  const typing = focused && list.rows[focused.row];
  const isEarly = ({ row, cell }: CellFault): boolean =>
    typing !== undefined &&
    (row === undefined ? list.rows.length === 1 : row === focused?.row && !typing.cells[cell ?? 0]);
  const shownFaults = faults.filter((fault) => !isEarly(fault));
  const shownSkipped = skipped.filter(({ line }) => line !== typing?.line);
  const fault = focused && shownFaults.find(({ row, cell = 0 }) => row === focused.row && cell === focused.column);
  const help = focused && roleLabel(kind, list.columns[focused.column]?.role).help;

  const copies = kind === 'order' ? `, ${counted(review.value?.copies ?? 0, 'part')}` : '';
  const source = list.file === LIST_TITLES[kind] ? '' : ` · ${list.file}`;
  const { unit } = draft.value.settings;
  return (
    <section class="card" data-list={kind} aria-labelledby={`${kind}-title`}>
      <div class="card-head">
        <div>
          <h2 id={`${kind}-title`}>{title}</h2>
          <p class="muted">{blank ? INVITATIONS[kind] : `${counted(rows, 'row')}${copies}${source}`}</p>
        </div>
        <div class="row">
          <AddColumn kind={kind} list={list} onAdded={(column) => view.focusCell({ row: 0, column })} />
          <FileButton
            look="button"
            label={`Open file of ${LIST_TITLES[kind].toLowerCase()}`}
            accept=".csv,.tsv,.txt,.md,.xlsx,.xlsm,.xls,.ods,.ptx,.json"
            onFile={(file) => openFiles([file], kind)}
          >
            <Icon name="open" /> Open file
          </FileButton>
        </div>
      </div>
      <div>
        <CellTable
          kind={kind}
          list={list}
          faults={shownFaults}
          skipped={shownSkipped}
          view={view}
          onFocus={setFocused}
        />
        <p id={`${kind}-help`} class={`cell-help ${fault ? 'field-fault' : 'hint'}`}>
          {fault?.message ?? (help && `${help} Esc leaves the table.`)}
        </p>
      </div>
      <div id={`${kind}-after`} class="list-foot" tabIndex={-1}>
        <FaultList kind={kind} list={list} faults={shownFaults} onPick={view.focusCell} />
        {list.unit && list.unit !== unit && (
          <p class="hint">
            Sizes without a unit are in {list.unit} here, and the job is in {unit}.{' '}
            <button type="button" class="link" onClick={() => editList(kind, (now) => ({ ...now, unit }))}>
              These are in {unit} too
            </button>
          </p>
        )}
        {children}
        <Warnings warnings={warnings} />
        {list.warnings && list.warnings.length > 0 && (
          <p>
            <button type="button" class="link hint" onClick={() => editList(kind, (now) => ({ ...now, warnings: [] }))}>
              Dismiss the warnings about the file
            </button>
          </p>
        )}
        <SkippedRows skipped={shownSkipped} />
        {!blank && <ReadingOptions kind={kind} list={list} />}
      </div>
    </section>
  );
}
