import { formatSize } from '../../model/geometry.js';
import { followsGrain } from '../../model/job.js';
import { leftoverName } from '../../model/leftover-name.js';
import { offcutName } from '../../model/offcut-name.js';
import { type Piece, patternPlate, placedBands } from '../../model/plan.js';
import { type Caption, fitCaption, setCaption } from './caption.js';
import { finishedPhrase, matchPhrase, partMark, partName } from './part-words.js';
import { FINEST_PITCH, type Scene } from './scene.js';
import { type Box, inset, type Owner, rect } from './shapes.js';
import {
  bandDepth,
  bandSymbol,
  frameInset,
  grainSymbol,
  leftoverSymbol,
  offcutSymbol,
  turnedCorner,
  turnedSymbol,
} from './symbols.js';
import { SMALLEST_TYPE } from './type.js';

/** Between text and the edge of its piece, in points. */
const PADDING = 0.6;
const GRAIN_ARROW = { width: 14, height: 4 };

/** A piece too small to write on, or a block of equal ones: it needs a tag. */
export interface Unmarked {
  readonly box: Box;
  readonly name: string;
  readonly copies: number;
  readonly owner: Owner;
  /** Equal for pieces that may share a tag. */
  readonly kind: string;
  /** Its pieces are too small to be drawn one by one. */
  readonly dense?: boolean;
}

/** How all copies of a part that lie the same way are captioned. */
interface Look {
  readonly caption?: Caption;
  /** Whether the caption has the name and the size. */
  readonly complete: boolean;
}

/** Draws every piece. Returns what needs a tag, and how many parts do not show both name and size. */
export function drawPieces(scene: Scene, captions: boolean): { unmarked: Unmarked[]; keyed: number } {
  const looks = new Map<string, Look>();
  let keyed = 0;
  const visit = (piece: Piece): Unmarked[] => {
    if (piece.kind === 'cut') return joinNeighbours(piece.pieces.map(visit));
    const box = scene.boxOf(piece);
    if (piece.kind === 'offcut') return drawOffcut(scene, piece, box);
    if (piece.kind === 'waste') {
      const name = leftoverName(piece, patternPlate(scene.job, scene.pattern));
      if (box.width > 0 && box.height > 0) scene.ground.push(...leftoverSymbol(box, name));
      return [];
    }
    const { part, rotated, extra } = scene.pattern.placements[piece.placement];
    const kind = [part, rotated, extra].join();
    const look = looks.get(kind) ?? (captions ? lookOf(scene, piece.placement, box) : { complete: false });
    looks.set(kind, look);
    if (!look.complete) keyed++;
    const owner = { part, placement: piece.placement };
    const dense = Math.min(box.width, box.height) < FINEST_PITCH;
    if (!dense) drawPart(scene, piece.placement, box, look.caption);
    return look.caption ? [] : [{ box, name: partMark(scene.job, part).full, copies: 1, owner, kind, dense }];
  };
  const unmarked = visit(scene.pattern.tree);
  for (const { dense, box, owner } of unmarked) if (dense) scene.ground.push(rect('dense', box, owner));
  return { unmarked, keyed };
}

/** Joins the blocks of neighbouring pieces where they are of one kind and together make a rectangle. */
function joinNeighbours(pieces: readonly Unmarked[][]): Unmarked[] {
  const blocks: Unmarked[] = [];
  let open = -1;
  for (const piece of pieces) {
    const [block, last] = [piece[0], blocks[open]];
    const box = piece.length === 1 && last?.kind === block.kind ? joined(last.box, block.box) : undefined;
    if (box) blocks[open] = { ...last, box, copies: last.copies + block.copies };
    else for (const each of piece) blocks.push(each);
    open = piece.length === 1 ? blocks.length - 1 : -1;
  }
  return blocks;
}

/** `b` follows `a` to the right or above. */
function joined(a: Box, b: Box): Box | undefined {
  const near = (first: number, second: number): boolean => Math.abs(first - second) < 1e-6;
  const adjoin = (gap: number): boolean => gap < FINEST_PITCH;
  if (near(a.y, b.y) && near(a.height, b.height) && adjoin(b.x - a.x - a.width)) {
    return { ...a, width: b.x + b.width - a.x };
  }
  if (near(a.x, b.x) && near(a.width, b.width) && adjoin(a.y - b.y - b.height)) {
    return { ...b, height: a.y + a.height - b.y };
  }
  return undefined;
}

function lookOf(scene: Scene, placement: number, box: Box): Look {
  const { job, pattern, measure } = scene;
  const { part, extra } = pattern.placements[placement];
  const room = roomOn(scene, placement, box);
  const size = formatSize(job.parts[part], job.unit);
  const name = partName(job, part) + (extra ? ' (extra)' : '');
  const note = matchPhrase(job, part) ?? finishedPhrase(job.parts[part], job.unit);
  const full = fitCaption({ name, size, note }, room, measure);
  if (full) return { caption: full, complete: true };
  const mark = partMark(job, part);
  const caption =
    fitCaption({ name: mark.full, size }, room, measure, SMALLEST_TYPE) ??
    fitCaption({ name: mark.brief }, room, measure, SMALLEST_TYPE);
  return { caption, complete: false };
}

/** What the bands and the turned corner leave of a part for text. */
function roomOn({ job, pattern }: Scene, placement: number, box: Box): Box {
  const { part, rotated } = pattern.placements[placement];
  const bands = placedBands(job.parts[part], rotated);
  const corner = rotated ? turnedCorner(box).width : 0;
  const margin = (edge: keyof typeof bands, least = 0): number =>
    Math.max(least, PADDING + (bands[edge] ? bandDepth(box) : 0));
  const wide = box.width >= box.height;
  const [left, top] = [margin('left', wide ? corner : 0), margin('top', wide ? 0 : corner)];
  return {
    x: box.x + left,
    y: box.y + top,
    width: box.width - left - margin('right'),
    height: box.height - top - margin('bottom'),
  };
}

function drawPart(scene: Scene, placement: number, box: Box, caption: Caption | undefined): void {
  const { job, pattern, ground, lettering, taken } = scene;
  const { part, rotated, extra } = pattern.placements[placement];
  const owner = { part, placement };
  ground.push(rect(extra ? 'extra' : 'part', box, owner));
  ground.push(...bandSymbol(box, placedBands(job.parts[part], rotated), owner));
  if (rotated) ground.push(turnedSymbol(box, owner));
  if (!caption) return;
  if (rotated) taken.take(turnedCorner(box));
  const room = roomOn(scene, placement, box);
  const set = setCaption(caption, room, owner);
  lettering.push(...set.shapes);
  taken.take(set.box);
  if (job.parts[part].bar || !followsGrain(job.parts[part], job.stock[pattern.stock])) return;
  const { width, height } = GRAIN_ARROW;
  const arrow = { x: room.x + room.width - width - 2, y: room.y + room.height - height - 2, width, height };
  if (arrow.x < room.x || arrow.y < room.y || !taken.isFree(inset(arrow, -1))) return;
  lettering.push(...grainSymbol(arrow, owner));
  taken.take(arrow);
}

function drawOffcut(scene: Scene, offcut: Extract<Piece, { kind: 'offcut' }>, box: Box): Unmarked[] {
  scene.ground.push(...offcutSymbol(box));
  const name = offcutName(scene.job, offcut.number);
  const room = inset(box, frameInset(box) + PADDING);
  const caption =
    fitCaption({ name, size: formatSize(offcut, scene.job.unit) }, room, scene.measure) ??
    fitCaption({ name }, room, scene.measure, SMALLEST_TYPE);
  if (!caption) return [{ box, name, copies: 1, owner: {}, kind: name }];
  const set = setCaption(caption, room);
  scene.lettering.push(...set.shapes);
  scene.taken.take(set.box);
  return [];
}
