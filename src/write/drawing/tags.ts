import { formatSize } from '../../model/geometry.js';
import { leftoverName } from '../../model/leftover-name.js';
import { patternPlate } from '../../model/plan.js';
import type { Step } from '../../saw/step.js';
import { callOut } from './callout.js';
import { fitCaption, setCaption } from './caption.js';
import { partName } from './part-words.js';
import type { Unmarked } from './pieces.js';
import type { Scene } from './scene.js';
import { type Box, centreOf, inset, rect, text } from './shapes.js';
import { BASELINE_DROP, SMALLEST_TYPE } from './type.js';

/** Between a tag's text and its frame, in points. */
const PADDING = 2;
/** Where on its piece a tag may point, as shares of the longer side. */
const ANCHORS = [0.5, 0.3, 0.7, 0.15, 0.85];

/** Tags pieces that are too small to write on, the largest first. Returns how many pieces found no room for a tag. */
export function drawTags(scene: Scene, unmarked: readonly Unmarked[]): number {
  const area = ({ box }: Unmarked): number => box.width * box.height;
  let untagged = 0;
  for (const block of unmarked.toSorted((a, b) => area(b) - area(a))) {
    if (!tagInside(scene, block) && !tagBeside(scene, block)) untagged += block.copies;
  }
  return untagged;
}

function countedName({ copies }: Unmarked, name: string): string {
  return copies > 1 ? `${copies} x ${name}` : name;
}

function tagInside({ job, measure, lettering, taken }: Scene, block: Unmarked): boolean {
  const { box, owner } = block;
  if (owner.part === undefined) return false;
  const room = inset(box, 2 * PADDING);
  const size = formatSize(job.parts[owner.part], job.unit);
  const caption =
    fitCaption({ name: countedName(block, partName(job, owner.part)), size }, room, measure, SMALLEST_TYPE + 2) ??
    fitCaption({ name: countedName(block, block.name) }, room, measure, SMALLEST_TYPE);
  if (!caption) return false;
  // Off the middle where there is room, as a block two parts long has its cuts there.
  const half = { ...room, width: room.width / 2 };
  const set = setCaption(caption, !caption.vertical && caption.along < half.width ? half : room, owner);
  const frame = inset(set.box, -PADDING);
  if (!taken.isFree(frame)) return false;
  lettering.push(rect('tag', frame, owner), ...set.shapes);
  taken.take(frame);
  return true;
}

function tagBeside(scene: Scene, block: Unmarked): boolean {
  const { box, owner } = block;
  const words = countedName(block, block.name);
  const size = { width: scene.measure(words) * SMALLEST_TYPE + 2 * PADDING, height: SMALLEST_TYPE + PADDING };
  const anchors = ANCHORS.map((share) => anchorOn(box, share));
  const frame = callOut(scene, anchors, box.width >= box.height, size, owner);
  if (!frame) return false;
  const [x, y] = centreOf(frame);
  scene.lettering.push(
    rect('tag', frame, owner),
    text(words, x, y + BASELINE_DROP * SMALLEST_TYPE, SMALLEST_TYPE, { anchor: 'middle', ...owner }),
  );
  return true;
}

function anchorOn({ x, y, width, height }: Box, share: number): [x: number, y: number] {
  return width >= height ? [x + width * share, y + height / 2] : [x + width / 2, y + height * share];
}

/** Writes on each leftover that has room the size at which it leaves the saw, with any trim that stays on it. */
export function drawLeftoverSizes(
  { job, pattern, measure, boxOf, lettering, taken }: Scene,
  steps: readonly Step[],
): void {
  for (const outcome of steps.flatMap(({ cuts }) => cuts.flatMap(({ comesOff, remains }) => [comesOff, remains]))) {
    if (outcome.kind !== 'leaf' || outcome.leaf.kind !== 'waste') continue;
    const { leaf } = outcome;
    const room = inset(boxOf(leaf), 2 * PADDING);
    const name = `${leftoverName(leaf, patternPlate(job, pattern))} ${formatSize(leaf, job.unit)}`;
    const caption = fitCaption({ name }, room, measure, SMALLEST_TYPE);
    if (!caption) continue;
    const set = setCaption(caption, room);
    const ground = inset(set.box, -PADDING / 2);
    if (!taken.isFree(ground)) continue;
    lettering.push(rect('paper', ground), ...set.shapes);
    taken.take(ground);
  }
}
