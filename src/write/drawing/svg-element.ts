import { type Shape, STYLES, type Style } from './shapes.js';

/** The fonts that `estimateWidth` allows for. Set it on the `svg` element. */
export const FONT_FAMILY = "'DejaVu Sans Condensed', Arial, 'Liberation Sans', Helvetica, sans-serif";

interface SvgElement {
  readonly tag: 'rect' | 'path' | 'text';
  /** Presentation attributes only: they need no inline style, and any style sheet overrides them. */
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  /** Not escaped. */
  readonly text?: string;
}

export function svgElement(shape: Shape): SvgElement {
  const { fill = 'none', stroke, strokeWidth, dash }: Style = STYLES[shape.role];
  const ink = { fill, stroke, 'stroke-width': strokeWidth, 'stroke-dasharray': dash?.join(' ') };
  if (shape.kind === 'path') {
    return {
      tag: 'path',
      attributes: { d: shape.lines.map((line) => `M${line.map(short).join(' ')}`).join(''), ...ink },
    };
  }
  const [x, y] = [short(shape.x), short(shape.y)];
  if (shape.kind === 'rect') {
    const { width, height, radius } = shape;
    return { tag: 'rect', attributes: { x, y, width: short(width), height: short(height), rx: radius, ...ink } };
  }
  const attributes = {
    x,
    y,
    fill,
    'font-size': shape.size,
    'font-weight': shape.bold ? 'bold' : undefined,
    'text-anchor': shape.anchor,
    transform: shape.vertical ? `rotate(-90 ${x} ${y})` : undefined,
  };
  return { tag: 'text', attributes, text: shape.text };
}

function short(points: number): number {
  return Math.round(points * 100) / 100;
}
