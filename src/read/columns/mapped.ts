import { InputError } from '../../model/input-error.js';
import { quoted } from '../quoted.js';
import type { ReadOptions } from '../reading.js';
import { type FileKind, flagFor, isRoleOf, ROLES, type Role } from '../roles.js';
import { keyOf } from '../words/word-key.js';

/** Headings that a message lists. */
const LISTED_HEADINGS = 30;

export function listHeadings(headings: readonly string[]): string {
  const listed = headings.slice(0, LISTED_HEADINGS).map(quoted).join(', ');
  return headings.length > LISTED_HEADINGS ? `${listed}, ...` : listed;
}

/** The exact heading if there is one, else one that differs only in case, accents and punctuation; or -1. */
export function indexOfHeading(headings: readonly string[], wanted: string): number {
  const exact = headings.indexOf(wanted.trim());
  const key = keyOf(wanted);
  return exact >= 0 || key === '' ? exact : headings.findIndex((heading) => keyOf(heading) === key);
}

/** The column that the user gave each role; undefined for a role that they gave to none. */
export function mappedColumns(
  headings: readonly string[],
  kind: FileKind,
  { file, map = {} }: Pick<ReadOptions, 'file' | 'map'>,
): Map<Role, number | undefined> {
  const flag = flagFor(kind, 'map');
  const columns = new Map<Role, number | undefined>();
  const refuse = (message: string): InputError => new InputError([{ file, message }]);
  for (const [name, wanted] of Object.entries(map)) {
    const role = name.trim().toLowerCase();
    if (!isRoleOf(kind, role))
      throw refuse(`${flag} does not know ${quoted(name)}. It takes ${ROLES[kind].join(', ')}.`);
    if (wanted === '') {
      columns.set(role, undefined);
      continue;
    }
    const named = indexOfHeading(headings, wanted);
    const column = named < 0 && /^\d+$/.test(wanted) ? Number(wanted) - 1 : named;
    if (column < 0 || column >= headings.length) {
      throw refuse(`${flag} ${role}: there is no column ${quoted(wanted)}. The columns are ${listHeadings(headings)}.`);
    }
    if ([...columns.values()].includes(column))
      throw refuse(`${flag} gives column ${quoted(wanted)} two roles. Keep one.`);
    columns.set(role, column);
  }
  return columns;
}
