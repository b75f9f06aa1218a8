import { defectIn } from '../model/defects.js';
import { type Direction, formatSize } from '../model/geometry.js';
import type { Job } from '../model/job.js';
import { leavesOf, type Pattern, type Piece } from '../model/plan.js';
import { sawSteps } from '../saw/saw-steps.js';
import type { Meter } from './meter.js';
import { lengthText, partText, placeText } from './report.js';

const WORK_PER_PAIR = 4;

/** Judges a pattern whose tree is sound by its plate's defects and the machine's limits. */
export function* limitFaults(job: Job, pattern: Pattern, meter: Meter): Generator<string> {
  yield* defectFaults(job, pattern, meter);
  yield* stripFaults(job, pattern);
  yield* wasteFaults(job, pattern);
  yield* cutFaults(job, pattern);
}

function* defectFaults(job: Job, { stock, placements, tree }: Pattern, meter: Meter): Generator<string> {
  const plate = job.stock[stock];
  if (!plate.defects) return;
  for (const leaf of leavesOf(tree)) {
    meter(WORK_PER_PAIR * plate.defects.length);
    const defect = leaf.kind !== 'waste' && defectIn(plate, leaf);
    if (!defect) continue;
    const kept = leaf.kind === 'part' ? partText(job, placements[leaf.placement].part) : 'the offcut';
    yield `${kept} ${placeText(job, leaf)} lies on the defect ${placeText(job, defect)}.`;
  }
}

/** Without a first cut in the rules, the first stage is the tree's. An uncut plate is one strip, either way. */
function* stripFaults(job: Job, { tree }: Pattern): Generator<string> {
  const { firstCut, minStrip = 0, maxStrip = Infinity } = job.rules;
  if (minStrip === 0 && maxStrip === Infinity) return;
  const stripsOf = (piece: Piece, along: Direction): Piece[] =>
    piece.kind === 'cut' && piece.along === along ? piece.pieces.flatMap((inner) => stripsOf(inner, along)) : [piece];
  const faultsAlong = (along: Direction): string[] =>
    stripsOf(tree, along).flatMap((strip) => {
      const thickness = along === 'length' ? strip.width : strip.length;
      if (thickness >= minStrip && thickness <= maxStrip) return [];
      if (!leavesOf(strip).some(({ kind }) => kind === 'part')) return [];
      const limit =
        thickness < minStrip
          ? `the narrowest allowed is ${lengthText(job, minStrip)}`
          : `the widest allowed is ${lengthText(job, maxStrip)}`;
      return `the strip ${placeText(job, strip)} is ${lengthText(job, thickness)} wide, and ${limit}.`;
    });
  const first = firstCut ?? (tree.kind === 'cut' ? tree.along : undefined);
  if (first || faultsAlong('width').length > 0) yield* faultsAlong(first ?? 'length');
}

/** A sliver that the blade takes whole is no piece. */
function* wasteFaults(job: Job, { stock, tree }: Pattern): Generator<string> {
  const { minWaste } = job.rules;
  if (minWaste === undefined) return;
  for (const leaf of leavesOf(tree)) {
    const thickness = job.stock[stock].bar ? leaf.length : Math.min(leaf.length, leaf.width);
    if (leaf.kind === 'waste' && thickness > 0 && thickness < minWaste)
      yield `the waste of ${formatSize(leaf, job.unit)} ${job.unit} ${placeText(job, leaf)} is thinner than the least allowed, ${lengthText(job, minWaste)}.`;
  }
}

/** The cuts as they are made: through the trim that still hangs on a piece. */
function* cutFaults(job: Job, pattern: Pattern): Generator<string> {
  const { maxCut } = job.rules;
  if (maxCut === undefined) return;
  for (const { number, along, cuts } of sawSteps(job, pattern)) {
    const length = cuts[0].band[along];
    if (length > maxCut)
      yield `step ${number} is a cut of ${lengthText(job, length)}, and the longest allowed is ${lengthText(job, maxCut)}.`;
  }
}
