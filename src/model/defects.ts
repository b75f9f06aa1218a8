import type { Rectangle } from './geometry.js';
import type { Stock } from './job.js';

/** The first of a plate's defects that reaches into a rectangle. One that only touches its edge does not. */
export function defectIn({ defects }: Stock, { x, y, length, width }: Rectangle): Rectangle | undefined {
  return defects?.find(
    (each) => each.x < x + length && x < each.x + each.length && each.y < y + width && y < each.y + each.width,
  );
}
