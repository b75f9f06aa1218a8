import { type Job, mayTurn, turningForbidder, usableArea } from '../model/job.js';
import { LIMITS } from '../model/limits.js';
import { formatMaterial, materialKey, serves } from '../model/material.js';
import { type Pattern, placedRectangle } from '../model/plan.js';
import { pieceNoun } from '../model/stock-kinds.js';
import { type Box, clash, parted, saw } from './guillotine.js';
import type { Meter } from './meter.js';
import { lengthText, partText, placeText } from './report.js';

/** Judges a pattern from its placed rectangles alone, without a look at its cut tree. */
export function* placementFaults(job: Job, pattern: Pattern, meter: Meter): Generator<string> {
  const { parts, rules } = job;
  const stock = job.stock[pattern.stock];
  const usable = usableArea(stock, rules);
  const boxes: Box[] = [];
  for (const placement of pattern.placements) {
    const { x, y, length, width } = placedRectangle(parts, placement);
    const index = boxes.length;
    boxes.push({
      placement: index,
      left: x,
      right: x + length + rules.kerf,
      bottom: y,
      top: y + (width + rules.kerf || 1),
    });
    if (x < 0 || y < 0 || x + length > stock.length || y + width > stock.width)
      yield `${placed(job, pattern, index)} reaches outside the ${pieceNoun(stock)}.`;
    else if (
      x < usable.x ||
      y < usable.y ||
      x + length > usable.x + usable.length ||
      y + width > usable.y + usable.width
    )
      yield `${placed(job, pattern, index)} reaches into the trim.`;
    if (placement.rotated && !mayTurn(parts[placement.part], stock, rules))
      yield `${placed(job, pattern, index)} is turned, which ${turningForbidder(parts[placement.part], rules)} forbids.`;
  }
  yield* materialFaults(job, pattern);
  yield* sawFaults(job, pattern, boxes, meter);
}

function placed(job: Job, { placements }: Pattern, index: number): string {
  return `${partText(job, placements[index].part)} ${placeText(job, placements[index])}`;
}

function* materialFaults(job: Job, { stock, placements }: Pattern): Generator<string> {
  const kinds = new Map<string, number>();
  for (const part of new Set(placements.map((placement) => placement.part)))
    kinds.set(materialKey(job.parts[part]), part);
  const name = (part: number): string => formatMaterial(job.parts[part], job.unit) || 'none given';
  for (const part of kinds.values()) {
    if (serves(job.stock[stock], job.parts[part])) continue;
    const offered = formatMaterial(job.stock[stock], job.unit);
    yield `${partText(job, part)} needs the material ${name(part)}, but the plate is ${offered}.`;
  }
  const [first, second] = kinds.values();
  if (kinds.size > 1) yield `one plate holds parts of two materials: ${name(first)} and ${name(second)}.`;
}

function* sawFaults(job: Job, pattern: Pattern, boxes: readonly Box[], meter: Meter): Generator<string> {
  const { firstCut, stages: limit = LIMITS.nesting } = job.rules;
  const sawing = saw(boxes, firstCut !== 'width', meter);
  if ('stuck' in sawing) return yield whyStuck(job, pattern, sawing.stuck);
  let { stages } = sawing;
  if (stages > limit && !firstCut) {
    const otherWay = saw(boxes, false, meter);
    if ('stages' in otherWay) stages = Math.min(stages, otherWay.stages);
  }
  if (stages > limit) {
    const needed = stages === Infinity ? `more than ${LIMITS.nesting}` : stages;
    const counted = firstCut ? `, counted from a first cut along the ${firstCut}` : '';
    yield `the parts need ${needed} stages${counted}, and the limit is ${limit}.`;
  }
  if (firstCut && !startsWith(boxes, firstCut === 'length'))
    yield `the first cut must run along the ${firstCut}, but no cut that way parts the pattern into strips.`;
}

/** Two or more strips, or a single one that is as wide as one of its parts. */
function startsWith(boxes: readonly Box[], rips: boolean): boolean {
  if (parted(boxes, rips).length > 1) return true;
  const [from, to] = rips ? (['bottom', 'top'] as const) : (['left', 'right'] as const);
  const start = boxes.reduce((least, box) => Math.min(least, box[from]), Infinity);
  const end = boxes.reduce((most, box) => Math.max(most, box[to]), -Infinity);
  return boxes.some((box) => box[from] === start && box[to] === end);
}

function whyStuck(job: Job, pattern: Pattern, boxes: readonly Box[]): string {
  const { kerf } = job.rules;
  const both = (pair: readonly Box[]): string => pair.map((box) => placed(job, pattern, box.placement)).join(' and ');
  const overlap = clash(boxes, kerf);
  if (typeof overlap !== 'string') return `${both(overlap)} overlap.`;
  const tight = clash(boxes, 0);
  if (typeof tight !== 'string') return `${both(tight)} leave no room for the kerf of ${lengthText(job, kerf)}.`;
  const group = `${boxes.length} parts, among them ${placed(job, pattern, boxes[0].placement)},`;
  return tight === 'none'
    ? `the layout is not guillotine: no edge-to-edge cut separates ${group.slice(0, -1)}.`
    : `${group} overlap, lack room for the kerf, or are not guillotine.`;
}
