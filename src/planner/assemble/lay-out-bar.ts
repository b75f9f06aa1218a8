import { usableArea } from '../../model/job.js';
import type { Pattern, Piece, Placement } from '../../model/plan.js';
import { countItems } from '../../pattern/layout.js';
import { beyond, rectangleOf, type Space, sawn, slice } from '../problem/space.js';
import { layOut, type PlateOrder } from './lay-out.js';

/** Places a layout on a bar at true sizes: longest first, so that equal lengths share a setting, and then the extras. */
export function layOutBar(order: PlateOrder): Pick<Pattern, 'placements' | 'tree'> {
  const { problem, sizes, bin, layout, stock, rules, filler } = order;
  if (problem.bins[bin].limits) {
    const { placements, tree } = layOut(order);
    return { placements, tree: withoutWidth(tree) };
  }
  const { kerf } = rules;
  const { x, length } = usableArea(stock, rules);
  const whole: Space = { origin: { x, y: 0 }, size: { x: length + kerf, y: kerf }, stages: { x: 1, y: 0 } };
  const placements: Placement[] = [];
  const pieces: Piece[] = [];
  let rest = whole;
  const cutOff = ({ part, extra }: Pick<Placement, 'part' | 'extra'>, size: number, copies: number): void => {
    for (let copy = 0; copy < copies; copy++, rest = beyond(rest, 'x', size)) {
      const rectangle = rectangleOf(slice(rest, 'x', 0, size), kerf);
      pieces.push({ ...rectangle, kind: 'part', placement: placements.length });
      placements.push({ part, x: rectangle.x, y: 0, rotated: false, ...(extra && { extra }) });
    }
  };
  for (const [item, copies] of [...countItems(layout)].sort(([a], [b]) => sizes[b].length - sizes[a].length || a - b))
    cutOff({ part: problem.items[item].parts[0] }, sizes[item].length, copies);
  for (let extras = filler?.propose(rest); extras; extras = filler?.propose(rest)) {
    filler?.acceptLast();
    const { content, repeat } = extras.axis ? extras.members[0] : { content: extras, repeat: 1 };
    if (!content.axis) cutOff({ part: content.index, extra: true }, content.size.x, repeat);
  }
  if (rest.size.x > 0) pieces.push({ ...rectangleOf(rest, kerf), kind: 'waste' });
  return { placements, tree: pieces.length === 1 ? pieces[0] : sawn(whole, 'x', pieces, kerf) };
}

/** Where limits decide the places, a bar is laid out as a narrow plate. */
function withoutWidth(piece: Piece): Piece {
  return piece.kind === 'cut' ? { ...piece, width: 0, pieces: piece.pieces.map(withoutWidth) } : { ...piece, width: 0 };
}
