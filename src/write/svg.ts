import type { Plan } from '../model/plan.js';
import { sawSteps } from '../saw/saw-steps.js';
import { type Drawing, drawPattern } from './drawing/draw-pattern.js';
import { drawPatternHeading, patternTitle } from './drawing/heading.js';
import { paragraphFigure, setListing } from './drawing/listing.js';
import { partList } from './drawing/part-list.js';
import type { Figure, Shape } from './drawing/shapes.js';
import { stamp } from './drawing/stamp.js';
import { FONT_FAMILY, svgElement } from './drawing/svg-element.js';
import { estimateWidth, SMALLEST_TYPE } from './drawing/type.js';

/** In points: about the printable part of a page on its side. */
const ROOM = { width: 760, height: 700 };
const MOST_ZOOM = 2;
const MARGIN = 16;
const GAP = 8;
const LIST_WIDTH = 480;

/** A pattern as a picture that stands alone: its count, the drawing and the list of parts, on white. */
export function patternSvg(plan: Plan, index: number): string {
  const drawing = roomyDrawing(plan, index);
  const inner = Math.max(drawing.width, LIST_WIDTH);
  const list = setListing(partList(plan.job, plan.patterns[index], drawing), LIST_WIDTH, estimateWidth);
  const gap: Figure = { width: 0, height: GAP, shapes: [] };
  const lines: string[] = [];
  let top = MARGIN;
  for (const { height, shapes } of [
    drawPatternHeading(plan, index, inner, estimateWidth),
    drawing,
    gap,
    list.head,
    ...list.rows,
    gap,
    paragraphFigure(stamp(plan, inner / SMALLEST_TYPE, estimateWidth), inner, SMALLEST_TYPE, estimateWidth),
  ]) {
    if (shapes.length > 0) {
      lines.push(`<g transform="translate(${MARGIN} ${top.toFixed(2)})">`, shapes.map(markup).join('\n'), '</g>');
    }
    top += height;
  }
  const [width, height] = [Math.ceil(inner + 2 * MARGIN), Math.ceil(top + MARGIN)];
  const size = `width="${width}pt" height="${height}pt" viewBox="0 0 ${width} ${height}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="${FONT_FAMILY}">`,
    `<title>${patternTitle(plan, index)}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    lines.join('\n'),
    '</svg>\n',
  ].join('\n');
}

/** A picture has no page to keep to, so a crowded one grows until every piece and cut has its mark. */
function roomyDrawing(plan: Plan, index: number): Drawing {
  const steps = sawSteps(plan.job, plan.patterns[index]);
  for (let zoom = 1; ; zoom *= 2) {
    const drawing = drawPattern(plan, index, { width: ROOM.width * zoom, height: ROOM.height * zoom, steps });
    if (drawing.untagged + drawing.unlettered + drawing.unnumbered === 0 || zoom >= MOST_ZOOM) return drawing;
  }
}

function markup(shape: Shape): string {
  const { tag, attributes, text } = svgElement(shape);
  const all = { class: shape.role, ...attributes, 'data-part': shape.part, 'data-step': shape.step };
  const start = Object.entries(all).reduce(
    (open, [name, value]) => (value === undefined ? open : `${open} ${name}="${value}"`),
    `<${tag}`,
  );
  if (text === undefined) return `${start}/>`;
  return `${start}>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')}</${tag}>`;
}
