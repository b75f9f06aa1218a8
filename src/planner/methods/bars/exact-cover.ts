import type { Budget } from '../../../pattern/budget.js';
import { block, join } from '../../../pattern/layout.js';
import type { Problem, Run } from '../../problem/problem.js';

/** A pattern: its items, one entry a copy, and what it loses in value and in length against a perfect one. */
interface Option {
  readonly items: readonly number[];
  readonly loss: number;
  readonly waste: number;
}

/** What all patterns together may lose. */
type Slack = Pick<Option, 'loss' | 'waste'>;

const MOST_OPTIONS = 6000;
const MOST_CELLS = 2e6;
const WORK_PER_OPTION = 6;

/**
 * Cuts exactly `demand` from `bars` bars of the only bin, if a search finds how within its budget. At multipliers that price
 * a bar at 1, only patterns that lose less than the LP leaves to spare can take part, and near a dead end those are few.
 */
export function exactCover(
  problem: Problem,
  demand: Float64Array,
  values: Float64Array,
  bars: number,
  budget: Budget,
): Run[] | undefined {
  const { items, bins } = problem;
  const open = [...items.keys()].filter((item) => demand[item] > 0).sort((a, b) => items[b].length - items[a].length);
  const total = (of: (item: number) => number): number => open.reduce((sum, item) => sum + demand[item] * of(item), 0);
  const slack = {
    loss: bars + 1e-6 - total((item) => values[item]),
    waste: bars * bins[0].length - total((item) => items[item].length),
  };
  const options = optionsWithin(problem, open, { demand, values, slack }, budget);
  if (!options) return undefined;

  const left = Int32Array.from(demand);
  const counts = new Int32Array(items.length);
  const fits = ({ items: copies }: Option): boolean => {
    for (let at = 0, same = 1; at < copies.length; at++) {
      same = at > 0 && copies[at - 1] === copies[at] ? same + 1 : 1;
      if (left[copies[at]] < same) return false;
    }
    return true;
  };
  const chosen: Option[] = [];
  // Always serves the item that has the fewest patterns left. A pattern that has failed is not tried again below.
  const search = (usable: readonly Option[], from: number, failed: number, loss: number, waste: number): boolean => {
    if (!budget.spend(WORK_PER_OPTION * usable.length + 2 * open.length)) return false;
    const alive: Option[] = [];
    counts.fill(0);
    for (let at = 0; at < usable.length; at++) {
      const option = usable[at];
      if (option.loss > loss || option.waste > waste || !fits(option) || (at < from && option.items.includes(failed)))
        continue;
      alive.push(option);
      for (const item of option.items) counts[item]++;
    }
    let scarcest = -1;
    for (const item of open) if (left[item] > 0 && (scarcest < 0 || counts[item] < counts[scarcest])) scarcest = item;
    if (scarcest < 0) return chosen.length <= bars;
    return alive.some((option, at) => {
      if (!option.items.includes(scarcest)) return false;
      for (const item of option.items) left[item]--;
      chosen.push(option);
      if (search(alive, at, scarcest, loss - option.loss, waste - option.waste)) return true;
      chosen.pop();
      for (const item of option.items) left[item]++;
      return false;
    });
  };
  if (!search(options, 0, -1, slack.loss, slack.waste)) return undefined;
  return chosen.flatMap((option) => {
    const layout = join(
      'x',
      option.items.map((item) => block({ item, rotated: false })),
    );
    return layout ? { bin: 0, layout, count: 1 } : [];
  });
}

/** Every pattern within the slack, the best first; undefined when they are too many. `open` is longest first. */
function optionsWithin(
  { items, bins: [{ length: capacity }] }: Problem,
  open: readonly number[],
  { demand, values, slack }: { demand: Float64Array; values: Float64Array; slack: Slack },
  budget: Budget,
): Option[] | undefined {
  const copies = open.flatMap((item) =>
    new Array<number>(Math.min(demand[item], Math.floor(capacity / items[item].length))).fill(item),
  );
  if (copies.length * capacity > MOST_CELLS) return undefined;
  // `most[at][room]` is the most that the copies from `at` on are worth in that room.
  const most = [new Float64Array(capacity + 1)];
  for (const item of copies.toReversed()) {
    const [after, { length }] = [most[0], items[item]];
    const row = after.slice();
    for (let room = length; room <= capacity; room++)
      row[room] = Math.max(row[room], after[room - length] + values[item]);
    most.unshift(row);
  }
  budget.spend(copies.length * capacity);

  const options: Option[] = [];
  const taken: number[] = [];
  const extend = (from: number, room: number, value: number): boolean => {
    if (1 - value <= slack.loss && room <= slack.waste)
      options.push({ items: [...taken], loss: 1 - value, waste: room });
    for (let at = from; at < copies.length && 1 - value - most[at][room] <= slack.loss; at++) {
      const item = copies[at];
      if (items[item].length > room || (at > from && copies[at - 1] === item)) continue;
      taken.push(item);
      const goesOn = extend(at + 1, room - items[item].length, value + values[item]);
      taken.pop();
      if (!goesOn) return false;
    }
    return budget.spend(copies.length - from) && options.length <= MOST_OPTIONS;
  };
  return extend(0, capacity, 0)
    ? options.sort((a, b) => a.loss - b.loss || a.waste - b.waste || a.items.length - b.items.length)
    : undefined;
}
