import { Diver } from '../columns/dive.js';
import { solvePoolInWholePlates } from '../columns/pool-program.js';
import type { Lp } from '../columns/restricted-master.js';
import { solveRoot } from '../columns/root.js';
import { wholeCost } from '../columns/whole-cost.js';
import { poorPlates } from '../poor-plates.js';
import { residualAfter } from '../residual.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { longRuns, savePatterns } from '../sequential/fewer-patterns.js';
import { affordableWidth, ValueCorrection } from '../sequential/value-correction.js';
import { isComplete, isMorePromising, plateCount, type Solution } from '../solution.js';
import type { Search } from './search.js';

/** One go of a method, for about `work`. It resolves to false when the method has nothing more to give. */
export type Tactic = (work: number) => Promise<boolean>;

const WIDEST_BEAM = 400;
const ROOT_BEAM_STEP = 4;
/** The most of the allowance that a first sequential pass may take. */
const FIRST_PASS_SHARE = 0.2;
const PROOF_BEAM = 8;
const DIVE_BEAM = 4;
/** In plates. */
const LP_FALL = 0.2;
/** The plates at the end of a dive that ruin and recreate then tries to shrink. */
const TAIL_PLATES = 12;
/** The most plates that ruin and recreate works on at once; each move looks at them all. */
const BENCH_PLATES = 50;
/** Goes without progress after which ruin and recreate starts afresh. */
const RUIN_PATIENCE = 5;
/** Pattern saving starts from scratch this often, and afterwards takes this share of its tries from the best plan. */
const FRESH_TRIES = 8;
const FROM_BEST = 0.2;

/** The master of the whole problem, under the caps of its demand, shared by the tactics that start from it. */
export class Root {
  lp: Lp | undefined;
  private beamWidth = 0;

  constructor(private readonly search: Search) {}

  /** Takes in what the pool has gained, and prices harder than last time. */
  async refine(work: number): Promise<Lp | undefined> {
    const { search } = this;
    this.beamWidth = Math.min(WIDEST_BEAM, this.beamWidth + ROOT_BEAM_STEP);
    const pricing = { caps: residualAfter(search.problem, []).demand, beamWidth: this.beamWidth, exactWork: 0 };
    this.lp = (await solveRoot(search, pricing, work, () => false, this.lp)) ?? this.lp;
    return this.lp;
  }
}

/** Column generation with unlimited copies, whose exact pricing raises the bound. It takes `goes` goes at a time. */
export function proving(search: Search, root: Root, goes: number): Tactic {
  const { known, allowance, budget } = search;
  let lp: Lp | undefined;
  // The LP's value only falls, so once it rounds to the bound there is nothing more to prove.
  const isSettled = (solved: Lp): boolean => wholeCost(search, solved.value) <= known.bound;
  return async (work) => {
    if (root.lp && isSettled(root.lp)) return false;
    const end = budget.spent + goes * work;
    lp = await solveRoot(
      search,
      { beamWidth: PROOF_BEAM, exactWork: allowance / 6 },
      goes * work,
      isSettled,
      lp ?? root.lp,
    );
    return lp !== undefined && !isSettled(lp) && budget.spent >= end;
  };
}

export function diving(search: Search, root: Root): Tactic {
  let diver: Diver | undefined;
  let dives = 0;
  let rootValue = Infinity;
  return async (work) => {
    // The root is solved again ever more seldom, and whenever another method has lowered the LP by much.
    const fallen = rootValue - (search.known.lp?.value ?? rootValue);
    if (((dives & (dives + 1)) === 0 && dives !== 1) || fallen > LP_FALL * search.known.priceUnit) {
      const lp = await root.refine(dives === 0 ? 2 * work : work);
      diver = lp && new Diver(search, lp);
      rootValue = search.known.lp?.value ?? Infinity;
    }
    if (!diver) return false;
    const before = search.budget.spent;
    const dived = await diver.dive(Math.min(WIDEST_BEAM, DIVE_BEAM + dives++), 2 * work);
    const isClose =
      dived.cost <= search.known.best.cost + (search.problem.bins.length > 1 ? search.known.priceUnit : 0);
    if (isClose && dived.cost > search.known.bound && search.uses('ruin-recreate')) {
      await new RuinRecreate(search, dived, TAIL_PLATES).squeeze((search.budget.spent - before) / 2);
    }
    return true;
  };
}

export function programming(search: Search, root: Root): Tactic {
  return async (work) => {
    const lp = root.lp ?? (await root.refine(work));
    if (lp && isComplete(search.known.best)) await solvePoolInWholePlates(search, lp, 2 * work);
    return true;
  };
}

/** Whole sequential passes, with a beam as wide as lets one fit its share of the work. */
export function correcting(search: Search): Tactic {
  const correction = new ValueCorrection(search);
  const narrowest = affordableWidth(search.known.best.runs.length, FIRST_PASS_SHARE * search.allowance);
  let beamWidth = narrowest;
  let goes = 0;
  return async (work) => {
    const end = search.budget.spent + work;
    const perPass = work * Math.min(2, 0.1 * ++goes);
    do {
      const before = search.budget.spent;
      await correction.pass(beamWidth);
      beamWidth = Math.max(
        narrowest,
        Math.min(WIDEST_BEAM, beamWidth * Math.min(3, perPass / (search.budget.spent - before))),
      );
    } while (search.budget.spent < end);
    return true;
  };
}

/** Sequential passes over the parts of some poor plates only. */
export function replanning(search: Search): Tactic {
  const { problem, known, random, budget } = search;
  return async (work) => {
    const most = Math.min(10 * BENCH_PLATES, plateCount(known.promising.runs) * 0.7);
    const plates = Math.ceil(4 * Math.max(1, most / 4) ** random());
    const { fixed } = poorPlates(problem, known.promising.runs, plates, Infinity, random);
    const correction = new ValueCorrection(search);
    for (let beamWidth = 4, end = budget.spent + work / 4; budget.spent < end; beamWidth *= 1.3) {
      await correction.pass(Math.min(WIDEST_BEAM, beamWidth), fixed);
    }
    return true;
  };
}

/** Plans in few patterns, from scratch at first and then mending the best of those, which may for long trail the best plan. */
export function savingPatterns(search: Search): Tactic {
  const { known, random, budget } = search;
  let own: Solution | undefined;
  let tries = 0;
  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end; await search.pause()) {
      const from = random() < FROM_BEST ? known.best : own;
      const found = await savePatterns(search, from && tries++ >= FRESH_TRIES ? longRuns(from, random) : []);
      if (!own || (from === own && !isMorePromising(own, found))) own = found;
    }
    return true;
  };
}

export function ruining(search: Search): Tactic {
  const { known, random } = search;
  let attempt: { ruin: RuinRecreate; last: Solution; idle: number } | undefined;
  return async (work) => {
    if (!attempt || attempt.idle >= RUIN_PATIENCE || known.promising.cost < attempt.last.cost) {
      const plates =
        plateCount(known.promising.runs) <= BENCH_PLATES && random() < 0.7
          ? BENCH_PLATES
          : Math.ceil(BENCH_PLATES * 0.2 ** random());
      attempt = {
        ruin: new RuinRecreate(search, known.promising, plates, 3 ** (random() - 0.6)),
        last: known.promising,
        idle: 0,
      };
    }
    await attempt.ruin.squeeze(work);
    attempt.idle = isMorePromising(known.promising, attempt.last) ? 0 : attempt.idle + 1;
    attempt.last = known.promising;
    return true;
  };
}
