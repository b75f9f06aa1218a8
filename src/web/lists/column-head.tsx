import type { VNode } from 'preact';
import { isRoleOf, ROLES } from '../../read/roles.js';
import type { List, ListKind } from '../job/draft.js';
import { withoutColumn, withRole } from '../job/edits.js';
import { editList } from '../state/work.js';
import { roleLabel } from './role-labels.js';

const REMOVE = 'remove';

/** Columns are sized by their first rows, in characters. Longer text scrolls within its cell. */
const MEASURED_ROWS = 200;
const WIDEST = 26;
const NAME_WIDTH = 12;
/** The menu's arrow, and the smaller type of the file's heading. */
const ARROW_WIDTH = 1.5;
const HEADING_SCALE = 0.75;

export function charactersOf(kind: ListKind, { columns, rows }: List, column: number): number {
  const { heading, role } = columns[column];
  const { label } = roleLabel(kind, role);
  const cells = rows.slice(0, MEASURED_ROWS).map((row) => row.cells[column]?.length ?? 0);
  const head = Math.max(label.length + ARROW_WIDTH, heading.length * HEADING_SCALE);
  return Math.min(
    WIDEST,
    Math.max(role === 'name' ? NAME_WIDTH : 0, head, ...cells) + (role === 'material' ? ARROW_WIDTH : 0),
  );
}

/** What a column holds, to change; above it, the heading that the file gave it. */
export function ColumnHead({ kind, list, column }: { kind: ListKind; list: List; column: number }): VNode {
  const { heading, role } = list.columns[column];
  const { label } = roleLabel(kind, role);
  const choose = (select: HTMLSelectElement): void => {
    const choice = select.value;
    select.value = role ?? '';
    editList(kind, (now) =>
      choice === REMOVE
        ? withoutColumn(now, column)
        : withRole(now, column, isRoleOf(kind, choice) ? choice : undefined),
    );
  };
  return (
    <th
      scope="col"
      class={role ? undefined : 'unused'}
      data-role={role}
      style={{ '--characters': charactersOf(kind, list, column) }}
    >
      {heading !== role && (
        <span class="heading" title={heading}>
          {heading}
        </span>
      )}
      <select
        aria-label={`What column ${column + 1} (${heading}) holds`}
        title={label}
        value={role ?? ''}
        onChange={(event) => choose(event.currentTarget)}
      >
        {ROLES[kind].map((each) => (
          <option key={each} value={each}>
            {roleLabel(kind, each).label}
          </option>
        ))}
        <option value="">{roleLabel(kind, undefined).label}</option>
        {list.columns.length > 1 && <option value={REMOVE}>Remove this column</option>}
      </select>
    </th>
  );
}
