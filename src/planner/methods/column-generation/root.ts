import type { Method } from '../../problem/method.js';
import { plateValues } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import { type Residual, residualAfter, takeWithoutSurplus } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { finishSequentially } from '../sequential/finish.js';
import { generateColumns } from './column-generation.js';
import type { Pricing } from './ladder.js';
import type { Lp } from './restricted-master.js';
import { wholeCost } from './whole-cost.js';

/** A plan is read off the LP while it runs once it lies this many plates below the best, for a tenth of the work at most. */
const WORTH_ROUNDING = 2;
const ROUNDING_SPACING = 9;
/** DF/HC's greatest depth for the whole problem. */
const ROOT_DEPTH = 3;
/** Each go sets up its master anew, so it takes this many at a time. */
const GOES = 6;

/** The Gilmore-Gomory method on the whole problem, with unlimited copies. Its exact pricing raises the bound. */
export const columnGeneration: Method = (search, role) => {
  if (role !== 0) return undefined;
  const root = rootOf(search);
  const { known, budget } = search;
  let lp: Lp | undefined;
  // The LP's value only falls, so once it rounds to the bound there is nothing more to prove.
  const isSettled = (solved: Lp): boolean => wholeCost(search, solved.value) <= known.bound;
  return async (work) => {
    if (root.lp && isSettled(root.lp)) return false;
    const end = budget.spent + GOES * work;
    const pricing = { depth: ROOT_DEPTH, exactWork: search.allowance / 6 };
    lp = await solveRoot(search, pricing, GOES * work, isSettled, lp ?? root.lp);
    return lp !== undefined && !isSettled(lp) && budget.spent >= end;
  };
};

/** The master of the whole problem, under the caps of its demand, shared by the methods that start from it. */
class Root {
  lp: Lp | undefined;

  constructor(private readonly search: Search) {}

  /** Takes in what the pool has gained, and prices on. */
  async refine(work: number): Promise<Lp | undefined> {
    const { search } = this;
    const pricing = { caps: residualAfter(search.problem, []).demand, depth: ROOT_DEPTH, exactWork: 0 };
    this.lp = (await solveRoot(search, pricing, work, () => false, this.lp)) ?? this.lp;
    return this.lp;
  }
}

const roots = new WeakMap<Search, Root>();

export function rootOf(search: Search): Root {
  const root = roots.get(search) ?? new Root(search);
  roots.set(search, root);
  return root;
}

/** Solves the master of the whole problem within `work`, telling the other threads its progress and its patterns. */
export function solveRoot(
  search: Search,
  pricing: Pricing,
  work: number,
  isEnough: (lp: Lp) => boolean,
  from?: Lp,
): Promise<Lp | undefined> {
  const { problem, known, budget } = search;
  const end = budget.spent + work;
  const runs = known.best.runs.map((run) => known.pool.add(run.bin, run.layout));
  let roundingDue = budget.spent;
  return generateColumns(search, {
    ...pricing,
    residual: residualAfter(problem, []),
    columns: [...runs, ...(from?.used.map(({ column }) => column) ?? [])],
    guess: from?.multipliers ?? plateValues(problem),
    isEnough(solved) {
      known.report(solved.value * known.priceUnit, solved.multipliers);
      known.share(solved.used.map(({ column }) => column));
      if (
        search.pricing === 'auto' &&
        budget.spent >= roundingDue &&
        solved.value * known.priceUnit < known.best.cost - WORTH_ROUNDING * known.priceUnit
      ) {
        const before = budget.spent;
        offerWholeParts(search, solved);
        roundingDue = budget.spent + ROUNDING_SPACING * (budget.spent - before);
      }
      return budget.spent >= end || isEnough(solved);
    },
  });
}

/** The whole parts of the counts, and a quick pass for the rest. */
function offerWholeParts(search: Search, lp: Lp): void {
  const { problem, known } = search;
  const residual = residualAfter(problem, []);
  const runs = takeWholeCounts(problem, residual, lp, 0);
  known.offer([...runs, ...finishSequentially(search, residual)]);
}

/** Takes the whole part of each of the LP's counts, less `heldBack` plates of each. */
export function takeWholeCounts(problem: Problem, residual: Residual, lp: Lp, heldBack: number): Run[] {
  return lp.used.flatMap(({ column: { bin, layout }, count }) =>
    takeWithoutSurplus(problem, residual, { bin, layout, count: Math.floor(count) - heldBack }),
  );
}
