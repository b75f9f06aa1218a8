import { type Content, isSame } from '../../problem/content.js';
import type { Problem } from '../../problem/problem.js';
import { pick, type Random } from '../../problem/random.js';
import { type Batch, type Batches, type Draft, draftOf } from './batches.js';
import { Rebuilder } from './rebuilder.js';

/** The most plates beside the first that one move looks at. */
const MOST_PARTNERS = 6;
const WORK = { move: 700, estimate: 800, keep: 800 };

/**
 * Simulated annealing on toil. A move rebuilds one plate of each of a few batches, and counts for as many plates as the
 * smallest of those that change has, so plates that are cut alike stay so where they can.
 */
export class Polisher {
  private readonly rebuilder: Rebuilder;

  constructor(
    private readonly problem: Problem,
    private readonly batches: Batches,
    private readonly random: Random,
  ) {
    this.rebuilder = new Rebuilder(problem, random);
  }

  /** Tries one move, and returns its work. `heat` is the worsening of a plate, in actions, that is typically accepted. */
  move(heat: number): number {
    const { problem, batches, rebuilder, random } = this;
    const chosen = this.choose();
    const bins = chosen.map(({ bin }) => bin);
    const contents = chosen.map(({ content }): Content | undefined => content);
    const before = rebuilder.work;
    const isWhole = rebuilder.rebuild(bins, contents);
    let work = WORK.move + rebuilder.work - before;
    if (!isWhole) return work;

    const gone: Batch[] = [];
    const made: Draft[] = [];
    let count = Infinity;
    for (let plate = 0; plate < chosen.length; plate++) {
      const from = chosen[plate];
      const content = contents[plate];
      if (content && isSame(content, from.content)) continue;
      gone.push(from);
      if (content) made.push(draftOf(problem, from, content));
      count = Math.min(count, from.count);
    }
    if (gone.length === 0) return work;
    work += WORK.estimate * made.length;

    const exchange = { gone, made, count };
    const rise = batches.rise(exchange);
    // Layouts seldom merge again, so a new one must pay at once.
    const books = batches.newLayouts(exchange) > 0 ? 0 : Math.ceil(count / problem.saw.book);
    if (rise > -heat * books * Math.log(1 - random())) return work;
    batches.make(exchange, rise);
    return work + WORK.keep * made.length;
  }

  /** First a batch with much toil, and then some with room. */
  private choose(): Batch[] {
    const { random } = this;
    const { all } = this.batches;
    const betterOfTwo = (merit: (batch: Batch) => number): Batch => {
      const one = pick(all, random);
      const other = pick(all, random);
      return merit(one) >= merit(other) ? one : other;
    };
    const chosen = [betterOfTwo(({ count, toil }) => count * toil * random())];
    for (let partners = Math.round(random() * MOST_PARTNERS); partners > 0; partners--) {
      const partner = betterOfTwo(({ content }) => -content.filled);
      if (!chosen.includes(partner)) chosen.push(partner);
    }
    return chosen;
  }
}
