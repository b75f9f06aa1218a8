import { InputError } from '../model/input-error.js';
import { LIMITS } from '../model/limits.js';
import type { Placement } from '../model/plan.js';
import { areaBound, initialNode } from './and-or-graph.js';
import { aoStar } from './ao-star.js';
import { type Budget, DEFAULT_SECONDS, limitWork, untilTime } from './budget.js';
import { dfhc } from './dfhc.js';
import { herzCuts } from './dfhc-positions.js';
import { exactSearch } from './exact-search.js';
import { type FoldedPlate, foldPlate } from './fold-plate.js';
import { emptyIncumbent, type Incumbent } from './incumbent.js';
import { countItems, type Layout, obeysSaw } from './layout.js';
import { itemSizes } from './plate.js';
import { type PlateRequest, validateRequest } from './plate-request.js';
import { pricedShapes } from './priced.js';
import { beamSearch } from './pricing/beam.js';
import { priceByDfhc } from './pricing/dfhc-pricing.js';

export type { PlatePiece, PlateRequest } from './plate-request.js';

export interface PlateResult {
  readonly value: number;
  /** True only when no pattern under these rules is worth more. */
  readonly optimal: boolean;
  /** `part` is an index into the request's pieces. */
  readonly placements: Placement[];
  readonly nodes: number;
  /** The sizes of the paper's sets P and Q. */
  readonly cutPositions: { readonly length: number; readonly width: number };
}

/** The settings of the paper's Table 5. */
const PAPER = { depth: 3, alpha: 0.99, beta: 0.999, maxPoints: 200 };
/** A quick run of the pricer, so that a search that is cut short still has a full pattern to give. */
const OPENING = { depth: 2, results: 4, work: 1e8 };

/** The most valuable guillotine pattern that the chosen search finds for one plate in its time. */
export function solvePlate(request: PlateRequest): PlateResult {
  const budget = untilTime(performance.now() + 1000 * (request.timeLimit ?? DEFAULT_SECONDS));
  validateRequest(request);
  const folded = foldPlate(request);
  const { plate, wanted } = folded;
  const { search = 'dfhc', maxPoints = PAPER.maxPoints } = request;
  const shapes = pricedShapes(plate, wanted);
  const [length, width] = (['x', 'y'] as const).map(
    (axis) => herzCuts(plate, shapes, axis, search === 'dfhc' ? maxPoints : Infinity).positions.length,
  );
  const ceiling = areaBound(initialNode(plate), shapes, wanted.caps);

  let best = emptyIncumbent(wanted.values);
  // With thousands of capped parts even shallow DF/HC is slow, and one greedy pass is not.
  if (wanted.caps) best.offer(beamSearch(plate, wanted, 1, 1, budget)[0]);
  const sizes = itemSizes(plate);
  const isEnough = (layouts: readonly Layout[]): boolean => {
    for (const layout of layouts) if (obeysSaw(layout, plate, sizes)) best.offer(layout);
    refuseTooMany(best.layout);
    return false;
  };
  priceByDfhc(plate, wanted, { ...OPENING, isEnough }, limitWork(OPENING.work, budget));
  let proven = false;
  const settled = ceiling < best.needed;
  if (search === 'dfhc') {
    if (!settled || !wanted.caps) ({ best, proven } = paperSearch(request, folded, best, budget));
  } else if (!settled) proven = (search === 'exact' ? exactSearch : aoStar)(plate, wanted, best, budget);

  refuseTooMany(best.layout);
  return {
    value: best.value,
    optimal: proven || ceiling < best.needed,
    placements: folded.place(best.layout),
    nodes: Math.max(best.nodes, 1),
    cutPositions: { length, width },
  };
}

/** A run that ends by itself without caps gives its own result, as in the paper. Otherwise the opening may stand. */
function paperSearch(
  request: PlateRequest,
  { plate, wanted }: FoldedPlate,
  opening: Incumbent,
  budget: Budget,
): { best: Incumbent; proven: boolean } {
  const { depth = PAPER.depth, alpha = PAPER.alpha, beta = PAPER.beta, maxPoints = PAPER.maxPoints } = request;
  const unlessOff = (factor: number | 'off'): number | undefined => (factor === 'off' ? undefined : factor);
  const settings = { depth, alpha: unlessOff(alpha), beta: unlessOff(beta), maxPoints };
  const { layout, nodes, complete, cuts } = dfhc(plate, wanted, settings, budget);
  const best = complete && !wanted.caps ? emptyIncumbent(wanted.values) : opening;
  best.offer(layout);
  best.nodes = nodes;
  const exhaustive = depth === Infinity && alpha === 'off' && beta === 'off' && cuts.x.exhaustive && cuts.y.exhaustive;
  return { best, proven: complete && exhaustive && !wanted.caps };
}

function refuseTooMany(layout: Layout | undefined): void {
  const parts = [...countItems(layout).values()].reduce((sum, copies) => sum + copies, 0);
  if (parts <= LIMITS.partsOnPlate) return;
  const [found, limit] = [parts, LIMITS.partsOnPlate].map((count) => count.toLocaleString('en'));
  throw new InputError(
    `This plate would hold ${found} parts or more, and the limit is ${limit}. ` +
      'Check that plate and parts are in the same unit, or cap the copies with a quantity column.',
  );
}
