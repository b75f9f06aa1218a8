import { isRoleOf, ROLES, type Role } from '../roles.js';
import { bandPicks } from './band-columns.js';
import type { Candidate, Company } from './candidate.js';
import { type Choice, choicesFor, UNNAMED } from './score.js';
import { type Choices, type Picks, sidePicks, thicknessPick } from './size-columns.js';

export interface Assignment {
  /** A role without a column is one that the user gave to none. */
  readonly roles: ReadonlyMap<Role, number | undefined>;
  /** The roles that the user left open, and what they were given to. */
  readonly chosen: ReadonlyMap<Role, Choice>;
  readonly unused: readonly Candidate[];
}

/** Roles that depend on each other's columns, and are picked together. */
const JOINT_ROLES = /^(?:length|width|size|thickness|band_|finished_)/;
/** The order in which columns without a word are given out: that of the plain files' numbers. */
const BY_CELLS: readonly Role[] = ['type', 'material', 'cost', 'value', 'quantity'];

/** Gives each role that the user left open to the column that scores best for it. */
export function assignRoles(company: Company, mapped: ReadonlyMap<Role, number | undefined>): Assignment {
  const { kind, columns } = company;
  const roles = new Map(mapped);
  const chosen = new Map<Role, Choice>();
  const free = (): Candidate[] => {
    const taken = new Set(roles.values());
    return columns.filter(({ column }) => !taken.has(column));
  };
  const choices: Choices = (meaning) => choicesFor(free(), meaning, company);
  const give = (picks: Picks): void => {
    for (const [role, choice] of picks) {
      if (!choice || roles.has(role) || !isRoleOf(kind, role)) continue;
      if (role === 'width' && company.isAllBars && choice.rank === UNNAMED) continue;
      roles.set(role, choice.column);
      chosen.set(role, choice);
    }
  };

  const open = (['length', 'width'] as const).filter((role) => !roles.has(role));
  if (roles.get('size') === undefined) give(sidePicks(choices, open));
  const sides = (['length', 'width'] as const).flatMap((role) => columns[roles.get(role) ?? -1] ?? []);
  give([['thickness', thicknessPick(choices, sides)]]);
  give(bandPicks(choices, free(), sides));
  for (const role of ROLES[kind].filter((each) => each !== 'name' && !JOINT_ROLES.test(each))) {
    give([[role, choices(role).find(({ rank }) => rank < UNNAMED)]]);
  }
  // The name takes what the others leave: "Sheet" and "Number" are names only when they are nothing else.
  for (const role of [...BY_CELLS, 'name' as const]) give([[role, choices(role)[0]]]);
  return { roles, chosen, unused: free() };
}
