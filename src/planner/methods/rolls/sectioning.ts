import { measure } from '../../../pattern/layout.js';
import type { Go, Method } from '../../problem/method.js';
import { areaOf } from '../../problem/prices.js';
import { pick } from '../../problem/random.js';
import { residualAfter } from '../../problem/residual.js';
import type { Search } from '../../problem/search.js';
import { searchWithin } from '../../problem/search-within.js';
import { rackArea } from '../../problem/sections.js';
import { diving } from '../diving/diving.js';
import { quickRuns } from '../sequential/quick-runs.js';
import { type Blanks, offerFixed, withFixedLengths } from './fixed-lengths.js';

/** Lengths for each roll: those that the best plan cuts most, and new ones. More make the LP better and slower. */
const LENGTHS = { kept: 4, fresh: 4 };
/** Goes with one choice of lengths. */
const GOES = 4;

/** Chooses some lengths of section, and plans the whole order on them by column generation and diving. */
export const sectioning: Method = (search, role) => {
  if (!search.uses('dive')) return undefined;
  const { problem } = search;
  let attempt: { blanks: Blanks[]; within: Search; go: Go | undefined } | undefined;
  let goes = 0;
  return async (work) => {
    if (!attempt || goes++ % GOES === GOES - 1) {
      const blanks = someBlanks(search);
      const plates = withFixedLengths(problem, residualAfter(problem, []).demand, blanks);
      const within = searchWithin(search, plates, quickRuns(plates, residualAfter(plates, []), plates.items.length));
      attempt = { blanks, within, go: diving(within, role) };
    }
    await attempt.go?.(work);
    attempt.within.known.takeNews();
    offerFixed(search, [], attempt.blanks, attempt.within.known.best.runs);
    return true;
  };
};

function someBlanks({ problem, known, random }: Search): Blanks[] {
  const { items, bins } = problem;
  const inUse = known.best.runs
    .map(({ bin, layout, count }) => ({ bin, length: measure(layout, items).length, count }))
    .sort((a, b) => b.count * b.length - a.count * a.length);
  const weight = (item: number): number => items[item].demand * areaOf(items[item]);
  return bins.flatMap((whole, bin) => {
    const { roll, shapes, width } = whole;
    const lengths = new Set([roll ? shapes.reduce((most, shape) => Math.max(most, shape.length), 0) : whole.length]);
    for (const { length } of inUse.filter((run) => roll && run.bin === bin).slice(0, LENGTHS.kept)) lengths.add(length);
    for (let fresh = 0; roll && fresh < LENGTHS.fresh; fresh++) {
      const [one, other] = [pick(shapes, random), pick(shapes, random)];
      const { length } = weight(one.item) > weight(other.item) ? one : other;
      lengths.add(length * Math.ceil(Math.floor(whole.length / length) * random() || 1));
    }
    return [...lengths].map((length) => ({
      bin,
      length,
      count: Math.floor(rackArea(problem, bin) / (length * width) + 1e-9),
      cost: Math.round(
        (whole.cost * (length + (roll?.trims ?? 0) / problem.step)) /
          (whole.length + (roll?.trims ?? 0) / problem.step),
      ),
    }));
  });
}
