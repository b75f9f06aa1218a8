import { formatSize } from '../../model/geometry.js';
import { leavesOf } from '../../model/plan.js';
import { fitCaption, setCaption } from './caption.js';
import { partName } from './part-words.js';
import type { Unmarked } from './pieces.js';
import type { Scene } from './scene.js';
import { type Box, boxAround, centreOf, inset, path, rect, text } from './shapes.js';
import { BASELINE_DROP, SMALLEST_TYPE } from './type.js';

/** Between a tag's text and its frame, in points. */
const PADDING = 2;
/** Where on its piece a tag may point, as shares of the longer side, and how far from there it may lie, in points. */
const ANCHORS = [0.5, 0.3, 0.7, 0.15, 0.85];
const REACHES = [5, 12, 22, 34];
const HEADINGS = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
];
const DOT = 2.2;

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
  const set = setCaption(caption, room, owner);
  const frame = inset(set.box, -PADDING);
  if (!taken.isFree(frame)) return false;
  lettering.push(rect('tag', frame, owner), ...set.shapes);
  taken.take(frame);
  return true;
}

/** The nearest free place, joined to the piece by a line that crosses no text. */
function tagBeside({ measure, lettering, taken }: Scene, block: Unmarked): boolean {
  const { box, owner } = block;
  const words = countedName(block, block.name);
  const [width, height] = [measure(words) * SMALLEST_TYPE + 2 * PADDING, SMALLEST_TYPE + PADDING];
  const anchors = ANCHORS.map((share) => anchorOn(box, share)).filter(([x, y]) => taken.isFree(dotAt(x, y)));
  for (const reach of REACHES) {
    for (const [x, y] of anchors) {
      for (const [right, down] of HEADINGS) {
        const [endX, endY] = [x + right * reach, y + down * reach];
        const frame = boxAround(endX + (right * width) / 2, endY + (down * height) / 2, width, height);
        const leader = boxAround((x + endX) / 2, (y + endY) / 2, Math.abs(endX - x) + DOT, Math.abs(endY - y) + DOT);
        if (!taken.isFree(inset(frame, -1)) || !taken.isFree(leader)) continue;
        const [middleX, middleY] = centreOf(frame);
        lettering.push(
          path('line', [[x, y, endX, endY]], owner),
          { ...rect('ink', dotAt(x, y), owner), radius: DOT / 2 },
          rect('tag', frame, owner),
          text(words, middleX, middleY + BASELINE_DROP * SMALLEST_TYPE, SMALLEST_TYPE, { anchor: 'middle', ...owner }),
        );
        taken.take(frame);
        taken.take(leader);
        return true;
      }
    }
  }
  return false;
}

function anchorOn({ x, y, width, height }: Box, share: number): [x: number, y: number] {
  return width >= height ? [x + width * share, y + height / 2] : [x + width / 2, y + height * share];
}

function dotAt(x: number, y: number): Box {
  return boxAround(x, y, DOT, DOT);
}

/** Writes its size on each piece of waste that is large enough to be of some use. */
export function drawWasteSizes({ job, pattern, measure, boxOf, lettering, taken }: Scene): void {
  for (const leaf of leavesOf(pattern.tree)) {
    if (leaf.kind !== 'waste') continue;
    const room = inset(boxOf(leaf), 2 * PADDING);
    const caption = fitCaption({ name: `waste ${formatSize(leaf, job.unit)}` }, room, measure, SMALLEST_TYPE);
    if (!caption) continue;
    const set = setCaption(caption, room);
    const ground = inset(set.box, -PADDING / 2);
    if (!taken.isFree(ground)) continue;
    lettering.push(rect('paper', ground), ...set.shapes);
    taken.take(ground);
  }
}
