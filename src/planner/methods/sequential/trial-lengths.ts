import { areaOf } from '../../problem/prices.js';
import type { Problem } from '../../problem/problem.js';
import { pick, type Random } from '../../problem/random.js';
import type { PlateFiller } from './plate-filler.js';

/** How many lengths are tried for each section; more find fuller ones, in proportion more slowly. */
const TRIALS = 6;
/** The last section is tried at up to this much more than its parts' area needs. */
const LAST_SLACK = 0.25;

/** The next plate of a pass: its leading item, the others on offer, and the longest that the rack allows. */
interface Next {
  readonly bin: number;
  readonly lead: number;
  readonly candidates: readonly number[];
  readonly demand: Float64Array;
  readonly longest: number;
}

/** The lengths at which to fill it. On a roll they are whole numbers of the leading item, or of the others. */
export function trialLengths({ bins, items }: Problem, filler: PlateFiller, next: Next, random: Random): number[] {
  const { bin, lead, candidates, demand, longest } = next;
  if (!bins[bin].roll) return [longest];
  const leading = filler.shapesOf(bin, lead).filter(({ length }) => length <= longest);
  const others = [...leading, ...candidates.flatMap((item) => filler.shapesOf(bin, item))];
  const needed = candidates.reduce((area, item) => area + demand[item] * areaOf(items[item]), 0) / bins[bin].width;
  const lengths = leading.map(({ length }) => length);
  const least = Math.min(...lengths);
  const most = Math.max(least, Math.min(longest, Math.ceil(needed * (1 + LAST_SLACK * random()))));
  lengths.push(most);
  while (lengths.length < TRIALS) {
    const { length } = pick(random() < 0.5 ? leading : others, random);
    const aim = least * (most / least) ** random();
    lengths.push(Math.max(least, Math.min(most, length * Math.ceil(aim / length))));
  }
  return [...new Set(lengths)];
}
