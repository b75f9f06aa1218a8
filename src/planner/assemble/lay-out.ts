import type { Size } from '../../model/geometry.js';
import { type Rules, type Stock, usableArea } from '../../model/job.js';
import type { Pattern, Piece, Placement } from '../../model/plan.js';
import { type Layout, obeysSaw } from '../../pattern/layout.js';
import type { Axis } from '../../pattern/plate.js';
import type { Content } from '../problem/content.js';
import { type Cutting, contentOf, layoutOfCutting } from '../problem/content-layout.js';
import { seatingOf } from '../problem/cuttable.js';
import { SPARE_STAGES } from '../problem/estimate.js';
import { type Group, groupOfCutting, type Leaf } from '../problem/limits/group.js';
import { defectsIn, type Limits, leafOn, limitsFor } from '../problem/limits/limits.js';
import { type Seating, type Seats, seaterFor } from '../problem/limits/seat.js';
import { seatInLeftover, seatOnPlate } from '../problem/limits/seat-plate.js';
import type { Problem } from '../problem/problem.js';
import { beyond, rectangleOf, type Space, sawn, slice } from '../problem/space.js';
import { firstAxisOf } from '../problem/toil.js';
import { arranged, asFound, type Setting } from './arrange.js';
import { leftoverWorth, WORTH } from './leftover.js';
import { sparingCuts } from './spare.js';

/** Extra copies that are on offer for one plate. */
export interface Filler {
  /** What would go into a leftover. */
  propose(space: Space): Content | undefined;
  /** The last proposal is cut. */
  acceptLast(): void;
}

export interface PlateOrder {
  readonly problem: Problem;
  /** The true size of each item, with one kerf. */
  readonly sizes: readonly Size[];
  readonly bin: number;
  readonly layout: Layout;
  readonly stock: Stock;
  readonly rules: Rules;
  readonly filler?: Filler;
}

interface Bench extends PlateOrder, Setting {
  readonly placements: Placement[];
  readonly limits?: Limits;
  /** Within a leftover that extras fill. */
  readonly isExtra?: boolean;
}

/** Places a layout on a plate at true sizes, in the way that is quickest to saw. Each item goes by its first row. */
export function layOut(order: PlateOrder): Pick<Pattern, 'placements' | 'tree'> {
  const { problem, sizes, bin, layout, rules, filler } = order;
  const axis = firstAxisOf(problem, bin, layout);
  const content = contentOf(layout, axis, sizes);
  const { x, y, length, width } = usableArea(order.stock, rules);
  const { firstAxis: first, limits: ofBin } = problem.bins[bin];
  const limits = ofBin && limitsFor(ofBin, content.size.x);
  const size = limits?.plate.size ?? { x: length + rules.kerf, y: width + rules.kerf };
  const stages = Math.min(rules.stages ?? Infinity, content.stages + SPARE_STAGES);
  const whole = { origin: { x, y }, size, stages: { x: stages, y: stages } };
  const plate = first ? beyond(whole, first, 0) : whole;
  const plateArea = size.x * size.y;
  const worth = (space: Space): number => {
    if (limits && defectsIn(limits.defects, space).length > 0) return 0;
    const extras = filler?.propose(space)?.size;
    if (extras) return WORTH.extras + (extras.x * extras.y) / plateArea;
    return leftoverWorth(rectangleOf(space, rules.kerf), plateArea, rules);
  };
  const bench: Bench = { ...order, placements: [], plateArea, worth, limits };

  const handy = arranged(bench, plate, content, first);
  const isAllowed = obeysSaw(layoutOfCutting(handy), problem.bins[bin], problem.items);
  const wish = isAllowed ? handy : asFound(layout, axis, sizes, first);
  return { placements: bench.placements, tree: cut(bench, plate, limits ? seated(bench, limits, wish) : wish) };
}

/** The handy way to cut the layout if the limits allow it, and else the way by which it was found cuttable. */
function seated(bench: Bench, limits: Limits, wish: Cutting): Seating {
  const handy = limits.kind === 'bar' ? undefined : seatOnPlate(seaterFor(limits), groupOf(bench, limits, wish));
  const seating = handy ?? seatingOf(bench.problem, limits, bench.layout);
  if (!seating) throw new Error('A search made a layout that breaks the limits of its plate.');
  return seating;
}

function groupOf({ problem }: Bench, limits: Limits, cutting: Cutting): Group {
  return groupOfCutting(cutting, (single) => leafOn(limits, single, rowOf(problem, single)));
}

/** Until names are given, an item goes by its first row. */
function rowOf({ items }: Problem, { index, extra, row }: Leaf['single']): number {
  return row ?? (extra ? index : items[index].parts[0]);
}

function cut(bench: Bench, space: Space, seating: Seating): Piece {
  return seating.axis ? cutApart(bench, space, seating) : cutToSize(bench, space, seating);
}

function cutApart(bench: Bench, space: Space, { axis, members, rest }: Seats): Piece {
  const pieces: Piece[] = [];
  let offset = 0;
  for (const { content, repeat, thickness } of members) {
    for (let copy = 0; copy < repeat; copy++, offset += thickness) {
      const piece = slice(space, axis, offset, thickness);
      pieces.push(content ? cut(bench, piece, content) : leftover(bench, piece));
    }
  }
  if (offset < space.size[axis]) {
    const end = beyond(space, axis, offset);
    pieces.push(rest ? cut(bench, end, rest) : leftover(bench, end));
  }
  return pieces.length === 1 ? pieces[0] : sawn(space, axis, pieces, bench.rules.kerf);
}

/** Of two leftovers beside a part, the more useful one is cut free first. */
function cutToSize(bench: Bench, space: Space, single: Leaf['single']): Piece {
  const loose = (['y', 'x'] as const).filter((axis) => single.size[axis] < space.size[axis]);
  if (loose.length === 0) return place(bench, space, single);
  const gain = (axis: Axis): number => bench.worth(beyond(space, axis, single.size[axis]));
  const axis = loose.length > 1 && gain('x') > gain('y') ? 'x' : loose[0];
  return cutApart(bench, space, { axis, members: [{ content: single, repeat: 1, thickness: single.size[axis] }] });
}

function leftover(bench: Bench, space: Space): Piece {
  const sparing = bench.limits && sparingCuts(bench.limits, space, bench.worth);
  if (sparing) return cutApart(bench, space, sparing);
  const extras = extrasIn(bench, space);
  if (extras) return extras;
  const { x, y, length, width } = rectangleOf(space, bench.rules.kerf);
  return { x, y, length, width, kind: 'waste' };
}

function extrasIn(bench: Bench, space: Space): Piece | undefined {
  const { filler, limits } = bench;
  const extras = filler?.propose(space);
  if (!filler || !extras) return undefined;
  const seating = limits && seatInLeftover(seaterFor(limits), groupOf(bench, limits, extras), space);
  if (limits && !seating) return undefined;
  filler.acceptLast();
  return cut({ ...bench, isExtra: true }, space, seating ?? arranged(bench, space, extras));
}

function place({ placements, problem, rules, isExtra }: Bench, space: Space, single: Leaf['single']): Piece {
  const { x, y, length, width } = rectangleOf(space, rules.kerf);
  const placement = { part: rowOf(problem, single), x, y, rotated: single.rotated };
  placements.push(isExtra ? { ...placement, extra: true } : placement);
  return { x, y, length, width, kind: 'part', placement: placements.length - 1 };
}
