import type { VNode } from 'preact';
import { Dialog, useDialog } from '../controls/dialog.js';
import { Icon } from '../controls/icon.js';
import type { List, ListKind } from '../job/draft.js';
import { withColumn } from '../job/edits.js';
import { editList } from '../state/work.js';
import { roleLabel, rolesToAdd } from './role-labels.js';

interface AddColumnProps {
  readonly kind: ListKind;
  readonly list: List;
  onAdded(column: number): void;
}

export function AddColumn({ kind, list, onAdded }: AddColumnProps): VNode {
  const dialog = useDialog();
  const roles = rolesToAdd(
    kind,
    list.columns.map(({ role }) => role),
  );
  return (
    <>
      <button type="button" class="button quiet" onClick={dialog.open}>
        <Icon name="plus" /> Add column
      </button>
      {dialog.isOpen && (
        <Dialog title="Add a column" onClose={dialog.close}>
          <ul class="choices">
            {roles.map((role) => (
              <li key={role}>
                <button
                  type="button"
                  class="choice"
                  onClick={({ currentTarget }) => {
                    currentTarget.closest('dialog')?.close();
                    editList(kind, (now) => withColumn(now, role));
                    onAdded(list.columns.length);
                  }}
                >
                  <strong>{roleLabel(kind, role).label}</strong> <span class="hint">{roleLabel(kind, role).help}</span>
                </button>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}
