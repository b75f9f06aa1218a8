import { expect, test } from 'vitest';
import type { Piece } from '../../../src/model/plan.js';
import { rectangleOf, type Space, sawn, slice } from '../../../src/planner/problem/space.js';

const KERF = 4;
const whole: Space = { origin: { x: 0, y: 0 }, size: { x: 300, y: 50 }, stages: { x: 2, y: 2 } };
const waste = (offset: number, thickness: number): Piece => ({
  ...rectangleOf(slice(whole, 'x', offset, thickness), KERF),
  kind: 'waste',
});

test.each([
  [20, ['waste', 'waste', 'waste']],
  [3, ['cut', 'waste']],
])('parallel cuts join one round, unless that would put a sliver in its middle: %i', (rest, kinds) => {
  const first = sawn(slice(whole, 'x', 0, 100 + rest), 'x', [waste(0, 100), waste(100, rest)], KERF);
  const tree = sawn(whole, 'x', [first, waste(100 + rest, 200 - rest)], KERF);
  expect(tree).toMatchObject({ pieces: kinds.map((kind) => ({ kind })) });
});
