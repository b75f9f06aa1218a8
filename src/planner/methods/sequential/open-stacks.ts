import { countItems, type Layout, layoutValue } from '../../../pattern/layout.js';
import type { Problem } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { stacksOf } from '../../problem/stack-order.js';

/** Random choices of new items for each plate: this many for each node of the beam's width, up to the most. */
const CHOICES = { perWidth: 3, most: 24 };

/** The items that a sequential pass has begun and not finished. It lets a plate begin only as many more as have room. */
export class OpenStacks {
  items: number[];
  private readonly choices: number;

  /** Follows `demand` as it falls. */
  constructor(
    private readonly problem: Problem,
    private readonly demand: Float64Array,
    beamWidth: number,
    private readonly random: Random,
  ) {
    const begun = [...demand.keys()].filter((item) => demand[item] > 0 && demand[item] < problem.items[item].demand);
    this.items = stacksOf(problem, begun) <= problem.mostStacks ? begun : [];
    this.choices = Math.min(CHOICES.most, CHOICES.perWidth * beamWidth);
  }

  /** The best of several plates, each filled from the open items and a choice of the candidates, `lead` among them. */
  fill(
    lead: number,
    candidates: readonly number[],
    values: Float64Array,
    fillFrom: (items: readonly number[]) => Layout | undefined,
  ): Layout | undefined {
    const { problem, random } = this;
    const fixed = this.items.length > 0 ? this.items : [lead];
    const room = problem.mostStacks - stacksOf(problem, fixed);
    const others = candidates.filter((item) => !fixed.includes(item) && problem.items[item].stacks <= room);
    if (others.length === 0) return fillFrom(fixed);
    const free = fillFrom([...fixed, ...others]);
    const wished = [...countItems(free)]
      .filter(([item]) => !fixed.includes(item))
      .sort(([a, copiesOfA], [b, copiesOfB]) => copiesOfB * values[b] - copiesOfA * values[a])
      .map(([item]) => item);
    if (stacksOf(problem, wished) <= room) return free;

    const anyOf = (items: readonly number[]): number => items[Math.floor(random() * items.length)];
    const drawn = (): number[] => Array.from({ length: room }, () => anyOf(random() < 0.3 ? wished : others));
    let best: Layout | undefined;
    for (const choice of [wished, ...Array.from({ length: Math.min(this.choices, others.length) }, drawn)]) {
      const layout = fillFrom([...fixed, ...this.firstOf(choice, room)]);
      if (layoutValue(layout, values) > layoutValue(best, values)) best = layout;
    }
    return best;
  }

  /** A layout has been cut. */
  add(layout: Layout): void {
    this.items = [...new Set([...this.items, ...countItems(layout).keys()])].filter((item) => this.demand[item] > 0);
  }

  /** Closes the stack of an item of which no more can be made. False if it was not open. */
  close(item: number): boolean {
    const at = this.items.indexOf(item);
    return at >= 0 && this.items.splice(at, 1).length > 0;
  }

  private firstOf(items: readonly number[], room: number): number[] {
    const taken: number[] = [];
    for (const item of new Set(items)) if (stacksOf(this.problem, [...taken, item]) <= room) taken.push(item);
    return taken;
  }
}
