import type { Job } from '../model/job.js';
import { leavesOf, type Pattern, type Piece, patternPlate } from '../model/plan.js';
import { type Bed, type Guiding, isTrim, turnedRound } from './guide.js';
import type { Slice } from './pass.js';
import { type Handling, type Series, seriesOf } from './series.js';
import { type Cut, type Outcome, PLATE_LABEL, type Side, type Step } from './step.js';
import { inHandiestOrder } from './step-order.js';

/** No I or O, which pass for digits when chalked on a board. */
const LETTERS = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

/**
 * The cuts of a pattern in sawing order, from the untrimmed plate to the last part. Each piece is cut from the edge
 * nearest the origin outwards, so what comes off is measured, and trim and waste fall off behind.
 */
export function sawSteps(job: Job, pattern: Pick<Pattern, 'stock' | 'length' | 'tree'>): Step[] {
  const { tree } = pattern;
  const { length, width } = patternPlate(job, pattern);
  const bed = { usable: tree, reach: job.rules.maxFence ?? Infinity };
  const { all, awaiting } = seriesOf({ node: tree, rectangle: { x: 0, y: 0, length, width } }, job.rules, bed);
  if (all.length === 0) return [];

  const labels = new Map([[all[0].from, PLATE_LABEL]]);
  let lettered = 0;
  const cutOf = (slice: Slice, from: Handling, inHand: string): Cut => {
    const outcome = (half: Slice['near'], side: Side): Outcome => {
      const { node, rectangle } = half;
      const later = awaiting.get(half);
      if (later) {
        const label = node === from.node ? inHand : letters(lettered++);
        labels.set(later, label);
        return { kind: 'piece', label, rectangle };
      }
      if (node) return { kind: 'leaf', leaf: keptLeaf(node) };
      if (side === 'end' && slice !== from.slices.at(-1)) return { kind: 'piece', label: inHand, rectangle };
      return isTrim(slice, side, from.along, tree)
        ? { kind: 'trim' }
        : { kind: 'leaf', leaf: { ...rectangle, kind: 'waste' } };
    };
    const { piece, band, near, far } = slice;
    return { piece, band, comesOff: outcome(near, 'start'), remains: outcome(far, 'end') };
  };

  const order = inHandiestOrder(all[0], all);
  const steps: Step[] = [];
  for (const [index, series] of order.entries()) {
    const { from, trimming, slices } = series;
    const take = labels.get(from) ?? PLATE_LABEL;
    const { guide, edge, distance } = handiestGuiding(series, bed, [steps.at(-1), order.at(index + 1)?.guiding]);
    const cuts = slices.map((slice) => cutOf(slice, from, take));
    steps.push({ number: index + 1, take, along: from.along, guide, edge, distance, trimming, cuts });
  }
  return steps;
}

function handiestGuiding(series: Series, bed: Bed, neighbours: readonly (Guiding | undefined)[]): Guiding {
  const { from, slices, guiding } = series;
  if (slices.length > 1 || !slices[0].far.node) return guiding;
  const settings = neighbours.flatMap((each) => (each?.guide === 'fence' ? each.distance : []));
  return turnedRound(slices[0], from.along, bed, settings) ?? guiding;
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
