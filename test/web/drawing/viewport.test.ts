import { expect, test } from 'vitest';
import { dragged, WHOLE, zoomed } from '../../../src/web/drawing/viewport.js';

test('what lies under the pointer stays there while zooming', () => {
  // A quarter of the drawing is in view; three quarters along it is still 0.75.
  expect(zoomed(WHOLE, 4, { x: 0.75, y: 0 })).toEqual({ zoom: 4, x: 0.5625, y: 0 });
});

test('the view never leaves the drawing', () => {
  const close = zoomed(WHOLE, 2, { x: 0.5, y: 0.5 });
  expect(dragged(close, { x: -9, y: 9 })).toEqual({ zoom: 2, x: 0.5, y: 0 });
  expect(zoomed(close, 0.01, { x: 1, y: 0 })).toEqual(WHOLE);
});
