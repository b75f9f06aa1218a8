import { aiming } from '../methods/aiming/aiming.js';
import { backtracking } from '../methods/bars/backtracking.js';
import { columnGeneration } from '../methods/column-generation/root.js';
import { diving } from '../methods/diving/diving.js';
import { programming } from '../methods/integer-program/programming.js';
import { savingPatterns } from '../methods/pattern-saving/saving-patterns.js';
import { refuting } from '../methods/refutation/refuting.js';
import { crossing } from '../methods/rolls/crossing.js';
import { sectioning } from '../methods/rolls/sectioning.js';
import { shortening } from '../methods/rolls/shortening.js';
import { ruining } from '../methods/ruin/ruining.js';
import { stacking } from '../methods/stacks/stacking.js';
import { correcting, replanning } from '../methods/value-correction/correcting.js';
import type { Method } from '../problem/method.js';
import type { Kind } from './kinds.js';

/**
 * A method, and its share of the effort in an even role and in an odd one. Against the clock it joins in after so many
 * seconds, so that a very short search is not used up by starting it.
 */
export type Row = readonly [method: Method, even: number, odd: number, joinsAfter?: number];

/** About what it takes to compile ruin and recreate, to solve a first master, to dive from it, and to load `highs`. */
const WAIT = { ruin: 0.1, lp: 0.1, proof: 0.5, highs: 1, refuted: 2 };

const stackingSingles = stacking([ruining, savingPatterns]);
const stackingRuns = stacking([diving, savingPatterns]);

/** By kind of order. Methods have their first goes in this order, and one that does not apply takes no share. */
export const METHODS: Readonly<Record<Kind, readonly Row[]>> = {
  small: [
    [stackingSingles, 4, 4],
    [columnGeneration, 4, 0, WAIT.lp],
    [refuting, 3, 0, WAIT.lp],
    [diving, 1, 0, WAIT.lp],
    [correcting, 0.4, 1],
    [replanning, 0, 0.4],
    [ruining, 0, 2.2, WAIT.ruin],
    [backtracking, 0, 2, WAIT.highs],
    [savingPatterns, 1, 1],
  ],
  priced: [
    [stackingSingles, 4, 4],
    [refuting, 4, 0],
    [ruining, 0, 1],
    [aiming, 0, 1.2],
    [correcting, 0, 0.15],
    [ruining, 1.5, 0, WAIT.refuted],
    [aiming, 1, 0, WAIT.refuted],
    [savingPatterns, 1, 1],
  ],
  sparse: [
    [stackingSingles, 4, 4],
    [columnGeneration, 6, 0],
    [diving, 1.5, 0],
    [refuting, 0.5, 0, WAIT.highs],
    [correcting, 0.2, 0.3],
    [aiming, 0, 1],
    [ruining, 0, 2.2],
    [programming, 1, 0, WAIT.highs],
    [savingPatterns, 1, 1],
  ],
  crowded: [
    [stackingSingles, 4, 4],
    [aiming, 4, 4],
    [correcting, 0.1, 1],
    [ruining, 0.2, 1],
    [savingPatterns, 1, 1],
  ],
  large: [
    [stackingRuns, 20, 20],
    // The exact pricer's patterns save plates here, so the proof is worth finishing first.
    [columnGeneration, 12, 0],
    [refuting, 3, 0, WAIT.proof],
    [diving, 1, 0.7],
    [correcting, 0, 0.3],
    [replanning, 0, 0.15],
    [ruining, 0, 0.5, WAIT.ruin],
    [programming, 0, 0.35, WAIT.highs],
    [backtracking, 0, 1, WAIT.highs],
  ],
  setups: [
    [stackingRuns, 20, 20],
    [columnGeneration, 1, 0],
    [refuting, 0.5, 0],
    [diving, 0.5, 0],
    [correcting, 0, 0.2],
    [ruining, 0.1, 0.1, WAIT.ruin],
    [savingPatterns, 6, 6],
  ],
  many: [
    [stackingSingles, 4, 4],
    [correcting, 1, 1],
    [replanning, 0.4, 1],
    [ruining, 0.2, 0.2, WAIT.ruin],
    [savingPatterns, 1, 1],
  ],
  alone: [
    [stackingRuns, 20, 20],
    [columnGeneration, 2, 0],
    [diving, 1, 1],
  ],
  bars: [
    [stackingRuns, 20, 20],
    [correcting, 0, 0.4],
    [backtracking, 1, 1],
    [programming, 0, 0.15],
  ],
  rolls: [
    [stacking([]), 2, 2],
    [shortening, 1, 1],
    [crossing, 0.1, 0],
    [correcting, 0, 0.1],
  ],
  longRolls: [
    [stacking([]), 2, 2],
    [sectioning, 1, 0.5],
    [shortening, 0.1, 0.5],
    [crossing, 0.1, 0],
    [correcting, 0.05, 0.2],
  ],
};
