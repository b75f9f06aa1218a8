import { type Content, memberOf, type Strip, stripOf } from '../../problem/content.js';
import type { Problem } from '../../problem/problem.js';
import { pick, type Random } from '../../problem/random.js';
import { residualAfter } from '../../problem/residual.js';
import { type Batches, draftOf } from './batches.js';

/** How many batches are weighed for each that is spread, and how many more may turn out not to spread. */
const CANDIDATES = 3;
const SPARE_TRIES = 10;

/**
 * Takes up to `plates` more from the rack, each for half of a toilsome plate's parts. No single move pays for a plate, but
 * the room may, once the polish has passed it round.
 */
export function spread(problem: Problem, batches: Batches, plates: number, random: Random): void {
  const { supply } = residualAfter(problem, batches.all);
  for (let left = plates, tries = SPARE_TRIES; left > 0 && tries > 0; ) {
    const batch = Array.from({ length: CANDIDATES }, () => pick(batches.all, random)).reduce((most, other) =>
      other.toil > most.toil ? other : most,
    );
    const { bin, content } = batch;
    const { stock } = problem.bins[bin];
    const count = Math.min(left, batch.count, supply[stock]);
    const made = content.axis ? halves(content).map((half) => draftOf(problem, batch, half)) : [];
    const exchange = { gone: [batch], made, count };
    if (count > 0 && made.length > 0 && batches.make(exchange, batches.rise(exchange))) {
      supply[stock] -= count;
      left -= count;
    } else tries--;
  }
}

function halves({ axis, members }: Strip): Content[] {
  const half = Math.ceil(members.length / 2);
  if (members.length > 1) return [members.slice(0, half), members.slice(half)].map((some) => stripOf(axis, some));
  const [{ content, repeat }] = members;
  return [Math.ceil, Math.floor].map((round) => stripOf(axis, [memberOf(axis, content, round(repeat / 2))]));
}
