import { type Choice, costOf, rowsOf, worthOf } from '../../problem/choice.js';
import type { Method } from '../../problem/method.js';
import { areaOf } from '../../problem/prices.js';
import { isComplete, plateCost, plateCount, usedArea } from '../../problem/solution.js';
import { PlateFiller } from '../sequential/plate-filler.js';
import { Aim } from './aim.js';
import { roomiestChoice } from './roomiest.js';

/** With more plates than this, the one that a sequential pass leaves half empty matters little. */
const MOST_PLATES = 40;
/** The share of the work that goes to choices that have not been tried. */
const NEW_SHARE = 0.3;
/** A new aim tries to save up to this share of the gap, and mostly far less. */
const BOLDNESS = 0.6;
/** How far chance may change what a row's plates are taken to hold. */
const NOISE = 0.02;
/** An aim's claim to another attempt is its shortfall, times its work so far to this power. */
const TIRING = 0.7;
const BEAM_WIDTH = 3;

/** Fixes a choice of plates that is cheaper than the plan, and packs into it. The nearest misses are tried again. */
export const aiming: Method = (search) => {
  const { problem, known, budget, random } = search;
  const rows = rowsOf(problem);
  const isPlain = problem.kind === 'plates' && problem.setupCost === 0 && problem.mostStacks === Infinity;
  if (!isPlain || rows.length < 2 || plateCount(known.best.runs) > MOST_PLATES || !search.uses('aiming')) return undefined;
  const areas = rows.map(({ area }) => area);
  const needed = problem.items.reduce((sum, item) => sum + item.demand * areaOf(item), 0);
  const tried = new Set<string>();
  let holds: number[] | undefined;
  let aims: Aim[] = [];
  const spent = { onNew: 0, inAll: 0 };

  const measureHolds = (): number[] => {
    const filler = new PlateFiller(problem);
    const wanted = { values: problem.items.map(areaOf), caps: problem.items.map(({ demand }) => demand) };
    return rows.map(({ bins }) =>
      Math.max(
        ...bins.map((bin) => {
          const layout = filler.fill(bin, [...problem.items.keys()], wanted, BEAM_WIDTH, budget);
          return layout ? usedArea(problem, layout) : 0;
        }),
      ),
    );
  };

  const newAim = (below: number): Aim | undefined => {
    holds ??= measureHolds();
    const worths = holds.map((area, row) => (HOLD * area + (1 - HOLD) * areas[row]) * (1 + NOISE * random()));
    const isWanted = (choice: Choice): boolean =>
      costOf(choice, rows) >= known.bound && worthOf(choice, areas) >= needed && !tried.has(`${choice}`);
    const saving = aims.length > BOLD_AIMS ? 0 : BOLDNESS * random() ** 2 * (below - known.bound);
    const choice =
      roomiestChoice(rows, worths, below - 1 - saving, isWanted, budget) ??
      roomiestChoice(rows, worths, below - 1, isWanted, budget);
    tried.add(`${choice}`);
    return choice && new Aim(search, rows, choice);
  };

  return async (work) => {
    for (const end = budget.spent + work; budget.spent < end && isComplete(known.best); await search.pause()) {
      const [start, below] = [budget.spent, plateCost(problem, known.best.runs)];
      aims = aims.filter(({ cost }) => cost < below && cost >= known.bound);
      const fresh = aims.length === 0 || spent.onNew <= NEW_SHARE * spent.inAll ? newAim(below) : undefined;
      if (fresh) aims.push(fresh);
      if (aims.length === 0) return false;
      const claim = (aim: Aim): number => aim.shortfall * aim.spent ** TIRING;
      const aim = fresh ?? aims.reduce((best, other) => (claim(other) < claim(best) ? other : best));
      const runs = await aim.attempt();
      if (runs) known.offer(runs);
      spent.inAll += budget.spent - start;
      if (fresh) spent.onNew += budget.spent - start;
    }
    return true;
  };
};
const HOLD = 1;
const BOLD_AIMS = 3;
