import type { Evidence } from '../../../model/proof.js';
import { type Choice, costOf } from '../../problem/choice.js';
import type { Court, Steps } from './court.js';
import { prove } from './find-trial.js';
import { areaHurdle, cheapestChoice, type Hurdle } from './hurdles.js';
import { hopedHurdle, provenHurdle, secondsOf, type Trial } from './trial.js';

/** By how much a worth may be overstated. A census is far quicker for each step up, and the last needs none. */
const MARGINS = [0, 3e-4, 1e-3, 2e-3, 4e-3, 7e-3, 0.012, 0.02, 0.03, 0.05, 0.1, Infinity];
/** By how much the hope for a worth rises when it proves too hard to show. */
const RETREAT = 0.012;
/** The margins of a rough proof, and its share of a census's work. */
const ROUGH = { margins: [0.012, 0.006, 0.003], share: 0.4 };

interface Outcome {
  readonly kind: 'proven' | 'false' | 'hard';
  /** The worth that was too hard to show. */
  readonly at?: { readonly trial: Trial; readonly row: number; readonly worth: number };
}

/** The trials so far. Their worths are only hoped for, until a bound needs them proven. */
export class Docket {
  private readonly trials: Trial[] = [];
  private readonly tooHard = new Set<string>();
  private readonly area: Hurdle;

  constructor(private readonly court: Court) {
    this.area = areaHurdle(court.search.problem, court.rows);
  }

  get size(): number {
    return this.trials.length;
  }

  add(trial: Trial): void {
    this.trials.push(trial);
  }

  /** The cheapest choice under `below` that all hopes leave standing, and that is within none of `skipped`. */
  nextChoice(below: number, skipped: readonly Choice[]): ReturnType<typeof cheapestChoice> {
    const skips = skipped.map((exhausted) => ({ ...this.area, exhausted }));
    return this.cheapest([...this.trials.map(hopedHurdle), ...skips], below);
  }

  /**
   * Proves as much of the hopes as it takes to rule out every choice cheaper than `goal`, and raises the bound. It ends
   * early where a hope turns out false, or too hard to prove.
   */
  *establish(goal: Choice): Steps<Outcome['kind']> {
    const { kind, at } = yield* this.proveUpTo(goal, this.court.work);
    if (at) at.trial.hoped[at.row] = Math.min(at.trial.needed, Math.ceil(at.worth * (1 + RETREAT)));
    return kind;
  }

  /** Raises the bound as far as generous worths do, which are quick to prove. No plan costs more than `held`. */
  *establishRoughly(held: Choice): Steps<void> {
    const { court, trials } = this;
    for (const margin of ROUGH.margins) {
      const hurdles = trials.map((trial) => overstated(trial, margin));
      const found = this.cheapest(hurdles, costOf(held, court.rows));
      if (found === 'unknown') return;
      const goal = found === 'none' ? held : found;
      const attempt = `${margin} ${costOf(goal, court.rows)}`;
      if (this.tooHard.has(attempt)) return;
      const outcome = yield* this.proveUpTo(goal, ROUGH.share * court.work);
      if (outcome.kind === 'hard') this.tooHard.add(attempt);
      if (outcome.kind !== 'proven') return;
    }
  }

  private *proveUpTo(goal: Choice, work: number): Steps<Outcome> {
    const { court, trials } = this;
    const cost = costOf(goal, court.rows);
    if (cost <= court.search.known.bound) return { kind: 'proven' };
    const margins = this.widestMargins(cost);
    for (const [index, trial] of trials.entries()) {
      for (const [row, worth] of overstated(trial, margins[index]).worths.entries()) {
        const better = prove(court, trial, row, worth, work);
        if (!better) return { kind: 'hard', at: { trial, row, worth } };
        if (better.length > 0) return { kind: 'false' };
      }
      yield;
    }
    return { kind: this.announce(goal) ? 'proven' : 'hard' };
  }

  /** Raises the bound to the cost of `goal` with as few trials as it takes. False if those proven leave a cheaper choice. */
  private announce(goal: Choice): boolean {
    const { court, trials } = this;
    const cost = costOf(goal, court.rows);
    if (cost <= court.search.known.bound) return true;
    let needed = [...trials];
    for (const trial of trials.toSorted((a, b) => secondsOf(b) - secondsOf(a))) {
      const others = needed.filter((other) => other !== trial);
      if (this.cheapest(others.map(provenHurdle), cost) === 'none') needed = others;
    }
    if (this.cheapest(needed.map(provenHurdle), cost) !== 'none') return false;
    const seconds = needed.reduce((sum, trial) => sum + secondsOf(trial), 0);
    court.search.known.prove({ cost, evidence: this.evidenceOf(needed, goal) }, seconds);
    return true;
  }

  /** For each trial: first the widest margin that all can have, and then as much more as each can. */
  private widestMargins(cost: number): number[] {
    const { trials } = this;
    const isOpen = trials.map(({ hoped, proven }) => proven.some(({ worth }, row) => worth > hoped[row]));
    let margins = trials.map(() => 0);
    const widen = (isMoved: (index: number) => boolean, from: number): void => {
      for (const margin of MARGINS.filter((each) => each > from)) {
        const wider = margins.map((old, index) => (isMoved(index) ? margin : old));
        const hurdles = trials.map((trial, index) => overstated(trial, wider[index]));
        if (this.cheapest(hurdles, cost) !== 'none') return;
        margins = wider;
      }
    };
    const open = [...trials.keys()].filter((index) => isOpen[index]);
    for (const index of open) widen((other) => other === index, MARGINS[MARGINS.length - 2]);
    if (open.length > 1) widen((index) => margins[index] < Infinity, 0);
    for (const index of open) widen((other) => other === index, margins[index]);
    return margins;
  }

  private cheapest(hurdles: readonly Hurdle[], below: number): ReturnType<typeof cheapestChoice> {
    return cheapestChoice(this.court.rows, [this.area, ...hurdles], below, this.court.search.budget);
  }

  private evidenceOf(trials: readonly Trial[], cheapest: Choice): Evidence {
    const { search, rows } = this.court;
    return {
      kind: 'refutation',
      stock: rows.map(({ stock }) => stock),
      cheapest,
      trials: trials.map(({ values, proven, exhausted }) => ({
        values: [...values],
        worths: proven.map(({ worth }) => worth),
        grids: proven.map(({ grid }) => grid * search.problem.step),
        ...(exhausted && { exhausts: exhausted.choice }),
        ...(exhausted?.weighings && { weighings: exhausted.weighings }),
      })),
    };
  }
}

function overstated(trial: Trial, margin: number): Hurdle {
  const hurdle = provenHurdle(trial);
  const limit = (row: number): number => (margin < Infinity ? Math.floor(trial.hoped[row] * (1 + margin)) : Infinity);
  return { ...hurdle, worths: hurdle.worths.map((worth, row) => Math.min(worth, limit(row))) };
}
