import { everyEdge } from '../../model/geometry.js';
import type { Job } from '../../model/job.js';
import { followsGrain } from '../../model/job.js';
import { leftoverName } from '../../model/leftover-name.js';
import { leavesOf, type Pattern, patternPlate } from '../../model/plan.js';
import { PLATE_LABEL, type Step } from '../../saw/step.js';
import { defectSymbol, originSymbol } from './marks.js';
import { type Box, boxAround, centreOf, type Figure, inset, rect, type Shape, text } from './shapes.js';
import {
  badgeBox,
  badgeSymbol,
  bandSymbol,
  grainSymbol,
  leftoverSymbol,
  letterSymbol,
  offcutSymbol,
  turnedSymbol,
} from './symbols.js';
import { BASELINE_DROP, type Measure, SMALLEST_TYPE } from './type.js';

const SWATCH = { width: 18, height: 11 };
const ROW = 14;
const GAP = 9;

type Entry = [shown: boolean, words: string, swatch: (box: Box) => Shape[]];

/** Explains the symbols that this pattern and its marked steps use, in as many rows as the width needs. */
export function drawLegend(
  job: Job,
  pattern: Pattern,
  steps: readonly Step[],
  width: number,
  measure: Measure,
): Figure {
  const shapes: Shape[] = [];
  let [x, y, widest] = [0, 0, 0];
  for (const [shown, words, swatch] of entriesOf(job, pattern, steps, measure)) {
    if (!shown) continue;
    const span = SWATCH.width + 3 + measure(words) * SMALLEST_TYPE;
    if (x > 0 && x + span > width) [x, y] = [0, y + ROW];
    shapes.push(
      ...swatch({ x: x + 0.5, y: y + (ROW - SWATCH.height) / 2, ...SWATCH }),
      text(words, x + SWATCH.width + 3, y + ROW / 2 + BASELINE_DROP * SMALLEST_TYPE, SMALLEST_TYPE),
    );
    widest = Math.max(widest, x + span);
    x += span + GAP;
  }
  return { width: widest, height: shapes.length > 0 ? y + ROW : 0, shapes };
}

function entriesOf(job: Job, pattern: Pattern, steps: readonly Step[], measure: Measure): Entry[] {
  const { placements, tree } = pattern;
  const plate = patternPlate(job, pattern);
  const leaves = leavesOf(tree).filter(({ length, width }) => length > 0 && (width > 0 || plate.bar));
  const parts = [...new Set(placements.map(({ part }) => job.parts[part]))];
  const onPart = (box: Box, symbol: Shape[]): Shape[] => [rect('part', box), ...symbol];
  const atEnd = (box: Box): Box => badgeBox(1, centreOf(box)[0] + 4, centreOf(box)[1], measure);
  const leftovers = (name: 'leftover' | 'waste'): Entry => [
    !plate.bar && leaves.some((leaf) => leaf.kind === 'waste' && leftoverName(leaf, plate) === name),
    name,
    (box) => [...leftoverSymbol(box, name), rect('line', box)],
  ];
  return [
    [steps.length > 0, 'step', (box) => badgeSymbol(1, atEnd(box))],
    [
      steps.some(({ take }) => take !== PLATE_LABEL),
      'piece, at its bottom left corner',
      (box) => letterSymbol('A', atEnd(box)),
    ],
    [
      parts.some(({ bands }) => Object.values(bands ?? {}).some(Boolean)),
      'banded edge',
      (box) => onPart(box, bandSymbol(box, { ...everyEdge(false), bottom: true })),
    ],
    [placements.some(({ rotated }) => rotated), 'turned', (box) => onPart(box, [turnedSymbol(box)])],
    [
      parts.some((part) => !plate.bar && followsGrain(part, plate)),
      'follows the grain',
      (box) => onPart(box, grainSymbol({ x: box.x + 2, y: box.y + 3.5, width: box.width - 4, height: 4 })),
    ],
    [parts.some(({ match }) => match !== undefined), 'matched set', (box) => onPart(box, [rect('set', inset(box, 1))])],
    [plate.defects !== undefined, 'defect', (box) => defectSymbol(boxAround(...centreOf(box), 4, 4))],
    [
      plate.defects !== undefined,
      'lay the plate face up, with its zero corner here',
      (box) => originSymbol(boxAround(...centreOf(box), 9, 9)),
    ],
    [placements.some(({ extra }) => extra), 'extra', (box) => [rect('extra', box)]],
    [leaves.some(({ kind }) => kind === 'offcut'), 'offcut to keep', offcutSymbol],
    leftovers('leftover'),
    leftovers('waste'),
    [
      !plate.bar && (tree.length < plate.length || tree.width < plate.width),
      'trim',
      (box) => [rect('trim', box), rect('line', box)],
    ],
  ];
}
