import { homogeneousBound, homogeneousLayout, initialNode } from '../and-or-graph.js';
import type { Budget } from '../budget.js';
import { inBatches } from '../budget.js';
import { coarsen } from '../grid.js';
import { capLayout, type Layout, layoutValue, stagesFrom } from '../layout.js';
import { joinMerging } from '../merge-blocks.js';
import type { Axis } from '../plate.js';
import { firstAxes, type Plate, type Wanted } from '../plate.js';
import { pricedShapes } from '../priced.js';
import { bestOf } from './best-of.js';
import type { LedCut } from './capped-climb.js';
import { CappedClimb } from './capped-climb.js';
import { climbCut, hillClimb, searchCuts } from './free-climb.js';
import { RememberedGraph } from './remembered-graph.js';

/** The most cells along a side: a plate of up to `exact` is searched as it is, and a finer one on `coarse`. */
const MOST_CELLS = { exact: 6400, coarse: 3000 };
/** Caps that take more than this share off a good pattern make the search with unlimited copies pointless. */
const TIGHT_CAPS = 0.25;
/** Under tight caps each pattern is a search of its own, so only this many are made, and none deeper than this. */
const TIGHT = { results: 10, depth: 2 };
/** The first cuts that are searched to the full depth. The others have a knapsack row for their first half. */
const DEEP_CUTS = 2;
/** The densest items that would fill this many plates are all taken to be as dense as the last of them. */
const GUIDE_PLATES = 4;

export interface DfhcPricing {
  /** The paper's DEPTH, at most. */
  readonly depth: number;
  /** About how many patterns each depth gives. */
  readonly results: number;
  /** Is given the patterns of depth 1, then of depth 2 and so on, until it says that it has enough. */
  readonly isEnough: (layouts: Layout[]) => boolean;
}

/**
 * DF/HC for simplex multipliers. It departs from the paper's search in `../dfhc.ts` in four ways: rectangles are
 * remembered across branches, a leaf's lower bound is a knapsack row, cuts fall where such rows end, and a call gives
 * many patterns: for each item, that of the best first cut whose row it leads.
 *
 * They keep the caps and the stage limit; `obeysSaw` must still vet a fixed first cut.
 */
export function priceByDfhc(whole: Plate, wanted: Wanted, pricing: DfhcPricing, budget: Budget): void {
  const isFine = Math.max(whole.length, whole.width) > MOST_CELLS.exact;
  const plate = isFine ? coarsen(whole, MOST_CELLS.coarse) : whole;
  const { values, caps } = wanted;
  const graph = new RememberedGraph(plate, wanted, caps ? guidesFor(plate, values, caps) : values, inBatches(budget));
  const { root } = graph;
  const climb = new CappedClimb(graph, values, caps ?? new Float64Array(values.length).fill(Infinity));
  const mayGoFirst = ({ axis }: { axis: Axis }): boolean => firstAxes(plate).includes(axis);
  const free = graph.leafLayout(root);
  const capped = caps ? capLayout(free, caps, plate.firstAxis ?? (free && plainerAxis(free))) : free;
  const isTight = layoutValue(capped, values) < (1 - TIGHT_CAPS) * layoutValue(free, values);
  const led = bestByItem(
    climb.cutsOf(root).filter(mayGoFirst),
    Math.min(pricing.results, isTight ? TIGHT.results : Infinity),
  );
  // A grid of one item may fit only at its true size.
  const node = initialNode(whole);
  const grid = isFine ? homogeneousLayout(node, homogeneousBound(node, pricedShapes(whole, wanted), caps)) : undefined;

  const patternsAt = (depth: number): (Layout | undefined)[] => {
    if (isTight) return climb.inTurn(root, led, depth);
    const deep = searchCuts(graph, root, depth, DEEP_CUTS).filter(mayGoFirst);
    for (const cut of deep) climbCut(graph, cut, depth);
    for (const { second } of led) hillClimb(graph, second, depth - 1);
    return [
      ...deep.map(({ axis, first, second }) =>
        climb.attempt(() => joinMerging(axis, [climb.mend(first, 1), climb.mend(second, 1)])),
      ),
      ...led.map((cut) => climb.attempt(() => climb.follow(root, cut, 1))),
    ];
  };
  for (let depth = 1; depth <= Math.min(pricing.depth, isTight ? TIGHT.depth : Infinity); depth++) {
    const layouts = [...patternsAt(depth), ...(depth === 1 ? [capped, grid] : [])].flatMap((layout) => layout ?? []);
    if (pricing.isEnough(layouts) || !budget.spend(0)) return;
  }
}

function plainerAxis(layout: Layout): Axis {
  return stagesFrom(layout, 'x') <= stagesFrom(layout, 'y') ? 'x' : 'y';
}

function bestByItem(cuts: readonly LedCut[], count: number): LedCut[] {
  const byItem = new Map<number, LedCut>();
  for (const cut of cuts) if (cut.promise > (byItem.get(cut.lead.item)?.promise ?? 0)) byItem.set(cut.lead.item, cut);
  return bestOf([...byItem.values()], count, (cut) => cut.promise);
}

/**
 * Values for nodes that know nothing of caps. A dense item with few copies cannot fill a plate, so it is marked down to
 * the density at which the copies would suffice: the Lagrangian of the caps in the area bound.
 */
function guidesFor(plate: Plate, values: ArrayLike<number>, caps: ArrayLike<number>): Float64Array {
  const areas = new Map(plate.shapes.map(({ item, length, width }) => [item, length * width]));
  const densestFirst = [...areas]
    .filter(([item]) => values[item] > 0 && caps[item] > 0)
    .sort((a, b) => values[b[0]] / b[1] - values[a[0]] / a[1]);
  let room = GUIDE_PLATES * plate.length * plate.width;
  let density = 0;
  for (const [item, area] of densestFirst) {
    density = values[item] / area;
    room -= caps[item] * area;
    if (room <= 0) break;
  }
  const guides = new Float64Array(values.length);
  for (const [item, area] of densestFirst) guides[item] = Math.min(values[item], density * area);
  return guides;
}
