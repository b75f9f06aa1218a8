import { quoted } from '../quoted.js';
import type { Row } from '../reading.js';
import { type FileKind, flagFor, isRoleOf, ROLES, type Role } from '../roles.js';
import { type Candidate, type Choice, candidateOf, choicesFor, FAINT, GUESSED, VITAL } from './candidates.js';
import { rankOf } from './heading.js';
import { bandPicks, type Picks, sidePicks, thicknessPick } from './size-columns.js';

interface Assignment {
  /** A role without a column is one that the user gave to none. */
  readonly roles: ReadonlyMap<Role, number | undefined>;
  readonly warnings: readonly string[];
}

/** Roles that depend on each other's columns, and are picked together. */
const JOINT_ROLES = /^(?:length|width|size|thickness|band_|finished_)/;

/** Why a choice is less than sure, if it is. */
function doubtAbout(role: Role, choice: Choice, others: readonly Candidate[], flag: string): string | undefined {
  const { text, column, meaning, rank, stage, unit, sample } = choice;
  if (rank === GUESSED || (role === 'quantity' && rank === FAINT)) {
    return `Column ${quoted(text)} was taken as the ${role}. If it is not, name the right one with ${flag} ${role}=COLUMN.`;
  }
  const rival = choicesFor(others, meaning).find(
    (other) =>
      other.rank === rank &&
      other.stage === stage &&
      other.unit === unit &&
      other.sample.some((cell, at) => cell !== sample[at]),
  );
  if (!rival || !VITAL.includes(meaning)) return undefined;
  const both = `Columns ${column + 1} (${quoted(text)}) and ${rival.column + 1} (${quoted(rival.text)})`;
  return `${both} could both be the ${role}. The first was read; ${flag} ${role}=${rival.column + 1} reads the other.`;
}

/** Gives each role that the user left open to the column whose heading and cells suit it best. */
export function assignRoles(
  headings: readonly string[],
  rows: readonly Row[],
  kind: FileKind,
  mapped: ReadonlyMap<Role, number | undefined>,
): Assignment {
  const all = headings.map((text, column) => candidateOf(text, column, rows));
  const roles = new Map(mapped);
  const chosen: [Role, Choice][] = [];
  const free = (): Candidate[] => all.filter(({ column }) => ![...roles.values()].includes(column));
  const give = (picks: Picks): void => {
    for (const [role, choice] of picks) {
      if (!choice || roles.has(role) || !isRoleOf(kind, role)) continue;
      roles.set(role, choice.column);
      chosen.push([role, choice]);
    }
  };

  const open = (['length', 'width'] as const).filter((role) => !roles.has(role));
  if (roles.get('size') === undefined) give(sidePicks(free(), open));
  const [length, width] = (['length', 'width'] as const).map((role) => all[roles.get(role) ?? -1]);
  give([['thickness', thicknessPick(free(), [length, width].filter(Boolean))]]);
  give(bandPicks(free(), length !== undefined && rankOf(length, 'width') !== undefined));
  // The name takes what the others leave: "Sheet" and "Number" are names only when they are nothing else.
  const single = ROLES[kind].filter((role) => role !== 'name' && !JOINT_ROLES.test(role));
  for (const role of [...single, 'name' as const]) give([[role, choicesFor(free(), role)[0]]]);

  const warnings = chosen.flatMap(([role, choice]) => doubtAbout(role, choice, free(), flagFor(kind, 'map')) ?? []);
  return { roles, warnings };
}
