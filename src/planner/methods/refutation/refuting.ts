import { type Choice, rowsOf, worthOf } from '../../problem/choice.js';
import type { Method } from '../../problem/method.js';
import { Pool } from '../../problem/pool.js';
import { areaValues } from '../../problem/prices.js';
import { copiesOf } from '../../problem/problem.js';
import { isComplete, plateCost } from '../../problem/solution.js';
import { type Court, SCALE } from './court.js';
import { Docket } from './docket.js';
import { exhaust } from './exhaust.js';
import { refutingTrial } from './find-trial.js';
import { offerRuns, packChoice } from './pack-choice.js';

/** Past these its masters are too slow, its choices too many, or its sums no longer exact. */
const MOST = { items: 110, rows: 40, copies: 1e6, trials: 150 };
/** What one census may spend: this share of the allowance, within these limits. The checker must repeat it. */
const CENSUS = { share: 0.25, least: 1e7, most: 6e8 };
/** How often a worth may be too hard to prove, and how many undecided choices are passed over for a better plan. */
const PATIENCE = { hard: 3, undecided: 12 };
/** An order of more copies, on one stock row, waits for this share of the allowance. */
const FEW_COPIES = 40;
const LATE_SHARE = 0.25;
/** The time may end before any choice resists, so after each such share of the allowance it proves what it has. */
const ROUGH_SHARE = 0.15;
/** A choice that was refuted by less than this, and falsely, is decided outright: more trials would fare no better. */
const NARROW = 0.003;
/** Its pool is this many times smaller than all the others together. */
const POOLS = 10;

/** Rules out the cheaper choices of whole plates one by one, and packs the order into any that resists. */
export const refuting: Method = (search, role) => {
  const { problem, known, budget } = search;
  const rows = rowsOf(problem);
  const copies = copiesOf(problem);
  const isSmall = problem.items.length <= MOST.items && rows.length <= MOST.rows && copies <= MOST.copies;
  if (role !== 0 || problem.kind !== 'plates' || !isSmall || !search.uses('refutation')) return undefined;
  const steps = refute({
    search,
    rows,
    pool: new Pool(POOLS),
    failures: rows.map(() => []),
    last: { columns: [], values: areaValues(problem).map((area) => Math.round(SCALE * area)) },
    get work() {
      return Math.min(CENSUS.most, Math.max(CENSUS.least, CENSUS.share * search.allowance));
    },
  });
  // With one row it seldom shows more than the master of the whole problem does, so that goes first.
  const isLate = rows.length === 1 && copies > FEW_COPIES;
  return async (work) => {
    if (isLate && budget.spent < LATE_SHARE * search.allowance) return true;
    // In a shortage the bound speaks of the parts that are made, and those may yet change.
    for (const end = budget.spent + work; budget.spent < end && isComplete(known.best); await search.pause())
      if ((await steps.next()).done) return false;
    return true;
  };
};

async function* refute(court: Court): AsyncGenerator<void> {
  const { search, rows } = court;
  const { problem, known } = search;
  const docket = new Docket(court);
  const undecided: Choice[] = [];
  const narrow = new Set<string>();
  let roughDue = search.budget.spent + ROUGH_SHARE * search.allowance;
  for (let hard = 0; hard < PATIENCE.hard && undecided.length < PATIENCE.undecided; yield) {
    const { runs } = known.best;
    const below = plateCost(problem, runs);
    const choice = below > known.bound ? docket.nextChoice(below, undecided) : 'unknown';
    if (choice === 'unknown') return;
    const isOpen = choice !== 'none' && hard === 0 && docket.size < MOST.trials;
    const held = rows.map(({ bins }) => runs.reduce((sum, run) => sum + (bins.includes(run.bin) ? run.count : 0), 0));
    if (isOpen && search.budget.spent >= roughDue) {
      yield* docket.establishRoughly(held);
      roughDue = search.budget.spent + ROUGH_SHARE * search.allowance;
    }
    const trial = isOpen && !narrow.has(`${choice}`) ? yield* refutingTrial(court, choice) : undefined;
    if (trial) {
      if (trial.needed < (1 + NARROW) * worthOf(choice as Choice, trial.hoped)) narrow.add(`${choice}`);
      docket.add(trial);
      continue;
    }

    const outcome = undecided.length > 0 ? 'proven' : yield* docket.establish(choice === 'none' ? held : choice);
    if (outcome === 'hard' && hard++ === 0) yield* docket.establishRoughly(held);
    if (outcome !== 'proven') continue;
    if (!isOpen) return;
    if (known.bound >= plateCost(problem, known.best.runs)) return;

    const fate = yield* exhaust(court, choice);
    if (fate.kind === 'hard') return;
    if (fate.kind === 'exhausted') docket.add(fate.trial);
    else undecided.push(choice);
    if (fate.kind === 'listed') await packChoice(court, choice, fate.patterns);
    if (fate.kind === 'packed')
      offerRuns(
        search,
        fate.patterns.map((pattern) => ({ ...pattern, count: 1 })),
      );
  }
}
