import type { Size } from '../../model/geometry.js';
import { type Rules, type Stock, usableArea } from '../../model/job.js';
import type { Pattern, Piece, Placement } from '../../model/plan.js';
import { type Layout, obeysSaw } from '../../pattern/layout.js';
import type { Axis } from '../../pattern/plate.js';
import type { Content, Single } from '../problem/content.js';
import { type Cutting, contentOf, layoutOfCutting, type Parting } from '../problem/content-layout.js';
import { SPARE_STAGES } from '../problem/estimate.js';
import type { Problem } from '../problem/problem.js';
import { firstAxisOf } from '../problem/toil.js';
import { arranged, asFound, type Setting } from './arrange.js';
import { leftoverWorth, WORTH } from './leftover.js';
import { beyond, rectangleOf, type Space, sawn, slice } from './space.js';

/** Extra copies that are on offer for one plate. */
export interface Filler {
  /** What would go into a leftover. */
  propose(space: Space): Content | undefined;
  /** The last proposal is cut. */
  acceptLast(): void;
}

interface PlateOrder {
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
}

/** Places a layout on a plate at true sizes, in the way that is quickest to saw. Each item goes by its first row. */
export function layOut(order: PlateOrder): Pick<Pattern, 'placements' | 'tree'> {
  const { problem, sizes, bin, layout, rules, filler } = order;
  const axis = firstAxisOf(problem, bin, layout);
  const content = contentOf(layout, axis, sizes);
  const { x, y, length, width } = usableArea(order.stock, rules);
  const size = { x: length + rules.kerf, y: width + rules.kerf };
  const stages = Math.min(rules.stages ?? Infinity, content.stages + SPARE_STAGES);
  const whole = { origin: { x, y }, size, stages: { x: stages, y: stages } };
  const first = problem.bins[bin].firstAxis;
  const plate = first ? beyond(whole, first, 0) : whole;
  const plateArea = size.x * size.y;
  const worth = (space: Space): number => {
    const extras = filler?.propose(space)?.size;
    if (extras) return WORTH.extras + (extras.x * extras.y) / plateArea;
    return leftoverWorth(rectangleOf(space, rules.kerf), plateArea, rules);
  };
  const bench: Bench = { ...order, placements: [], plateArea, worth };

  const handy = arranged(bench, plate, content, first);
  const isAllowed = obeysSaw(layoutOfCutting(handy), problem.bins[bin], problem.items);
  const tree = cut(bench, plate, isAllowed ? handy : asFound(layout, axis, sizes, first));
  return { placements: bench.placements, tree };
}

function cut(bench: Bench, space: Space, cutting: Cutting): Piece {
  return cutting.axis ? cutApart(bench, space, cutting) : cutToSize(bench, space, cutting);
}

function cutApart(bench: Bench, space: Space, { axis, members, rest }: Parting): Piece {
  const pieces: Piece[] = [];
  let offset = 0;
  for (const { content, repeat, thickness } of members) {
    for (let copy = 0; copy < repeat; copy++, offset += thickness)
      pieces.push(cut(bench, slice(space, axis, offset, thickness), content));
  }
  if (offset < space.size[axis]) {
    const end = beyond(space, axis, offset);
    pieces.push(rest ? cut(bench, end, rest) : leftover(bench, end));
  }
  return pieces.length === 1 ? pieces[0] : sawn(space, axis, pieces, bench.rules.kerf);
}

/** Of two leftovers beside a part, the more useful one is cut free first. */
function cutToSize(bench: Bench, space: Space, single: Single): Piece {
  const loose = (['y', 'x'] as const).filter((axis) => single.size[axis] < space.size[axis]);
  if (loose.length === 0) return place(bench, space, single);
  const gain = (axis: Axis): number => bench.worth(beyond(space, axis, single.size[axis]));
  const axis = loose.length > 1 && gain('x') > gain('y') ? 'x' : loose[0];
  return cutApart(bench, space, { axis, members: [{ content: single, repeat: 1, thickness: single.size[axis] }] });
}

function leftover(bench: Bench, space: Space): Piece {
  const extras = bench.filler?.propose(space);
  if (extras) {
    bench.filler?.acceptLast();
    return cut(bench, space, arranged(bench, space, extras));
  }
  const { x, y, length, width } = rectangleOf(space, bench.rules.kerf);
  return { x, y, length, width, kind: 'waste' };
}

function place({ placements, problem, rules }: Bench, space: Space, { index, rotated, extra }: Single): Piece {
  const { x, y, length, width } = rectangleOf(space, rules.kerf);
  placements.push(
    extra ? { part: index, x, y, rotated, extra } : { part: problem.items[index].parts[0], x, y, rotated },
  );
  return { x, y, length, width, kind: 'part', placement: placements.length - 1 };
}
