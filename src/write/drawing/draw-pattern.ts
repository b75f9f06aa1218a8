import type { Rectangle, Size } from '../../model/geometry.js';
import type { SawLayout } from '../../model/layouts.js';
import { formatLength } from '../../model/length.js';
import { type Plan, patternPlate } from '../../model/plan.js';
import { sawSteps } from '../../saw/saw-steps.js';
import type { Step } from '../../saw/step.js';
import { layoutView } from '../layout-view.js';
import { drawCuts, numberCuts } from './cuts.js';
import { drawLegend } from './legend.js';
import { drawLetters } from './letters.js';
import { drawDefects, drawSets } from './marks.js';
import { emptyOccupancy } from './occupancy.js';
import { drawPieces } from './pieces.js';
import type { Scene } from './scene.js';
import { type Box, boxAround, centreOf, type Figure, moved, rect, text } from './shapes.js';
import { grainSymbol } from './symbols.js';
import { drawLeftoverSizes, drawTags } from './tags.js';
import { BASELINE_DROP, estimateWidth, type Measure } from './type.js';

/** Around the plate, in points: step numbers stand left and below, the plate's size above and right. */
const MARGIN = { left: 19, bottom: 16, top: 13, right: 13 };
const SIZE_TYPE = 8;
const GRAIN_ARROW = { width: 30, height: 5 };
/** A slim plate still needs room for the size of its short side. */
const LEAST_SPAN = { width: 150, height: 50 };
/** A bar is as high as a name over a length needs. */
const BAR = { height: 26, margin: 4 };

export interface DrawOptions {
  /** The room for the drawing, in points; at least 200 x 150. */
  readonly width: number;
  readonly height: number;
  /** By default an estimate that suits `FONT_FAMILY`. */
  readonly measure?: Measure;
  /** The pattern's `sawSteps`, for a caller that has them already. */
  readonly steps?: readonly Step[];
  /** Marks the parts alone or the cuts alone, for a pattern that is too crowded for both. */
  readonly only?: 'parts' | 'cuts';
}

/** A pattern with its legend. It takes no more of the room than it needs. */
export interface Drawing extends Figure {
  /** Where the untrimmed plate lies. Its origin is bottom left, and it is never turned. */
  readonly plate: Box;
  /** Parts that do not show both name and size. They go by their number in the order, `part + 1`. */
  readonly keyed: number;
  /** Pieces that found no room even for a tag or for their letter, and steps that found none for their number. */
  readonly untagged: number;
  readonly unlettered: number;
  readonly unnumbered: number;
}

/** One drawing for all plates of a layout. Its shapes belong to the parts and the pattern of `layoutView`. */
export function drawLayout(plan: Plan, layout: SawLayout, options: DrawOptions): Drawing {
  return drawPattern(layoutView(plan), layout.number - 1, options);
}

/** The one drawing of a pattern that every medium renders. */
export function drawPattern(plan: Plan, index: number, options: DrawOptions): Drawing {
  const { job } = plan;
  const pattern = plan.patterns[index];
  const stock = patternPlate(job, pattern);
  const { measure = estimateWidth, steps = sawSteps(job, pattern), only } = options;
  const legend = drawLegend(job, pattern, only === 'parts' ? [] : steps, options.width - MARGIN.left, measure);
  const { plate, right, height } = stock.bar ? barFrame(options) : plateFrame(stock, options, legend.height);
  const width = Math.max(right, MARGIN.left + legend.width);
  const scale = plate.width / stock.length;

  const boxOf = (piece: Rectangle): Box => boxOnPlate(plate, stock, piece);
  const ground = [rect('trim', plate), rect('kerf', boxOf(pattern.tree))];
  const taken = emptyOccupancy(width, height);
  const scene: Scene = { job, pattern, measure, scale, boxOf, ground, lettering: [], taken };
  if (!stock.bar) drawPlateSize(scene, plate);
  const { unmarked, keyed } = drawPieces(scene, only !== 'cuts');
  const cuts = drawCuts(scene, steps);
  drawSets(scene);
  drawDefects(scene, plate);
  const untagged = only === 'cuts' ? 0 : drawTags(scene, unmarked);
  const unnumbered = only === 'parts' ? 0 : numberCuts(scene, cuts, plate);
  const unlettered = only === 'parts' ? 0 : drawLetters(scene, steps);
  drawLeftoverSizes(scene, steps);

  const shapes = [...ground, rect('outline', plate), ...scene.lettering, ...moved(legend.shapes, MARGIN.left, height)];
  return { width, height: height + legend.height, shapes, plate, keyed, untagged, unlettered, unnumbered };
}

/** Where the plate lies, and how far the margins around it reach. */
interface Frame {
  readonly plate: Box;
  readonly right: number;
  readonly height: number;
}

function plateFrame(stock: Size, room: DrawOptions, legendHeight: number): Frame {
  const scale = Math.min(
    (room.width - MARGIN.left - MARGIN.right) / stock.length,
    (room.height - MARGIN.top - MARGIN.bottom - legendHeight) / stock.width,
  );
  const [across, down] = [stock.length * scale, stock.width * scale];
  const span = { width: Math.max(across, LEAST_SPAN.width), height: Math.max(down, LEAST_SPAN.height) };
  const plate = boxAround(MARGIN.left + span.width / 2, MARGIN.top + span.height / 2, across, down);
  return { plate, right: MARGIN.left + span.width + MARGIN.right, height: MARGIN.top + span.height + MARGIN.bottom };
}

function barFrame({ width, only }: DrawOptions): Frame {
  const plate = { x: BAR.margin, y: BAR.margin, width: width - 2 * BAR.margin, height: BAR.height };
  return { plate, right: width, height: BAR.margin + BAR.height + (only === 'parts' ? BAR.margin : MARGIN.bottom) };
}

/** Where a rectangle of the plate, such as a cut's `piece`, lies on a drawing. On a bar it takes the whole height. */
export function boxOnPlate(plate: Box, size: Size, { x, y, length, width }: Rectangle): Box {
  const scale = plate.width / size.length;
  if (size.width === 0) return { ...plate, x: plate.x + x * scale, width: length * scale };
  return {
    x: plate.x + x * scale,
    y: plate.y + plate.height - (y + width) * scale,
    width: length * scale,
    height: width * scale,
  };
}

function drawPlateSize({ job, pattern, measure, lettering, taken }: Scene, plate: Box): void {
  const stock = patternPlate(job, pattern);
  const [length, width] = [stock.length, stock.width].map((side) => `${formatLength(side, job.unit)} ${job.unit}`);
  const [middleX, middleY] = centreOf(plate);
  const [above, beside] = [plate.y - MARGIN.top / 2, plate.x + plate.width + MARGIN.right / 2];
  const drop = BASELINE_DROP * SIZE_TYPE;
  const along = stock.grain === false ? length : `${length}, grain`;
  const arrowRoom = stock.grain === false ? 0 : GRAIN_ARROW.width + 4;
  const top = boxAround(middleX, above, measure(along) * SIZE_TYPE + arrowRoom, SIZE_TYPE);
  const end = top.x + top.width;
  lettering.push(
    text(along, end - arrowRoom, above + drop, SIZE_TYPE, { anchor: 'end' }),
    text(width, beside + drop, middleY, SIZE_TYPE, { anchor: 'middle', vertical: true }),
  );
  if (arrowRoom > 0) {
    lettering.push(...grainSymbol({ x: end - GRAIN_ARROW.width, y: above - GRAIN_ARROW.height / 2, ...GRAIN_ARROW }));
  }
  taken.take(top);
  taken.take(boxAround(beside, middleY, SIZE_TYPE, measure(width) * SIZE_TYPE));
}
