import type { TargetedKeyboardEvent, TargetedMouseEvent, TargetedPointerEvent, TargetedWheelEvent } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { CENTRE, dragged, type Point, type Viewport, WHOLE, zoomed } from './viewport.js';

export const ZOOM_STEP = 1.6;
/** Wheel pixels that double the zoom. */
const WHEEL_DOUBLING = 240;
/** How far an arrow key moves the drawing, as a share of the view. */
const KEY_DRAG = 0.15;

const KEYS: Readonly<Record<string, (view: Viewport) => Viewport>> = {
  ArrowLeft: (view) => dragged(view, { x: KEY_DRAG, y: 0 }),
  ArrowRight: (view) => dragged(view, { x: -KEY_DRAG, y: 0 }),
  ArrowUp: (view) => dragged(view, { x: 0, y: KEY_DRAG }),
  ArrowDown: (view) => dragged(view, { x: 0, y: -KEY_DRAG }),
};

export interface Zoom {
  readonly view: Viewport;
  by(factor: number): void;
  reset(): void;
  /** For the zoom buttons: while one has the focus, the arrow keys move the drawing. */
  onKeyDown(event: TargetedKeyboardEvent<Element>): void;
  /** For the drawing: drag, pinch, Ctrl + wheel and double click. */
  readonly gestures: {
    onPointerDown(event: TargetedPointerEvent<Element>): void;
    onPointerMove(event: TargetedPointerEvent<Element>): void;
    onPointerUp(event: TargetedPointerEvent<Element>): void;
    onPointerCancel(event: TargetedPointerEvent<Element>): void;
    onWheel(event: TargetedWheelEvent<Element>): void;
    onDblClick(event: TargetedMouseEvent<Element>): void;
  };
}

export function useZoom(): Zoom {
  const [view, setView] = useState(WHOLE);
  const pointers = useRef(new Map<number, Point>()).current;
  const by = (factor: number, anchor = CENTRE): void => setView((now) => zoomed(now, factor, anchor));
  const release = (event: PointerEvent): void => void pointers.delete(event.pointerId);
  return {
    view,
    by,
    reset: () => setView(WHOLE),
    onKeyDown(event) {
      if (view.zoom === 1 || !Object.hasOwn(KEYS, event.key)) return;
      event.preventDefault();
      setView(KEYS[event.key]);
    },
    gestures: {
      onPointerDown(event) {
        if (event.button !== 0) return;
        pointers.set(event.pointerId, pointOf(event));
        event.currentTarget.setPointerCapture(event.pointerId);
      },
      onPointerMove(event) {
        const from = pointers.get(event.pointerId);
        if (!from) return;
        const to = pointOf(event);
        const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
        pointers.set(event.pointerId, to);
        if (other) by(distance(to, other) / distance(from, other) || 1, other);
        else setView((now) => dragged(now, { x: to.x - from.x, y: to.y - from.y }));
      },
      onPointerUp: release,
      onPointerCancel: release,
      onWheel(event) {
        // The bare wheel scrolls the page. A touchpad's pinch arrives as Ctrl + wheel.
        if (!event.ctrlKey && !event.metaKey) return;
        event.preventDefault();
        by(2 ** (-event.deltaY / WHEEL_DOUBLING), pointOf(event));
      },
      onDblClick: (event) => by(ZOOM_STEP, pointOf(event)),
    },
  };
}

function pointOf({ currentTarget, clientX, clientY }: MouseEvent & { currentTarget: Element }): Point {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / height };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}
