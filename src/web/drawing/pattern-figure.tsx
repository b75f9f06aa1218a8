import { type ComponentChildren, h, type VNode } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Rectangle } from '../../model/geometry.js';
import type { SawLayout } from '../../model/layouts.js';
import { type Plan, patternPlate } from '../../model/plan.js';
import {
  boxOnPlate,
  type Drawing,
  type DrawOptions,
  drawLayout,
  drawPattern,
} from '../../write/drawing/draw-pattern.js';
import type { Box } from '../../write/drawing/shapes.js';
import { FONT_FAMILY, svgElement } from '../../write/drawing/svg-element.js';
import { useRoom } from './use-room.js';
import type { Zoom } from './use-zoom.js';

/** A drawing's smallest type is 7 pt; this makes it about 10 pixels. */
const PIXELS_PER_POINT = 1.4;
/** The least room that a drawing can be laid out in, in points. */
const LEAST_ROOM = { width: 240, height: 150 };
/** Zooming lays the pattern out again with more room, so that small parts get their names; past this it only magnifies. */
const MOST_DETAIL = 8;

/** Draws over a pattern. `boxOf` says where a rectangle of the plate lies. */
export type Overlay = (drawing: Drawing, boxOf: (piece: Rectangle) => Box) => ComponentChildren;

interface PatternFigureProps {
  readonly plan: Plan;
  readonly layout: SawLayout;
  /** The one of its patterns whose parts are named. Absent names those of all. */
  readonly pattern?: number;
  readonly label: string;
  readonly zoom: Zoom;
  /** The drawing's greatest height in pixels; without it, the drawing fills the height that it is given. */
  readonly height?: number;
  readonly overlay: Overlay;
}

export function PatternFigure({ plan, layout, pattern, label, zoom, height, overlay }: PatternFigureProps): VNode {
  const box = useRef<HTMLDivElement>(null);
  const room = useRoom(box);
  const across = room && Math.max(LEAST_ROOM.width, room.width / PIXELS_PER_POINT);
  const down = Math.max(LEAST_ROOM.height, (height ?? room?.height ?? 0) / PIXELS_PER_POINT);
  const { view } = zoom;
  const detail = Math.min(MOST_DETAIL, 2 ** Math.floor(Math.log2(view.zoom)));
  // Step numbers would crowd the whole plate, so they come with the first zoom.
  const draw = (times: number): Drawing | undefined => {
    if (across === undefined) return undefined;
    const options: DrawOptions = { width: across * times, height: down * times, only: times > 1 ? undefined : 'parts' };
    return pattern === undefined ? drawLayout(plan, layout, options) : drawPattern(plan, pattern, options);
  };
  const whole = useMemo(() => draw(1), [plan, layout, pattern, across, down]);
  const close = useMemo(() => (detail > 1 ? draw(detail) : whole), [whole, detail]);
  const shapes = useMemo(() => close && elementsOf(close), [close]);
  if (!whole || !close) return <div ref={box} class="figure" />;

  const size = patternPlate(plan.job, plan.patterns[layout.patterns[0]]);
  const viewBox = [view.x * whole.width, view.y * whole.height, whole.width / view.zoom, whole.height / view.zoom];
  return (
    <div ref={box} class="figure">
      <svg
        role="img"
        aria-label={label}
        class={view.zoom > 1 ? 'zoomed' : undefined}
        width={whole.width * PIXELS_PER_POINT}
        height={whole.height * PIXELS_PER_POINT}
        viewBox={viewBox.join(' ')}
        font-family={FONT_FAMILY}
        {...zoom.gestures}
      >
        <g transform={onto(close.plate, whole.plate)}>
          {shapes}
          {overlay(close, (piece) => boxOnPlate(close.plate, size, piece))}
        </g>
      </svg>
    </div>
  );
}

function elementsOf({ shapes }: Drawing): VNode {
  return (
    <g>
      {shapes.map((shape) => {
        const { tag, attributes, text } = svgElement(shape);
        return h(tag as string, { ...attributes, class: shape.role, 'data-part': shape.part }, text);
      })}
    </g>
  );
}

function onto(from: Box, to: Box): string {
  return `translate(${to.x} ${to.y}) scale(${to.width / from.width}) translate(${-from.x} ${-from.y})`;
}
