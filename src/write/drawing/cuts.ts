import type { Step } from '../../saw/step.js';
import { callOut } from './callout.js';
import { emptyOccupancy, type Occupancy } from './occupancy.js';
import { FINEST_PITCH, type Scene } from './scene.js';
import { type Box, centreOf, inset, path } from './shapes.js';
import { badgeBox, badgeSymbol } from './symbols.js';

/** A cut that starts this near the plate's left or bottom edge, in points, is numbered in the margin. */
const NEAR_EDGE = 6;
/** Half a number's height, so that two fit at the corner where both trims start. */
const MARGIN_GAP = 5;
/** Between the places along a cut that are tried for its number, in points. */
const SLIDE = 3;
/** Where on a cut a number that stands beside it may point, as shares of its length. */
const ANCHORS = [0.5, 0.25, 0.75];
/** The equal cuts of a step all get its number when they are at least this far apart, in points. */
const REPEAT_PITCH = 24;

/** From left to right, or from the bottom up. */
type Line = [x1: number, y1: number, x2: number, y2: number];

interface DrawnStep {
  readonly step: number;
  readonly lines: readonly Line[];
  readonly pitch: number;
}

/** Draws each step's cuts as one shape. */
export function drawCuts({ job, scale, boxOf, ground }: Scene, steps: readonly Step[]): DrawnStep[] {
  return steps.map(({ number: step, along, distance, cuts }) => {
    const pitch = (distance + job.rules.kerf) * scale;
    const lines = (pitch < FINEST_PITCH ? cuts.slice(-1) : cuts).map(({ band }): Line => {
      const box = boxOf(band);
      const [x, y] = centreOf(box);
      return along === 'length' ? [box.x, y, box.x + box.width, y] : [x, box.y + box.height, x, box.y];
    });
    const visible = lines.filter((line) => lengthOf(line) >= FINEST_PITCH);
    if (visible.length > 0) ground.push(path('cut', visible, { step }));
    return { step, lines: visible, pitch };
  });
}

/** Puts each step's number on its cuts, clear of all text. Returns how many steps found no room for it. */
export function numberCuts(scene: Scene, steps: readonly DrawnStep[], plate: Box): number {
  // A number that touches a second cut would leave a doubt which is meant.
  const lanes = [0, 1].map(() => emptyOccupancy(Infinity, Infinity));
  for (const { lines } of steps) {
    for (const line of lines) {
      const [x1, y1, x2, y2] = line;
      lanes[isLevel(line) ? 0 : 1].take({ x: x1, y: y2, width: x2 - x1, height: y1 - y2 });
    }
  }
  const placeClear = (step: number, line: Line): boolean =>
    placeOnLine(scene, step, line, lanes[isLevel(line) ? 1 : 0]);
  const inMargin = (step: number, line: Line): boolean => placeInMargin(scene, step, line, plate);

  const numbered = new Map<number, Line>();
  const numberOnce = (order: readonly DrawnStep[], place: (step: number, line: Line) => boolean): void => {
    for (const { step, lines } of order) {
      const line = numbered.get(step) ?? lines.find((each) => place(step, each));
      if (line) numbered.set(step, line);
    }
  };
  // The margin goes to the earliest cuts. Inside, short cuts have the fewest places, so they choose first.
  const drawn = steps.filter(({ lines }) => lines.length > 0);
  const shortFirst = drawn.toSorted((a, b) => lengthOf(a.lines[0]) - lengthOf(b.lines[0]));
  numberOnce(drawn, inMargin);
  numberOnce(shortFirst, placeClear);
  numberOnce(shortFirst, (step, line) => placeBeside(scene, step, line));
  numberOnce(shortFirst, (step, line) => placeOnLine(scene, step, line));
  for (const { step, lines, pitch } of drawn) {
    if (pitch < REPEAT_PITCH) continue;
    for (const line of lines) if (line !== numbered.get(step) && !inMargin(step, line)) placeClear(step, line);
  }
  return steps.length - numbered.size;
}

function placeBeside(scene: Scene, step: number, line: Line): boolean {
  const [x1, y1, x2, y2] = line;
  const anchors = ANCHORS.map((share) => [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share] as const);
  const box = callOut(scene, anchors, isLevel(line), badgeBox(step, 0, 0, scene.measure), { step });
  return box !== undefined && put(scene, step, box);
}

function placeInMargin(scene: Scene, step: number, line: Line, plate: Box): boolean {
  const [x, y] = line;
  const [level, bottom] = [isLevel(line), plate.y + plate.height];
  if ((level ? x - plate.x : bottom - y) > NEAR_EDGE) return false;
  const centred = badgeBox(step, x, y, scene.measure);
  const box = level ? { ...centred, x: plate.x - MARGIN_GAP - centred.width } : { ...centred, y: bottom + MARGIN_GAP };
  if (!scene.taken.isFree(box)) return false;
  scene.ground.push(path('line', [[x, y, ...centreOf(box)]], { step }));
  return put(scene, step, box);
}

/** From the middle of the cut outwards. */
function placeOnLine(scene: Scene, step: number, line: Line, crossing?: Occupancy): boolean {
  const [x, y] = [(line[0] + line[2]) / 2, (line[1] + line[3]) / 2];
  const middle = badgeBox(step, x, y, scene.measure);
  for (let slide = 0; slide <= Math.max(0, lengthOf(line) / 2 - SLIDE); slide += SLIDE) {
    for (const shift of slide > 0 ? [-slide, slide] : [0]) {
      const box = isLevel(line) ? { ...middle, x: middle.x + shift } : { ...middle, y: middle.y - shift };
      const room = crossing ? inset(box, -1) : box;
      if (scene.taken.isFree(room) && (crossing?.isFree(room) ?? true)) return put(scene, step, box);
    }
  }
  return false;
}

function put({ lettering, taken }: Scene, step: number, box: Box): true {
  lettering.push(...badgeSymbol(step, box, { step }));
  taken.take(box);
  return true;
}

function isLevel([, y1, , y2]: Line): boolean {
  return y1 === y2;
}

function lengthOf([x1, y1, x2, y2]: Line): number {
  return x2 - x1 + (y1 - y2);
}
