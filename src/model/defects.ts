import type { Rectangle } from './geometry.js';
import type { Stock } from './job.js';

/** The first of a plate's defects that reaches into a rectangle. One that only touches its edge does not. On a bar only x counts. */
export function defectIn({ defects, bar }: Stock, { x, y, length, width }: Rectangle): Rectangle | undefined {
  return defects?.find(
    (each) =>
      each.x < x + length && x < each.x + each.length && (bar || (each.y < y + width && y < each.y + each.width)),
  );
}
