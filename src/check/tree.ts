import { defectIn } from '../model/defects.js';
import { type Direction, formatSize, type Rectangle, type Size } from '../model/geometry.js';
import { type Job, usableArea } from '../model/job.js';
import { LIMITS } from '../model/limits.js';
import { type Pattern, type Piece, placedRectangle } from '../model/plan.js';
import { partText, placeText } from './report.js';

type Cut = Extract<Piece, { kind: 'cut' }>;

/**
 * Judges a pattern's cut tree: it can be sawn within the rules, and it yields exactly the placed parts. The numbers of
 * its offcuts are added to `offcuts`.
 */
export function treeFaults(job: Job, pattern: Pattern, offcuts: number[]): string[] {
  const { tree, placements } = pattern;
  const { kerf, firstCut, stages = Infinity } = job.rules;
  const faults: string[] = [];
  const yielded = new Uint8Array(placements.length);
  let lastStage = 0;
  let hasFullStrip = false;

  /** Returns how many parts the piece holds. `stage` is the one that cut it free, `along` its direction. */
  const visit = (piece: Piece, depth: number, stage: number, along?: Direction): number => {
    if (piece.kind === 'cut') {
      if (depth >= LIMITS.nesting) faults.push(`the cut tree is nested deeper than the limit of ${LIMITS.nesting}.`);
      else if (!isSawn(piece, kerf))
        faults.push(`the cut tree's piece ${placeText(job, piece)} is not parted edge to edge, one kerf apart.`);
      if (faults.length > 0) return 0;
      const own = piece.along === along ? stage : stage + 1;
      const parts = piece.pieces.reduce((sum, inner) => sum + visit(inner, depth + 1, own, piece.along), 0);
      if (parts > 1) lastStage = Math.max(lastStage, own);
      return parts;
    }
    const fault = piece.kind === 'part' ? partFault(job, pattern, piece, yielded) : leftoverFault(job, pattern, piece);
    if (fault) faults.push(fault);
    if (piece.kind === 'offcut') offcuts.push(piece.number);
    if (piece.kind !== 'part') return 0;
    hasFullStrip ||= firstCut === 'length' ? piece.width === tree.width : piece.length === tree.length;
    return 1;
  };

  if (!isSame(tree, usableArea(job.stock[pattern.stock], job.rules)))
    return ['the cut tree does not start from the plate less its trim.'];
  visit(tree, 0, firstCut ? 1 : 0, firstCut);
  if (faults.length > 0) return faults.slice(0, 1);

  const missing = placements[yielded.indexOf(0)];
  if (missing) faults.push(`the cut tree does not yield ${partText(job, missing.part)} ${placeText(job, missing)}.`);
  if (lastStage > stages) faults.push(`the cut tree takes ${lastStage} stages, and the limit is ${stages}.`);
  // A part as wide as the plate rules out any first cut that way.
  if (firstCut && tree.kind === 'cut' && tree.along !== firstCut && !hasFullStrip)
    faults.push(`the cut tree's first cut runs along the ${tree.along}, not along the ${firstCut}.`);
  return faults;
}

function isSawn(whole: Cut, kerf: number): boolean {
  const { along, pieces } = whole;
  const [from, side, fixed] = along === 'length' ? (['y', 'width', 'x'] as const) : (['x', 'length', 'y'] as const);
  const end = whole[from] + whole[side];
  let next = whole[from];
  for (const [index, piece] of pieces.entries()) {
    if (piece[fixed] !== whole[fixed] || piece[along] !== whole[along]) return false;
    if (piece[side] === 0) {
      const isLastWaste = index > 0 && index === pieces.length - 1 && piece.kind === 'waste';
      return isLastWaste && piece[from] === end && next >= end && next - kerf < end;
    }
    if (piece[from] !== next || !(piece[side] > 0)) return false;
    next += piece[side] + kerf;
  }
  return pieces.length > 1 && next - kerf === end;
}

function partFault(job: Job, pattern: Pattern, piece: Extract<Piece, { kind: 'part' }>, yielded: Uint8Array): string {
  const placement = pattern.placements[piece.placement];
  if (!placement) return `the cut tree has a part ${placeText(job, piece)} that is not among the placements.`;
  yielded[piece.placement] = 1;
  if (isSame(piece, placedRectangle(job.parts, placement))) return '';
  const part = `${partText(job, placement.part)} ${placeText(job, placement)}`;
  return `the cut tree disagrees with the placement of ${part}: it cuts ${sizeText(job, piece)} ${placeText(job, piece)}.`;
}

function leftoverFault(job: Job, { stock }: Pattern, piece: Piece): string {
  const least = job.rules.minOffcut;
  const isKept =
    least !== undefined &&
    Math.min(piece.length, piece.width) >= Math.min(least.length, least.width) &&
    Math.max(piece.length, piece.width) >= Math.max(least.length, least.width);
  if (isKept === (piece.kind === 'offcut')) return '';
  if (isKept && defectIn(job.stock[stock], piece)) return '';
  const leftover = `of ${sizeText(job, piece)} ${placeText(job, piece)}`;
  if (!least) return `there is an offcut ${leftover}, but the job keeps none.`;
  return isKept
    ? `the waste ${leftover} is large enough to be kept as an offcut.`
    : `the offcut ${leftover} is below the smallest size of ${sizeText(job, least)}.`;
}

function sizeText({ unit }: Job, size: Size): string {
  return `${formatSize(size, unit)} ${unit}`;
}

function isSame(a: Rectangle, b: Rectangle): boolean {
  return a.x === b.x && a.y === b.y && a.length === b.length && a.width === b.width;
}
