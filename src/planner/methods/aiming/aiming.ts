import { type Choice, costOf, isRefuted, type Row, rowsOf, worthOf } from '../../problem/choice.js';
import type { Method } from '../../problem/method.js';
import { orderedArea } from '../../problem/problem.js';
import { residualAfter } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { isComplete, plateCount } from '../../problem/solution.js';
import { finishSequentially } from '../sequential/finish.js';
import { Aim } from './aim.js';
import { capacityGuesser } from './capacity.js';
import { roomiestChoice } from './roomiest.js';

/** With more plates than this, the one that a sequential pass leaves half empty matters little. */
const MOST_PLATES = 40;
/** The share of the work for choices that have not been tried. The best go first, so it has halved after so many. */
const NEW = { share: 0.4, halvedAfter: 12 };
/** While few aims are open, a new one tries to save up to this share of the gap, and mostly far less. */
const BOLDNESS = { share: 0.6, aims: 3 };
/** The aim with the least shortfall, times its work so far to this power, is tried again. */
const TIRING = 0.4;
/** The shortfall counts this much on the cheapest choice that resists refuting, since a plan on it ends the search. */
const RESISTING = 0.3;
/** An aim that leaves out this share of the order is given up. */
const HOPELESS = 0.05;

/** Fixes a choice of plates that is cheaper than the plan, and packs into it. The nearest misses are tried again. */
export const aiming: Method = (search) => {
  const { problem, known, budget } = search;
  const rows = rowsOf(problem);
  const isPlain = problem.kind === 'plates' && problem.setupCost === 0 && problem.mostStacks === Infinity;
  const isSuited = isPlain && rows.length > 1 && plateCount(known.best.runs) <= MOST_PLATES;
  if (!isSuited || !search.uses('aiming')) return undefined;
  let range: Range | undefined;
  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end && isComplete(known.best); await search.pause()) {
      range ??= new Range(search, rows);
      const aim = range.next();
      if (!aim) return false;
      const runs = await aim.attempt();
      // A near miss may need only one cheap offcut more.
      if (runs) known.offer([...runs, ...finishSequentially(search, residualAfter(problem, runs))]);
    }
    return true;
  };
};

/** The aims so far, and which is next. */
class Range {
  private readonly tried = new Set<string>();
  private readonly guess: () => number[];
  private readonly area: number;
  private open: Aim[] = [];
  private last: { readonly aim: Aim; readonly spent: number } | undefined;
  /** The work by which first attempts are behind their share. */
  private owed = 0;

  constructor(
    private readonly search: Search,
    private readonly rows: readonly Row[],
  ) {
    this.guess = capacityGuesser(search, rows);
    this.area = orderedArea(search.problem);
  }

  /** Undefined when no cheaper choice is left. */
  next(): Aim | undefined {
    const { search, rows, last } = this;
    const { evidence } = search.known;
    this.open = this.open.filter(({ choice, shortfall }) => shortfall < HOPELESS * this.area && this.wouldGain(choice));
    const share = NEW.share / (1 + this.open.length / NEW.halvedAfter);
    if (last) this.owed += (last.aim.spent - last.spent) * (last.spent === 0 ? share - 1 : share);
    const resisting = evidence?.kind === 'refutation' ? evidence.cheapest : undefined;
    const isDue = this.owed >= 0 || this.open.length === 0;
    const choice = resisting && this.isNew(resisting) ? resisting : isDue ? this.roomiest() : undefined;
    if (choice) {
      this.tried.add(`${choice}`);
      this.open.push(new Aim(search, rows, choice));
    }
    const claim = (aim: Aim): number =>
      aim.shortfall * aim.spent ** TIRING * (`${aim.choice}` === `${resisting}` ? RESISTING : 1);
    const [aim] = this.open.toSorted((a, b) => claim(a) - claim(b));
    this.last = aim && { aim, spent: aim.spent };
    return aim;
  }

  private roomiest(): Choice | undefined {
    const { known, budget, random } = this.search;
    const worths = this.guess();
    const within = (money: number): Choice | undefined =>
      roomiestChoice(this.rows, worths, money, (choice) => this.isNew(choice), budget);
    const money = known.best.cost - 1;
    const saving = this.open.length > BOLDNESS.aims ? 0 : BOLDNESS.share * random() ** 2 * (money - known.bound);
    return within(money - saving) ?? within(money);
  }

  private isNew(choice: Choice): boolean {
    return this.wouldGain(choice) && !this.tried.has(`${choice}`);
  }

  /** Whether a choice is cheaper than the plan, and not known to be too small. */
  private wouldGain(choice: Choice): boolean {
    const { search, rows } = this;
    const { problem, known } = search;
    const cost = costOf(choice, rows);
    const areas = rows.map(({ area }) => area);
    if (cost < known.bound || cost >= known.best.cost || worthOf(choice, areas) < this.area) return false;
    return !isRefuted(problem, known.evidence, choice);
  }
}
