import type { Budget } from '../../../pattern/budget.js';
import { forEachBlock, type Layout, layoutValue } from '../../../pattern/layout.js';
import { areaOf, binPrices } from '../../problem/prices.js';
import type { Problem, Run } from '../../problem/problem.js';
import type { Random } from '../../problem/random.js';
import { mostRepeats, type Residual, take } from '../../problem/residual.js';
import { costShare, longestPlate } from '../../problem/sections.js';
import type { Tiers } from '../../problem/urgency.js';
import { OpenStacks } from './open-stacks.js';
import { PlateFiller } from './plate-filler.js';
import { leastWanted } from './reserved-bins.js';
import { trialLengths } from './trial-lengths.js';

export interface Sequence {
  /** What each item is worth; all above zero. */
  readonly values: Float64Array;
  readonly beamWidth: number;
  /** The most items that one plate chooses from. It is read anew for each plate. */
  readonly window: number;
  /** With these, scarce plates are also kept for the parts that need them. */
  readonly tiers?: Tiers;
}

/** Past this width a beam's plates get no better. */
export const WIDEST_BEAM = 400;
/** How many bins are tried for each plate when there are more. */
const BINS_TRIED = 4;
/** The share of a window that goes to the most valuable items; the rest is drawn at random, to fill the gaps. */
const LEADING_SHARE = 0.3;
/** What a later tier is worth: so little that it never displaces an earlier one. */
const LATER_TIER = 1e-6;

/** Fills plate after plate, each cut as often as demand allows, and takes them from `residual` as it yields them. */
export function* sequentialRuns(
  problem: Problem,
  residual: Residual,
  sequence: Sequence,
  random: Random,
  budget: Budget,
): Generator<Run> {
  const { items, bins } = problem;
  const { demand, supply } = residual;
  const { values, beamWidth, tiers } = sequence;
  const filler = new PlateFiller(problem);
  const prices = binPrices(problem);
  const cheapestFirst = [...bins.keys()].sort((a, b) => prices[a] / areaOf(bins[a]) - prices[b] / areaOf(bins[b]));
  const tierOf = (item: number): number => tiers?.[item] ?? 0;
  const unreserved = tiers && leastWanted(problem, demand);
  // The most urgent item is last, so that dropping finished ones is cheap.
  const open = [...items.keys()]
    .filter((item) => demand[item] > 0)
    .sort((a, b) => tierOf(b) - tierOf(a) || values[a] - values[b]);
  const scratch = new Float64Array(items.length);
  const stacks = problem.mostStacks < Infinity ? new OpenStacks(problem, demand, beamWidth, random) : undefined;
  const longestOf = (bin: number): number => longestPlate(problem, bin, supply[bins[bin].stock]);
  let finished = 0;

  while (open.length > 0) {
    const lead = stacks?.items[0] ?? open[open.length - 1];
    const usable = demand[lead] > 0 ? cheapestFirst.filter((bin) => filler.fits(bin, lead, longestOf(bin))) : [];
    if (usable.length === 0) {
      if (!stacks?.close(lead)) open.pop();
      continue;
    }
    const { window } = sequence;
    const candidates = windowOf(tiers ? leadingTier(open, tiers, window) : open, demand, window, random);
    for (const item of stacks ? [...candidates, ...stacks.items] : candidates)
      scratch[item] = values[item] * discount(tierOf(item) - tierOf(lead));
    let best: { bin: number; layout: Layout; ratio: number } | undefined;
    for (const bin of sampleBins(unreserved?.(usable) ?? usable, random)) {
      for (const length of trialLengths(
        problem,
        filler,
        { bin, lead, candidates, demand, longest: longestOf(bin) },
        random,
      )) {
        const fillFrom = (some: readonly number[]): Layout | undefined =>
          filler.fill(bin, some, { values: scratch, caps: demand }, beamWidth, budget, length);
        const layout = stacks ? stacks.fill(lead, candidates, scratch, fillFrom) : fillFrom(candidates);
        if (!layout) continue;
        const ratio = layoutValue(layout, scratch) / (prices[bin] * costShare(problem, { bin, layout }));
        if (!best || ratio > best.ratio) best = { bin, layout, ratio };
      }
    }
    if (!best) return;
    const run = { bin: best.bin, layout: best.layout, count: mostRepeats(problem, residual, best.bin, best.layout) };
    take(problem, residual, run);
    stacks?.add(run.layout);
    forEachBlock(run.layout, ({ item }) => {
      if (demand[item] === 0) finished++;
    });
    if (finished * 4 > open.length) {
      let kept = 0;
      for (const item of open) if (demand[item] > 0) open[kept++] = item;
      open.length = kept;
      finished = 0;
    }
    yield run;
  }
}

/** Floats hold only two strict steps; beyond them the nearer tiers are merely preferred. */
function discount(tiersLater: number): number {
  return tiersLater < 2 ? LATER_TIER ** tiersLater : (LATER_TIER / (tiersLater - 1)) ** 2;
}

/** The open items of the first tier, if they are enough to choose from. */
function leadingTier(open: readonly number[], tiers: Tiers, window: number): readonly number[] {
  const tier = tiers[open[open.length - 1]];
  if (tiers[open[0]] === tier) return open;
  const leading = open.slice(open.findLastIndex((item) => tiers[item] !== tier) + 1);
  return leading.length > 2 * window ? leading : open;
}

function windowOf(open: readonly number[], demand: Float64Array, size: number, random: Random): number[] {
  if (open.length <= size) return open.filter((item) => demand[item] > 0);
  const window: number[] = [];
  let at = open.length - 1;
  for (; at >= 0 && window.length < size * LEADING_SHARE; at--) if (demand[open[at]] > 0) window.push(open[at]);
  const stride = Math.max(1, (at + 1) / (size - window.length));
  for (let position = random() * stride; position < at + 1; position += stride) {
    if (demand[open[Math.floor(position)]] > 0) window.push(open[Math.floor(position)]);
  }
  return window;
}

/** The cheapest by area, and a few others. */
function sampleBins(usable: readonly number[], random: Random): Iterable<number> {
  if (usable.length <= BINS_TRIED) return usable;
  const sample = new Set([usable[0]]);
  while (sample.size < BINS_TRIED) sample.add(usable[Math.floor(random() * usable.length)]);
  return sample;
}
