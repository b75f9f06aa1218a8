import type { Box, Shape, TextShape } from '../../../src/write/drawing/shapes.js';
import type { Measure } from '../../../src/write/drawing/type.js';

const HAIR = 0.01;

export function textsOf(shapes: readonly Shape[]) {
  return shapes.filter((shape) => shape.kind === 'text');
}

/** From the top of the capitals to the foot of the descenders. */
export function inkBox({ text, x, y, size, bold, anchor, vertical }: TextShape, measure: Measure): Box {
  const along = measure(text, bold) * size;
  const before = anchor === 'end' ? along : anchor === 'middle' ? along / 2 : 0;
  return vertical
    ? { x: x - 0.76 * size, y: y + before - along, width: 0.91 * size, height: along }
    : { x: x - before, y: y - 0.76 * size, width: along, height: 0.91 * size };
}

export function isInside(inner: Box, outer: Box) {
  return (
    inner.x >= outer.x - HAIR &&
    inner.y >= outer.y - HAIR &&
    inner.x + inner.width <= outer.x + outer.width + HAIR &&
    inner.y + inner.height <= outer.y + outer.height + HAIR
  );
}

/** Each text that leaves the room, is under 7 pt or overlaps another. */
export function clashes(shapes: readonly Shape[], room: Box, measure: Measure): string[] {
  const texts = textsOf(shapes).map((shape) => ({ ...shape, ...inkBox(shape, measure) }));
  return texts.flatMap((a, index) => [
    ...(isInside(a, room) ? [] : [`"${a.text}" leaves the room`]),
    ...(a.size >= 7 ? [] : [`"${a.text}" is too small`]),
    ...texts
      .slice(0, index)
      .filter((b) => Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > HAIR)
      .filter((b) => Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > HAIR)
      .map((b) => `"${a.text}" overlaps "${b.text}"`),
  ]);
}
