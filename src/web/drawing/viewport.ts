/** The part of a drawing that is in view, with `x` and `y` as shares of the whole drawing from its top left. */
export interface Viewport {
  readonly zoom: number;
  readonly x: number;
  readonly y: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const WHOLE: Viewport = { zoom: 1, x: 0, y: 0 };
export const CENTRE: Point = { x: 0.5, y: 0.5 };

/** Enough to read a 5 mm part on a full plate. */
export const MOST_ZOOM = 64;

/** Zooms so that what lies under `anchor`, given in shares of the view, stays there. */
export function zoomed(view: Viewport, factor: number, anchor: Point): Viewport {
  const zoom = Math.min(MOST_ZOOM, Math.max(1, view.zoom * factor));
  const shrink = 1 / view.zoom - 1 / zoom;
  return inside({ zoom, x: view.x + anchor.x * shrink, y: view.y + anchor.y * shrink });
}

/** Drags the drawing by shares of the view. */
export function dragged(view: Viewport, by: Point): Viewport {
  return inside({ zoom: view.zoom, x: view.x - by.x / view.zoom, y: view.y - by.y / view.zoom });
}

function inside({ zoom, x, y }: Viewport): Viewport {
  const clamp = (share: number): number => Math.min(1 - 1 / zoom, Math.max(0, share));
  return { zoom, x: clamp(x), y: clamp(y) };
}
