import { longRuns, savePatterns } from '../methods/pattern-saving/fewer-patterns.js';
import { RuinRecreate } from '../methods/ruin/ruin-recreate.js';
import { ValueCorrection } from '../methods/value-correction/value-correction.js';
import type { Role } from '../problem/method.js';
import { poorPlates } from '../problem/poor-plates.js';
import type { Search } from '../problem/search.js';
import { isComplete, plateCount } from '../problem/solution.js';

/** The last touches take at most this share of the allowance, and this work for each plate. */
const FINISH_SHARE = 0.04;
const FINISH_WORK_PER_PLATE = 5e6;
/** A few parts can lie in only a few ways, so the work is also at most this times the cube of their number. */
const FEW_PARTS_WORK = 1000;
const GATHERED_PLATES = 10;
const FINISH_BEAM = 6;

/** At equal cost: fewer patterns, and the waste in one piece. */
export async function finish(search: Search, role: Role): Promise<void> {
  const { known } = search;
  const plates = Math.min(GATHERED_PLATES, plateCount(known.best.runs));
  const parts = search.problem.items.reduce((sum, item) => sum + item.demand, 0);
  const work = Math.min(FINISH_SHARE * search.allowance, FINISH_WORK_PER_PLATE * plates, FEW_PARTS_WORK * parts ** 3);
  if (!isComplete(known.best)) return;
  if (role % 2 === 0) await lessenPatterns(search, work / 2);
  else if (plates > 1) await emptyLastPlate(search, plates, work / 2);
  if (search.uses('ruin-recreate'))
    await new RuinRecreate(search, known.best, role % 2 === 0 ? plates : 1).gather(work / (role % 2 === 0 ? 2 : 8));
}

async function lessenPatterns(search: Search, work: number): Promise<void> {
  const { known, budget, random } = search;
  for (const end = budget.spent + work; budget.spent < end && known.best.runs.length > 1; await search.pause()) {
    await savePatterns(search, longRuns(known.best, random));
  }
}

/** Plans the poorest plates again, which moves their waste to the last of them. */
async function emptyLastPlate(search: Search, plates: number, work: number): Promise<void> {
  const { problem, known, budget, random } = search;
  const { fixed } = poorPlates(problem, known.best.runs, plates, Infinity, random);
  const correction = new ValueCorrection(search);
  for (const end = budget.spent + work; budget.spent < end && search.uses('value-correction'); await search.pause()) {
    await correction.pass(FINISH_BEAM, fixed);
  }
  if (search.uses('ruin-recreate')) await new RuinRecreate(search, known.promising, plates).squeeze(work / 2);
}
