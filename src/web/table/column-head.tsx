import type { VNode } from 'preact';
import { isRoleOf, ROLES } from '../../read/roles.js';
import type { List, ListKind } from '../job/draft.js';
import { editList } from '../state/work.js';
import { withoutColumn, withRole } from './edits.js';
import { roleLabel } from './role-labels.js';

const REMOVE = 'remove';

/** What a column holds, to change; above it, the heading that the file gave it. */
export function ColumnHead({ kind, list, column }: { kind: ListKind; list: List; column: number }): VNode {
  const { heading, role } = list.columns[column];
  const { label, wide } = roleLabel(kind, role);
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
    <th scope="col" class={`${wide ? 'wide' : 'narrow'} ${role ?? 'unused'}`}>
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
