import type { Choice, Row } from '../../problem/choice.js';
import type { Run } from '../../problem/problem.js';
import type { Search } from '../../problem/search.js';
import { searchWithin } from '../../problem/search-within.js';
import { isComplete, plateCount } from '../../problem/solution.js';
import { RuinRecreate } from '../ruin/ruin-recreate.js';
import { ValueCorrection } from '../value-correction/value-correction.js';

/** The first pass's beam, and how each later one grows. */
const BEAM = { first: 2, growth: 1.6, most: 40 };
/** Ruin and recreate gets this share of the work of the pass before it, and this often starts from the best so far instead. */
const RUIN = { share: 0.8, fromBest: 0.5 };

/** One choice of plates, and the attempts to get the whole order into it. */
export class Aim {
  spent = 0;
  private readonly within: Search;
  private readonly correction: ValueCorrection;
  private beamWidth = BEAM.first;

  constructor(
    search: Search,
    rows: readonly Row[],
    readonly choice: Choice,
  ) {
    const { problem } = search;
    const supply = problem.supply.map(() => 0);
    for (const [row, { stock }] of rows.entries()) supply[stock] = choice[row];
    // Plates that cost nothing leave the searches only one aim: to place every part.
    const bins = problem.bins.map((bin) => ({ ...bin, cost: 0 }));
    const items = problem.items.map((item) => ({ ...item, rank: 0 }));
    this.within = searchWithin(search, { ...problem, items, bins, supply }, []);
    this.correction = new ValueCorrection(this.within);
  }

  /** The least area that has been left out. */
  get shortfall(): number {
    return this.within.known.best.missing[0] ?? 0;
  }

  /** A sequential pass, wider than the last, and ruin and recreate on what it leaves out. Gives any runs that leave out less. */
  async attempt(): Promise<readonly Run[] | undefined> {
    const { within } = this;
    const { budget, known } = within;
    const [start, before] = [budget.spent, this.shortfall];
    const passed = await this.correction.pass(this.beamWidth);
    this.beamWidth = Math.min(BEAM.most, this.beamWidth * BEAM.growth);
    if (!isComplete(passed)) {
      const from = within.random() < RUIN.fromBest ? known.best : passed;
      await new RuinRecreate(within, from, plateCount(from.runs)).squeeze(RUIN.share * (budget.spent - start));
    }
    this.spent += budget.spent - start;
    return this.shortfall < before ? known.best.runs : undefined;
  }
}
