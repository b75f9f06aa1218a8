import { obeysSaw } from '../../../pattern/layout.js';
import { poorPlates } from '../../problem/poor-plates.js';
import type { Run } from '../../problem/problem.js';
import { residualAfter } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { isComplete, type Solution } from '../../problem/solution.js';
import { finishSequentially } from '../sequential/finish.js';
import { Annealing } from './annealing.js';
import { MOST_PARTS } from './sheet.js';
import { Workbench } from './workbench.js';

const MOVES_BETWEEN_PAUSES = 100;
/** The most exchanges that a cheaper choice of plates is picked from. Fewer ask for a larger saving. */
const EXCHANGES = 300;
/** In a shortage, the most copies left out that are tried in the gaps. */
const MOST_LOOSE = 100;

/** Ruin and recreate on some of a solution's plates, the others staying as they are. It can be run a little at a time. */
export class RuinRecreate {
  private readonly fixed: Run[];
  private readonly annealing: Annealing;
  /** The plates at the least shortfall so far, until they have been offered. */
  private nearest: Run[] | undefined;
  private least = Infinity;

  constructor(
    private readonly search: Search,
    from: Solution,
    plates: number,
    heat = 1,
  ) {
    const { problem, random } = search;
    const { chosen, fixed } = poorPlates(problem, from.runs, plates, MOST_PARTS - MOST_LOOSE, random);
    const loose = isComplete(from) ? [] : someMissing(search, from);
    const bench = new Workbench(problem, chosen, loose, residualAfter(problem, fixed).supply, random);
    this.fixed = fixed;
    this.annealing = new Annealing(search, bench, Infinity, heat);
  }

  /** Tries to do with cheaper plates, or in a shortage to cut more. */
  async squeeze(work: number): Promise<void> {
    const { search, annealing } = this;
    const { bench } = annealing;
    const end = search.budget.spent + work;
    while (search.budget.spent < end) {
      if (bench.loose.length === 0 && !this.lowerCost()) return;
      for (let moves = 0; moves < MOVES_BETWEEN_PAUSES && bench.loose.length > 0; moves++) {
        if (!annealing.move() || annealing.shortfall >= this.least) continue;
        this.least = annealing.shortfall;
        this.nearest = bench.runs();
      }
      annealing.stress();
      if (bench.loose.length === 0) this.offerNearest();
      await search.pause();
    }
    this.offerNearest();
  }

  /** With every part placed, asks for less: other plate sizes, or else one plate fewer. False when the plates cost nothing. */
  private lowerCost(): boolean {
    const { bench } = this.annealing;
    if (bench.cost === 0) return false;
    this.least = Infinity;
    this.annealing.mostCost = bench.cost - 1;
    if (this.search.problem.bins.length > 1)
      bench.exchange({ saving: 1, tries: Math.ceil(EXCHANGES ** (0.5 + this.search.random() / 2)) });
    while (bench.cost > this.annealing.mostCost) {
      const used = bench.sheets.map(({ rules, freeArea }) => rules.size[0] * rules.size[1] - freeArea);
      bench.remove(used.indexOf(Math.min(...used)), 0);
      bench.tidy();
    }
    bench.keep();
    return true;
  }

  /** What is still loose goes on a last plate, which is then as empty as this search can make it. */
  private offerNearest(): void {
    const { problem, known } = this.search;
    if (!this.nearest) return;
    const runs = [
      ...this.fixed,
      ...this.nearest.filter((run) => obeysSaw(run.layout, problem.bins[run.bin], problem.items)),
    ];
    this.nearest = undefined;
    known.offer([...runs, ...finishSequentially(this.search, residualAfter(problem, runs))]);
  }
}

/** Copies that a solution leaves out, the higher priorities first. */
function someMissing({ problem, random }: Search, from: Solution): number[] {
  const copies: { item: number; key: number }[] = [];
  residualAfter(problem, from.runs).demand.forEach((missing, item) => {
    for (let copy = 0; copy < Math.min(missing, MOST_LOOSE); copy++)
      copies.push({ item, key: problem.items[item].rank * MOST_LOOSE + copy + random() });
  });
  return copies
    .sort((a, b) => a.key - b.key)
    .slice(0, MOST_LOOSE)
    .map(({ item }) => item);
}
