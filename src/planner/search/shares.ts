import type { Method } from '../options.js';
import { plateCount } from '../solution.js';
import type { Search } from './search.js';
import {
  correcting,
  diving,
  programming,
  proving,
  Root,
  replanning,
  ruining,
  savingPatterns,
  type Tactic,
} from './tactics.js';

/** A thread's number, or one of a single thread's two turns. Even roles lead with the LP, and role 0 owns the proof. */
export type Role = number;

/** Past this many items one master takes longer than the whole search has. */
export const MOST_LP_ITEMS = 500;
/** With at least this many plates for each item, the LP's counts are mostly whole plates and diving wins. */
const LARGE_QUANTITIES = 1;

type Name = 'proof' | 'wholeProof' | 'dive' | 'program' | 'correction' | 'ruin' | 'replan' | 'saving';
type Shares = Partial<Record<Name, number>>;

/** By kind of order, the shares of the work in an even role and in an odd one. Methods have their first goes in this order. */
const SHARES = {
  smallQuantities: [
    { proof: 2, dive: 1, program: 0.15, correction: 0.4, ruin: 0.4, replan: 0.15 },
    { correction: 1, ruin: 1, replan: 0.4 },
  ],
  // The exact pricer's patterns save plates here, so the proof is worth finishing first.
  largeQuantities: [
    { wholeProof: 6, dive: 1, program: 0.5, correction: 0.05, ruin: 0.05 },
    { dive: 0.7, correction: 0.4, ruin: 0.4, replan: 0.15, program: 0.35 },
  ],
  largeWithSetups: [
    { proof: 1, dive: 0.5, saving: 6, ruin: 0.1 },
    { saving: 6, correction: 0.2, ruin: 0.1 },
  ],
  manySizes: [
    { correction: 1, ruin: 0.2, replan: 0.4 },
    { correction: 1, replan: 1, ruin: 0.2 },
  ],
} satisfies Record<string, [Shares, Shares]>;

type Kind = keyof typeof SHARES;

/** About what loading `highs`, compiling ruin and recreate, and the first rounds of a master cost, as work. */
const START_WORK = { program: 3e7, ruin: 1e7, lpPerItemSquared: 1000, mostLp: 1e7 };

export interface Portion {
  readonly tactic: Tactic;
  readonly share: number;
  /** The work that the search does first, so that a very short one is not used up by starting this method. */
  readonly joinsAfter: number;
}

/** The tactics of a role, each with its share of the work. */
export function tacticsFor(search: Search, role: Role): Portion[] {
  const root = new Root(search);
  const unlessOff = (method: Method, tactic: Tactic): Tactic | undefined => (search.uses(method) ? tactic : undefined);
  // With one plate size the integer program finds no more than the dives do, and takes their time.
  const programs = search.lpSolver !== 'js' && search.problem.bins.length > 1;
  const tactics: Record<Name, Tactic | undefined> = {
    proof: role === 0 ? proving(search, root, 3) : undefined,
    wholeProof: role === 0 ? proving(search, root, 15) : undefined,
    dive: unlessOff('dive', diving(search, root)),
    program: programs ? unlessOff('integer-program', programming(search, root)) : undefined,
    correction: unlessOff('value-correction', correcting(search)),
    ruin: unlessOff('ruin-recreate', ruining(search)),
    replan: unlessOff('value-correction', replanning(search)),
    saving: savingPatterns(search),
  };
  const kind = kindOf(search);
  const waits = search.isTimed ? waitsFor(search.problem.items.length, kind) : {};
  const shares: Shares = { ...SHARES[kind][role % 2] };
  if (search.problem.setupCost > 0) shares.saving ??= 1;
  return Object.entries(shares).flatMap(([name, share]) => {
    const tactic = tactics[name as Name];
    return tactic ? [{ tactic, share, joinsAfter: waits[name as Name] ?? 0 }] : [];
  });
}

function waitsFor(items: number, kind: Kind): Shares {
  const lp = kind === 'smallQuantities' ? Math.min(START_WORK.mostLp, START_WORK.lpPerItemSquared * items ** 2) : 0;
  return { proof: lp, dive: lp, program: START_WORK.program, ruin: START_WORK.ruin };
}

function kindOf({ problem, known }: Search): Kind {
  if (problem.items.length > MOST_LP_ITEMS) return 'manySizes';
  if (plateCount(known.best.runs) < LARGE_QUANTITIES * problem.items.length) return 'smallQuantities';
  return problem.setupCost > 0 ? 'largeWithSetups' : 'largeQuantities';
}
