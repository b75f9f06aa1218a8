import type { Direction, Rectangle } from '../model/geometry.js';
import type { Rules } from '../model/job.js';
import type { Length } from '../model/length.js';
import type { Piece } from '../model/plan.js';
import type { Side } from './step.js';

/** Material in the operator's hands: a node of the cut tree, with any trim or waste that still hangs on it. */
export interface Workpiece {
  readonly node: Piece;
  readonly rectangle: Rectangle;
}

/** One cut of a pass. A side without a node holds nothing to keep, unless more cuts of the pass follow on it. */
export interface Slice {
  readonly piece: Rectangle;
  readonly band: Rectangle;
  readonly near: { readonly rectangle: Rectangle; readonly node?: Piece };
  readonly far: { readonly rectangle: Rectangle; readonly node?: Piece };
}

/** All the cuts that a workpiece gets before it is turned, from the origin outwards. */
export interface Pass {
  readonly along: Direction;
  readonly slices: readonly Slice[];
}

/** Where a rectangle begins and ends, across cuts that run `along`. */
export function spanOf({ x, y, length, width }: Rectangle, along: Direction): { start: Length; end: Length } {
  return along === 'length' ? { start: y, end: y + width } : { start: x, end: x + length };
}

export function crossing(along: Direction): Direction {
  return along === 'length' ? 'width' : 'length';
}

/** The next pass over a workpiece, or nothing when it is a finished part or offcut. */
export function nextPass(workpiece: Workpiece, rules: Rules): Pass | undefined {
  const { node, rectangle } = workpiece;
  const pass = handiestPass(workpiece, rules);
  if (!pass || rectangle[pass.along] <= (rules.maxCut ?? Infinity)) return pass;
  // The saw is too short for it until the trim or waste that hangs on the piece is off.
  const shortening = sliceOff([node], rectangle, crossing(pass.along), rules.kerf, true);
  return shortening.slices.length > 0 ? shortening : pass;
}

function handiestPass(workpiece: Workpiece, rules: Rules): Pass | undefined {
  const { kerf, firstCut: preferred = 'length', maxCut = Infinity } = rules;
  const { node, rectangle } = workpiece;
  if (node.kind !== 'cut') {
    const passes = [preferred, crossing(preferred)].map((along) => sliceOff([node], rectangle, along, kerf, true));
    return passes.find((pass) => pass.slices.length > 0);
  }
  const kept = sideBySide(node, node.along).filter(holdsKept);
  const trimming = sharedTrim(workpiece, kept, crossing(node.along), kerf);
  if (trimming && rectangle[trimming.along] <= maxCut) return trimming;
  // A cut behind the last piece would only part waste from waste, unless something to keep ends there.
  const last = kept[kept.length - 1];
  const pass = sliceOff(kept, rectangle, node.along, kerf, reaches(last, node.along, 'end'));
  return pass.slices.length > 0 ? pass : nextPass({ node: last, rectangle }, rules);
}

/** An edge that several pieces need is trimmed once, before they are parted; any other waits for its own piece. */
function sharedTrim(workpiece: Workpiece, pieces: readonly Piece[], along: Direction, kerf: Length): Pass | undefined {
  const { node, rectangle } = workpiece;
  const [outer, inner] = [spanOf(rectangle, along), spanOf(node, along)];
  const needing = (side: Side): number =>
    outer[side] === inner[side] ? 0 : pieces.filter((piece) => reaches(piece, along, side)).length;
  const nearPieces = needing('start');
  // The far edge is measured from the near one, which must be clean by then.
  const far = needing('end') > 1 && (nearPieces > 0 || outer.start === inner.start);
  return far || nearPieces > 1 ? sliceOff([node], rectangle, along, kerf, far) : undefined;
}

function sliceOff(nodes: readonly Piece[], whole: Rectangle, along: Direction, kerf: Length, freeLast: boolean): Pass {
  const { x, y, length, width } = whole;
  const between = (start: Length, end: Length): Rectangle =>
    along === 'length' ? { x, y: start, length, width: end - start } : { x: start, y, length: end - start, width };
  const slices: Slice[] = [];
  let { start: edge, end: farEdge } = spanOf(whole, along);
  const cut = (from: Length, to: Length, near: Piece | undefined, far: Piece | undefined): void => {
    slices.push({
      piece: between(edge, farEdge),
      band: between(from, to),
      near: { rectangle: between(edge, from), node: near },
      far: { rectangle: between(to, farEdge), node: far },
    });
    edge = to;
  };

  const last = nodes[nodes.length - 1];
  const lastSpan = spanOf(last, along);
  const lastIsRest = !freeLast || lastSpan.end === farEdge;
  const restFrom = (start: Length): Piece | undefined => (lastIsRest && start === lastSpan.start ? last : undefined);
  for (const node of nodes) {
    const { start, end } = spanOf(node, along);
    if (start > edge) cut(Math.max(edge, start - kerf), start, undefined, restFrom(start));
    if (node !== last) cut(end, end + kerf, node, restFrom(end + kerf));
    else if (!lastIsRest) cut(end, Math.min(end + kerf, farEdge), node, undefined);
  }
  return { along, slices };
}

/** Parallel cuts are made in one pass, however the tree nests them: a cut round a group would cost a fence setting. */
function sideBySide(piece: Piece, along: Direction): Piece[] {
  return piece.kind === 'cut' && piece.along === along
    ? piece.pieces.flatMap((inner) => sideBySide(inner, along))
    : [piece];
}

function holdsKept(piece: Piece): boolean {
  return piece.kind === 'cut' ? piece.pieces.some(holdsKept) : piece.kind !== 'waste';
}

/** Whether a part or an offcut lies right at one edge of a piece. */
function reaches(piece: Piece, along: Direction, side: Side): boolean {
  if (piece.kind !== 'cut') return piece.kind !== 'waste';
  const edge = spanOf(piece, along)[side];
  return piece.pieces.some((inner) => spanOf(inner, along)[side] === edge && reaches(inner, along, side));
}
