import type { Search } from '../../problem/search.js';
import { plateCount } from '../../problem/solution.js';
import { Batches } from './batches.js';
import { Polisher } from './polisher.js';
import { spread } from './spread.js';

/** How far something has got, from 0 to 1. */
export type Headway = () => number;

/** The worsening that is typically accepted, in actions: at the start of a long polish, and at the end of any. */
const HEAT = { start: 2, end: 0.2 };
/** With less work than this for each run there is no time to cool down again, so the start is cooler. */
const FULL_HEAT_WORK = 1.5e6;
const WORK_BETWEEN_PAUSES = 5e4;
/** Offering a plan takes about this much work for each of its runs, so that much more is done between two offers. */
const OFFER = { workPerRun: 1e4, apart: 10 };
/** Where time has a price: rounds that may each take more plates, and the share of the plates that the first tries. */
const ROUNDS = 4;
const FIRST_SPARE = 0.03;
/** No plate is tried that costs more than this many plates' toil. */
const DEAREST_SPARE = 2;

/**
 * Makes the best plan quicker to saw, until `headway` reaches 1. Its cost in material rises only where that saves more at
 * the price of an hour.
 */
export async function polish(search: Search, headway: Headway, leadsWithSpares: boolean): Promise<void> {
  const { known, problem } = search;
  const { runs, cost, toil } = known.best;
  if (runs.length === 0 || headway() >= 1) return;
  // A section of a roll grows as it needs to.
  if (problem.kind === 'rolls' || cost >= DEAREST_SPARE * toil * problem.saw.rate) return anneal(search, 0, headway);
  let spare = FIRST_SPARE * plateCount(runs);
  let takesSpares = leadsWithSpares;
  for (let round = 0; round < ROUNDS; round++) {
    const before = plateCount(known.best.runs);
    await anneal(search, takesSpares ? Math.ceil(spare) : 0, () => headway() * ROUNDS - round);
    const hasPaid = plateCount(known.best.runs) > before;
    if (takesSpares || hasPaid) spare = hasPaid ? 2 * Math.max(1, spare) : spare / 2;
    takesSpares = hasPaid || !takesSpares;
  }
}

async function anneal(search: Search, sparePlates: number, headway: Headway): Promise<void> {
  const { known, problem, budget, random } = search;
  const batches = new Batches(problem, known.best.runs, budget);
  const polisher = new Polisher(problem, batches, random);
  if (sparePlates > 0) spread(problem, batches, sparePlates, random);
  const { cost } = known.best;
  const [start, begun] = [budget.spent, Math.max(0, headway())];
  let offered = { best: batches.best, at: start };
  const offer = (): void => {
    if (batches.best === offered.best) return;
    known.offer(batches.best.map(({ bin, layout, count }) => ({ bin, layout, count })));
    budget.spend(OFFER.workPerRun * batches.all.length);
    offered = { best: batches.best, at: budget.spent };
  };
  for (let done = headway(); done < 1; done = headway()) {
    const heat = heatAt(done, done > begun ? (budget.spent - start) / (done - begun) / batches.all.length : 0);
    let work = 0;
    while (work < WORK_BETWEEN_PAUSES) work += polisher.move(heat);
    budget.spend(work);
    if (budget.spent - offered.at >= OFFER.apart * OFFER.workPerRun * batches.all.length) offer();
    await search.pause();
    // Another thread may still hand in a cheaper plan.
    if (known.best.cost < cost) return anneal(search, 0, headway);
  }
  offer();
}

/** `workPerRun` is what the whole polish is on course for. */
function heatAt(done: number, workPerRun: number): number {
  const start = Math.max(HEAT.end, HEAT.start * Math.min(1, Math.sqrt(workPerRun / FULL_HEAT_WORK)));
  return start * (HEAT.end / start) ** done;
}
