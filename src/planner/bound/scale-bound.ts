import type { Scale } from '../../model/proof.js';
import type { Bound } from '../problem/findings.js';
import { areaOf } from '../problem/prices.js';
import { orderedArea, type Problem } from '../problem/problem.js';
import { coverCost } from './bound.js';
import { rescale } from './rescale.js';

/** Pairs of scales times items: what the search for the best pair may spend. */
const PAIR_WORK = 1_500_000;
/** One material of many has at least one part in this many of that work. */
const MOST_DILUTION = 10;
const MOST_SCALES = 80;

type Side = 'length' | 'width';

export function areaBound(problem: Problem): Bound {
  return { cost: coverCost(problem, orderedArea(problem), problem.bins.map(areaOf)), evidence: { kind: 'area' } };
}

/**
 * The best bound from a dual-feasible function on each side: they round large parts up and small ones down. `allSizes`
 * counts the whole job's, so that a job of many materials starts nearly as soon as one of a single material.
 */
export function scaleBound(problem: Problem, allSizes = problem.items.length): Bound {
  const { items, bins, step } = problem;
  // Index 2i is item i unturned and 2i + 1 turned; a way round that fits no bin takes no part.
  const fits = new Uint8Array(2 * items.length);
  for (const bin of bins) for (const shape of bin.shapes) fits[2 * shape.item + Number(shape.rotated)] = 1;
  const sizes = (side: Side): Float64Array =>
    Float64Array.from(
      fits,
      (_, way) => items[way >> 1][(side === 'length') === (way % 2 === 0) ? 'length' : 'width'] * step,
    );
  const count = Math.min(
    MOST_SCALES,
    Math.floor(Math.sqrt(PAIR_WORK / (Math.min(allSizes, MOST_DILUTION * items.length) + bins.length))),
  );
  const [alongLength, alongWidth] = (['length', 'width'] as const).map((side) => {
    const all = sizes(side);
    const capacity = bins.reduce((most, bin) => Math.max(most, bin[side] * step), 0);
    return candidateScales(
      all.filter((_, way) => fits[way]),
      capacity,
      step,
      count,
    ).map((scale) => ({
      scale,
      ways: all.map((size, way) => (fits[way] ? rescale(scale, size) : 0)),
      bins: bins.map((bin) => rescale(scale, bin[side] * step)),
    }));
  });

  let best = { ratio: 0, needed: 0, x: alongLength[0], y: alongWidth[0] };
  for (const x of alongLength) {
    for (const y of alongWidth) {
      let needed = 0;
      for (let way = 0; way < fits.length; way += 2) {
        const straight = fits[way] ? x.ways[way] * y.ways[way] : Infinity;
        const turned = fits[way + 1] ? x.ways[way + 1] * y.ways[way + 1] : Infinity;
        needed += items[way >> 1].demand * Math.min(straight, turned);
      }
      let rate = Infinity;
      for (let bin = 0; bin < bins.length; bin++)
        rate = Math.min(rate, (bins[bin].cost || 1) / (x.bins[bin] * y.bins[bin]));
      if (needed * rate > best.ratio) best = { ratio: needed * rate, needed, x, y };
    }
  }
  const { needed, x, y } = best;
  const cost = coverCost(
    problem,
    needed,
    x.bins.map((length, bin) => length * y.bins[bin]),
  );
  return { cost, evidence: { kind: 'dual-feasible', length: x.scale, width: y.scale } };
}

/** A scale changes only where its parameter meets a size, or the room that a large size leaves. */
function candidateScales(sizes: Float64Array, capacity: number, step: number, count: number): Scale[] {
  const turningPoints = new Set(Array.from(sizes, (size) => (2 * size > capacity ? capacity - size + step : size)));
  const sorted = [...turningPoints].filter((size) => 2 * size <= capacity).sort((a, b) => a - b);
  const scales: Scale[] = [{ kind: 'identity' }];
  const stride = Math.max(1, (2 * sorted.length) / count);
  for (let at = sorted.length - 1; at >= 0; at -= stride) {
    const size = sorted[Math.floor(at)];
    scales.push({ kind: 'threshold', capacity, size }, { kind: 'steps', capacity, size });
  }
  return scales;
}
