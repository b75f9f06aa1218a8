import type { Plan } from '../../model/plan.js';
import { type Box, inset, type Shape, text } from '../drawing/shapes.js';
import { stamp } from '../drawing/stamp.js';
import { bandSymbol } from '../drawing/symbols.js';
import { BASELINE_DROP, LEADING, type Measure, SMALLEST_TYPE, shortened, wrap } from '../drawing/type.js';
import type { LabelContent } from './label-content.js';
import type { PageSize } from './paper.js';

/** What a printer may miss at a label's edge, and then the room for band marks, in points. */
const EDGE = 4.5;
const BAND_ROOM = 5.5;
/** On a label with a side below this, in points, those margins shrink with it. */
const ROOMY_SIDE = 80;
/** The share of a label that its code may take. */
const QR_SHARE = { beside: 0.36, under: 0.45 };
const BARS_SHARE = 0.2;
const LARGEST_QR = 110;
const TALLEST_BARS = 40;
/** Name and size are this much larger than the rest. */
const EMPHASIS = 1.25;
/** Each try makes the type smaller by this factor. */
const SHRINK = 0.93;
const LARGEST_TYPE = 14;

/** Where the words and the code go on every label of one size. */
interface LabelAreas {
  readonly frame: Box;
  readonly words: Box;
  readonly code: Box;
}

export interface LabelFace {
  /** The label for a piece from this plate. */
  shapes(plate: number): Shape[];
  /** Of the small print, in points. */
  readonly type: number;
}

interface Line {
  readonly text: string;
  readonly scale: number;
}

export function labelAreas({ width, height }: PageSize, code: 'qr' | 'code128'): LabelAreas {
  const margins = Math.min(1, Math.min(width, height) / ROOMY_SIDE);
  const frame = inset({ x: 0, y: 0, width, height }, EDGE * margins);
  const inner = inset(frame, BAND_ROOM * margins);
  const [right, bottom] = [inner.x + inner.width, inner.y + inner.height];
  if (code === 'code128') {
    const bars = Math.min(TALLEST_BARS, inner.height * BARS_SHARE);
    const words = { ...inner, height: inner.height - bars - 1 };
    return { frame, words, code: { ...inner, y: bottom - bars, height: bars } };
  }
  if (width > height) {
    const side = Math.min(LARGEST_QR, inner.height, inner.width * QR_SHARE.beside);
    const square = { x: right - side, y: inner.y + (inner.height - side) / 2, width: side, height: side };
    return { frame, words: { ...inner, width: inner.width - side }, code: square };
  }
  const side = Math.min(LARGEST_QR, inner.width, inner.height * QR_SHARE.under);
  const square = { x: inner.x + (inner.width - side) / 2, y: bottom - side, width: side, height: side };
  return { frame, words: { ...inner, height: inner.height - side }, code: square };
}

/**
 * Sets the words in the largest type that shows them all. From 7 pt down, details run together and are then shortened before
 * the type shrinks further. Size, plate and plan ID are never shortened.
 */
export function labelFace(plan: Plan, content: LabelContent, areas: LabelAreas, measure: Measure): LabelFace {
  const { words } = areas;
  const lastPlate = plan.summary.plates;
  // Long numbers get a line of their own, not smaller type.
  const oneLine = measure(`${content.noun} ${lastPlate} · ${content.source}`) * SMALLEST_TYPE <= words.width;
  const plateLine = (plate: number): string => `${content.noun} ${plate}${oneLine ? ` · ${content.source}` : ''}`;
  const heightOf = (lines: readonly Line[]): number => lines.reduce((sum, { scale }) => sum + scale * LEADING, LEADING);
  const linesAt = (type: number, mostLines: number, details: readonly string[]): Line[] | undefined => {
    const room = words.width / type;
    if (measure(content.size, true) * EMPHASIS > room || measure(plateLine(lastPlate)) > room) return undefined;
    const paragraph = (paragraphText: string, scale: number): Line[] =>
      wrapWithin(paragraphText, room / scale, mostLines, measure, scale > 1).map((line) => ({ text: line, scale }));
    const small = Math.min(1, SMALLEST_TYPE / type);
    const origin = { text: stamp(plan, room / small, measure), scale: small };
    if (measure(origin.text) * small > room) return undefined;
    const lines = [
      origin,
      ...paragraph(content.name, EMPHASIS),
      { text: content.size, scale: EMPHASIS },
      ...details.flatMap((detail) => paragraph(detail, 1)),
    ];
    // The leading above the first line and below the last is blank, and may reach out of the room.
    return (heightOf(lines) - (LEADING - 1)) * type <= words.height ? lines : undefined;
  };
  const fit = (): { type: number; lines: Line[] } => {
    const { fields } = content;
    const details = oneLine ? content.details : [...content.details, content.source];
    for (let count = fields.length; count >= 0; count--) {
      for (let type = LARGEST_TYPE; type >= SMALLEST_TYPE; type--) {
        const lines = linesAt(type, Infinity, [...details, ...fields.slice(0, count)]);
        if (lines) return { type, lines };
      }
    }
    for (let type = SMALLEST_TYPE; ; type *= SHRINK) {
      const lines =
        linesAt(type, Infinity, details.length > 1 ? [details.join(' · ')] : details) ??
        linesAt(type, 2, details) ??
        linesAt(type, 1, details);
      if (lines) return { type, lines };
    }
  };

  const { type, lines } = fit();
  const shapes = bandSymbol(areas.frame, content.banded);
  let top = words.y + (words.height - heightOf(lines) * type) / 2;
  const baseline = (size: number): number => top + (LEADING / 2 + BASELINE_DROP) * size;
  for (const line of lines) {
    const size = line.scale * type;
    shapes.push(text(line.text, words.x, baseline(size), size, { bold: line.scale > 1 }));
    top += size * LEADING;
  }
  return { type, shapes: (plate) => [...shapes, text(plateLine(plate), words.x, baseline(type), type)] };
}

function wrapWithin(words: string, room: number, mostLines: number, measure: Measure, bold: boolean): string[] {
  const lines = wrap(words, room, measure, bold);
  if (lines.length <= mostLines) return lines;
  return [...lines.slice(0, mostLines - 1), shortened(lines.slice(mostLines - 1).join(' '), room, measure, bold)];
}
