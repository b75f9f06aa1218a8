import type { VNode } from 'preact';
import type { CellFault, Row } from '../../read/reading.js';
import { Icon } from '../controls/icon.js';
import type { List, ListKind } from '../job/draft.js';
import { withCells, withoutRow } from '../job/edits.js';
import { draft, editList } from '../state/work.js';
import { MATERIALS_ID } from './material-choice.js';
import { roleLabel } from './role-labels.js';

interface CellRowProps {
  readonly kind: ListKind;
  readonly columns: List['columns'];
  /** Of each column, in characters. */
  readonly widths: readonly number[];
  readonly index: number;
  readonly row: Row;
  /** The empty row at the end, which becomes real when it is typed into. */
  readonly spare: boolean;
  readonly faults: readonly CellFault[];
  /** Why the row is not planned. */
  readonly skipped?: string;
  /** The one cell of the row, if any, that Tab reaches from outside the table. */
  readonly entry?: number;
}

export function CellRow({ kind, columns, widths, index, row, spare, faults, skipped, entry }: CellRowProps): VNode {
  const type = (column: number, text: string): void =>
    editList(kind, (list) => withCells(list, { row: index, column }, [[text]]), `${kind} ${index} ${column}`);
  const isFilled = row.cells.some(Boolean);
  return (
    <tr aria-rowindex={index + 2} class={skipped && 'skipped'} title={skipped && `Skipped: ${skipped}`}>
      <th scope="row">{row.line}</th>
      {columns.map(({ role, heading }, column) => {
        const fault = faults.find(({ cell = 0 }) => cell === column);
        const unlimited = kind === 'stock' && role === 'quantity' && isFilled;
        const { label, keypad } = roleLabel(kind, role);
        const hasFractions = keypad === 'length' && (draft.value[kind].unit ?? draft.value.settings.unit) === 'in';
        return (
          <td
            key={column}
            class={role ? undefined : 'unused'}
            data-role={role}
            style={{ '--characters': widths[column] }}
          >
            <input
              type="text"
              autocomplete="off"
              list={role === 'material' && kind === 'order' ? MATERIALS_ID : undefined}
              spellcheck={false}
              inputmode={keypad && !hasFractions ? 'decimal' : undefined}
              enterkeyhint="next"
              tabIndex={column === entry ? 0 : -1}
              data-cell={`${index} ${column}`}
              aria-label={`${role ? label : heading}, row ${row.line}`}
              aria-invalid={fault !== undefined}
              aria-describedby={`${kind}-help`}
              title={fault?.message}
              placeholder={unlimited ? 'unlimited' : spare && column === 0 ? 'Add row' : undefined}
              value={row.cells[column] ?? ''}
              onInput={(event) => type(column, event.currentTarget.value)}
            />
            {fault && <Icon name="warning" />}
          </td>
        );
      })}
      <td class="remove">
        {!spare && (
          <button
            type="button"
            tabIndex={-1}
            aria-label={`Delete row ${row.line}`}
            title="Delete this row (Ctrl+Delete)"
            onClick={() => editList(kind, (list) => withoutRow(list, index))}
          >
            <Icon name="close" />
          </button>
        )}
      </td>
    </tr>
  );
}
