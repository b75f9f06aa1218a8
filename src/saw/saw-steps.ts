import type { Direction, Rectangle } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import type { Length } from '../model/length.js';
import { leavesOf, type Pattern, type Piece } from '../model/plan.js';
import { mergeByFence } from './fence-order.js';
import { crossing, nextPass, type Pass, type Slice, spanOf } from './pass.js';
import { type Cut, type Outcome, PLATE_LABEL, type Step } from './step.js';

/** No I or O, which pass for digits when chalked on a board. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/** A labelled piece that waits for its next pass. */
interface Waiting extends Pass {
  readonly label: string;
  readonly node: Piece;
}

/** Slices in a row of one pass with one fence setting. */
interface Series {
  readonly from: Waiting;
  readonly fence: Length;
  readonly trimming: boolean;
  readonly slices: Slice[];
}

/**
 * The cuts of a pattern in sawing order, from the untrimmed plate to the last part.
 *
 * Work goes in rounds: every piece that waits for cuts one way gets them before any is cut the other way. The edge
 * nearest the origin always lies against the fence, so what comes off is measured, and trim and waste fall off behind.
 */
export function sawSteps(job: Job, pattern: Pattern): Step[] {
  const { tree } = pattern;
  const { kerf, firstCut = 'length' } = job.rules;
  const waiting: Record<Direction, Waiting[]> = { length: [], width: [] };
  let labels = 0;

  const setAside = (node: Piece, rectangle: Rectangle, ownLabel?: string): Outcome => {
    const pass = nextPass({ node, rectangle }, kerf, firstCut);
    if (!pass) return { kind: 'leaf', leaf: keptLeaf(node) };
    const label = ownLabel ?? letters(labels++);
    waiting[pass.along].push({ ...pass, label, node });
    return { kind: 'piece', label, rectangle };
  };
  const cutOf = (slice: Slice, from: Waiting): Cut => {
    const { piece, band, near, far } = slice;
    const outcome = ({ node, rectangle }: Slice['near'], side: 'start' | 'end'): Outcome => {
      if (node) return setAside(node, rectangle, node === from.node ? from.label : undefined);
      if (side === 'end' && slice !== from.slices.at(-1)) return { kind: 'piece', label: from.label, rectangle };
      return isTrim(slice, side, from.along, tree)
        ? { kind: 'trim' }
        : { kind: 'leaf', leaf: { ...rectangle, kind: 'waste' } };
    };
    return { piece, band, comesOff: outcome(near, 'start'), remains: outcome(far, 'end') };
  };

  const { length, width } = job.stock[pattern.stock];
  setAside(tree, { x: 0, y: 0, length, width }, PLATE_LABEL);
  const steps: Step[] = [];
  let along = firstCut;
  while (waiting.length.length + waiting.width.length > 0) {
    if (waiting[along].length === 0) along = crossing(along);
    const round = waiting[along].splice(0).map((piece) => seriesOf(piece, tree));
    for (const { from, fence, trimming, slices } of mergeByFence(round, steps.at(-1)?.fence)) {
      const cuts = slices.map((slice) => cutOf(slice, from));
      steps.push({ number: steps.length + 1, take: from.label, along, fence, trimming, cuts });
    }
  }
  return steps;
}

function seriesOf(from: Waiting, usable: Rectangle): Series[] {
  const series: Series[] = [];
  for (const slice of from.slices) {
    const onlyEdge = slice.near.node === from.node;
    const trimming = isTrim(slice, onlyEdge ? 'end' : 'start', from.along, usable);
    const last = series.at(-1);
    if (last?.fence === slice.fence && last.trimming === trimming) last.slices.push(slice);
    else series.push({ from, fence: slice.fence, trimming, slices: [slice] });
  }
  return series;
}

/** Whether the blade runs just outside the usable area, on the given side of it. */
function isTrim({ band }: Slice, side: 'start' | 'end', along: Direction, usable: Rectangle): boolean {
  return spanOf(band, along)[side === 'start' ? 'end' : 'start'] === spanOf(usable, along)[side];
}

/** The part or offcut of a node that needs no more cuts; any other leaf in it is waste without an area. */
function keptLeaf(node: Piece): Piece {
  return leavesOf(node).find((leaf) => leaf.kind !== 'waste') ?? node;
}

/** A, B, ... Z, AA, AB, ... */
function letters(index: number): string {
  const before = Math.floor(index / LETTERS.length);
  return (before > 0 ? letters(before - 1) : '') + LETTERS[index % LETTERS.length];
}
