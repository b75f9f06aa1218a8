import type { Row } from '../../problem/choice.js';
import { areaOf } from '../../problem/prices.js';
import { copiesOf, orderedArea } from '../../problem/problem.js';
import type { Search } from '../../problem/search.js';
import { usedArea } from '../../problem/solution.js';
import { PlateFiller } from '../sequential/plate-filler.js';

/** How much a plate's best filling counts beside its area. The best flatters it: all plates want the same parts. */
const FILLING = 0.4;
const BEAM_WIDTH = 3;
/** The most that is taken to be lost along two edges, in mean sides of a part. */
const EDGE_LOSS = 0.5;
const NOISE = 0.02;

/** Gives a function that guesses, differently each time, what area of parts a plate of each row will hold. */
export function capacityGuesser({ problem, budget, random }: Search, rows: readonly Row[]): () => number[] {
  const filler = new PlateFiller(problem);
  const wanted = { values: problem.items.map(areaOf), caps: problem.items.map(({ demand }) => demand) };
  const filling = (bin: number): number => {
    const layout = filler.fill(bin, [...problem.items.keys()], wanted, BEAM_WIDTH, budget);
    return layout ? usedArea(problem, layout) : 0;
  };
  const areas = rows.map(({ bins, area }) => FILLING * Math.max(...bins.map(filling)) + (1 - FILLING) * area);
  const side = Math.sqrt(orderedArea(problem) / copiesOf(problem));
  return () => {
    const edge = EDGE_LOSS * random() * side;
    return areas.map((area, row) => {
      const { length, width } = problem.bins[rows[row].bins[0]];
      return area * Math.exp(NOISE * random() - edge / length - edge / width);
    });
  };
}
