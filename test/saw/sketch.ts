import type { Direction, Rectangle } from '../../src/model/geometry.js';
import { usableArea } from '../../src/model/job.js';
import type { Pattern, Piece, Placement } from '../../src/model/plan.js';
import { type JobSketch, jobOf, mm } from '../support/jobs.js';

/** A cut tree by hand: `waste`, `offcut`, a part's name, or pieces with their sizes in mm. The last takes the rest. */
export type Sketch = string | { along: Direction; sized: [number, Sketch][]; rest: Sketch };

export const rip = (sized: [number, Sketch][], rest: Sketch = 'waste'): Sketch => ({ along: 'length', sized, rest });
export const cross = (sized: [number, Sketch][], rest: Sketch = 'waste'): Sketch => ({ along: 'width', sized, rest });
export const times = (count: number, size: number, sketch: Sketch) =>
  Array.from({ length: count }, (): [number, Sketch] => [size, sketch]);

/** Lays a sketch on a 1000 x 600 plate, and makes up the order that it cuts. */
export function sketched(sketch: Sketch, rules: JobSketch['rules'], plate = { length: 1000, width: 600 }) {
  const frame = jobOf({ parts: [{ length: 1, width: 1 }], stock: [plate], rules });
  const parts: (typeof frame.parts)[number][] = [];
  const placements: Placement[] = [];
  let offcuts = 0;
  const build = (node: Sketch, box: Rectangle): Piece => {
    const { x, y, length, width } = box;
    if (node === 'waste' || length === 0 || width === 0) return { ...box, kind: 'waste' };
    if (node === 'offcut') return { ...box, kind: 'offcut', number: ++offcuts };
    if (typeof node === 'string') {
      placements.push({ part: parts.push({ name: node, length, width, quantity: 1 }) - 1, x, y, rotated: false });
      return { ...box, kind: 'part', placement: placements.length - 1 };
    }
    const [start, side] = node.along === 'length' ? (['y', 'width'] as const) : (['x', 'length'] as const);
    const end = box[start] + box[side];
    let at = box[start];
    const pieces = node.sized.map(([size, inner]) => {
      const piece = build(inner, { ...box, [start]: at, [side]: mm(size) });
      at = Math.min(end, at + mm(size) + frame.rules.kerf);
      return piece;
    });
    pieces.push(build(node.rest, { ...box, [start]: at, [side]: end - at }));
    return { ...box, kind: 'cut', along: node.along, pieces };
  };
  const tree = build(sketch, usableArea(frame.stock[0], frame.rules));
  const pattern: Pattern = { stock: 0, count: 1, placements, tree };
  return { job: { ...frame, parts }, pattern };
}
