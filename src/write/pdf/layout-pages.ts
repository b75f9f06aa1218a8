import type { Job } from '../../model/job.js';
import type { SawLayout } from '../../model/layouts.js';
import type { Pattern, Plan } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';
import type { Step } from '../../saw/step.js';
import { type Drawing, type DrawOptions, drawLayout } from '../drawing/draw-pattern.js';
import { drawLayoutHeading } from '../drawing/heading.js';
import { type Listing, paragraphFigure } from '../drawing/listing.js';
import { nameList, partList } from '../drawing/part-list.js';
import type { Box } from '../drawing/shapes.js';
import type { Measure } from '../drawing/type.js';
import { layoutView } from '../layout-view.js';
import { layoutTitle } from '../layout-words.js';
import { barRow } from './bar-rows.js';
import { cutList } from './cut-list.js';
import { flowListings, type Leaf, leastWidthOf, put, sideBySide } from './flow.js';
import type { PageSize } from './paper.js';

const GAP = 7;
/** To save a page, the drawing may shrink to this share of its largest size... */
const LEAST_SHARE = { usual: 0.6, crowded: 0.85 };
/** ...and lose this share of its names and numbers. */
const TOLERATED_LOSS = 0.1;
/** A page is turned on its side only for a drawing that is larger by this factor. */
const TURNING_GAIN = 1.1;
/** Room for the lists' notes, which a smaller drawing may need. */
const NOTE_ROOM = 10;
/** With more steps than this, their numbers would hide the parts, so they get a drawing of their own. */
const CROWDED_STEPS = 80;

/** A layout's pages, with coordinates from the corner of the printable room. */
interface Spread {
  readonly landscape: boolean;
  readonly leaves: readonly Leaf[];
}

interface Candidate extends Spread {
  readonly drawing: Drawing;
  readonly listings: readonly Listing[];
}

interface Subject {
  readonly plan: Plan;
  readonly layout: SawLayout;
  /** Of the `layoutView`. */
  readonly job: Job;
  readonly pattern: Pattern;
  readonly names: Listing;
  readonly steps: readonly Step[];
  readonly measure: Measure;
  roomOf(landscape: boolean): PageSize;
}

/** One spread; or for a crowded layout, one for its parts and one for its cuts. */
export function layoutPages(plan: Plan, layout: SawLayout, roomOf: Subject['roomOf'], measure: Measure): Spread[] {
  const { job, patterns } = layoutView(plan);
  const pattern = patterns[layout.number - 1];
  const row = job.stock[pattern.stock].bar && barRow(plan, layout, roomOf(false), measure);
  if (row) return [{ landscape: false, leaves: [row] }];
  const steps = sawSteps(plan.job, plan.patterns[layout.patterns[0]]);
  const subject = { plan, layout, job, pattern, names: nameList(plan, layout), steps, measure, roomOf };
  if (steps.length <= CROWDED_STEPS) return [bestSpread(subject)];
  return [bestSpread(subject, 'parts'), bestSpread(subject, 'cuts')];
}

/** Tries the page upright and on its side, and takes the fewest pages that read well, then the largest drawing. */
function bestSpread(subject: Subject, only?: DrawOptions['only']): Spread {
  const { pattern, steps, measure, roomOf } = subject;
  const candidates = [false, true].flatMap((landscape) => {
    const full = layOut(subject, landscape, 0, only);
    if (full.leaves.length === 1) return [full];
    const room = roomOf(landscape);
    const endless = { x: 0, y: 0, width: room.width, height: Infinity };
    const lists =
      sideBySide(full.listings, endless, measure) ?? flowListings(full.listings, endless, endless, measure, 1)[0];
    const listHeight = lists.bottom + GAP + NOTE_ROOM;
    return listHeight < room.height / 2 ? [full, layOut(subject, landscape, listHeight, only)] : [full];
  });
  const loss = ({ drawing }: Candidate): number =>
    drawing.keyed + drawing.untagged + drawing.unlettered + drawing.unnumbered;
  const largest = candidates.reduce((best, each) => (sizeOf(each) > sizeOf(best) ? each : best));
  const mostLoss = loss(largest) + Math.ceil(TOLERATED_LOSS * (pattern.placements.length + steps.length));
  const leastSize = LEAST_SHARE[only ? 'crowded' : 'usual'] * sizeOf(largest);
  return candidates
    .filter((each) => sizeOf(each) >= leastSize && loss(each) <= mostLoss)
    .sort((a, b) => a.leaves.length - b.leaves.length || worthOf(b) - worthOf(a))[0];
}

/** `listHeight` is kept free under the drawing. */
function layOut(subject: Subject, landscape: boolean, listHeight: number, only?: DrawOptions['only']): Candidate {
  const { plan, layout, job, pattern, names, steps, measure } = subject;
  const room = subject.roomOf(landscape);
  const again = paragraphFigure(`${layoutTitle(plan, layout)}, continued`, room.width, 11, measure, true);
  const heading = only === 'cuts' ? again : drawLayoutHeading(plan, layout, room.width, measure);
  const height = room.height - heading.height - listHeight;
  const drawing = drawLayout(plan, layout, { width: room.width, height, measure, steps, only });
  const listings = [
    ...(only === 'cuts' ? [] : [partList(job, pattern, drawing)]),
    ...(only === 'parts' || steps.length === 0 ? [] : [cutList(job, pattern, steps, drawing)]),
    ...(only === 'cuts' || names.rows.length === 0 ? [] : [names]),
  ];
  const roomFrom = (x: number, y: number): Box => ({ x, y, width: room.width - x, height: room.height - y });
  const below = roomFrom(0, heading.height + drawing.height + GAP);
  const beside = roomFrom(drawing.width + GAP, heading.height);
  const goesBeside = beside.width >= leastWidthOf(listings, measure) && areaOf(beside) > areaOf(below);
  const lists = listPages(listings, goesBeside ? beside : below, roomFrom(0, again.height + GAP), measure);
  const leaves = lists.map((leaf, page) => {
    const above: Leaf = { blocks: [], bottom: 0 };
    put(above, page === 0 ? heading : again, 0, 0);
    if (page === 0) put(above, drawing, goesBeside ? 0 : (room.width - drawing.width) / 2, heading.height);
    return { blocks: [...above.blocks, ...leaf.blocks], bottom: Math.max(above.bottom, leaf.bottom) };
  });
  return { landscape, leaves, drawing, listings };
}

function listPages(listings: readonly Listing[], first: Box, later: Box, measure: Measure): Leaf[] {
  const together = sideBySide(listings, first, measure);
  return together && together.bottom <= first.y + first.height
    ? [together]
    : flowListings(listings, first, later, measure);
}

function sizeOf({ drawing }: Candidate): number {
  return drawing.plate.width;
}

function worthOf(candidate: Candidate): number {
  return sizeOf(candidate) / (candidate.landscape ? TURNING_GAIN : 1);
}

function areaOf({ width, height }: Box): number {
  return width * height;
}
