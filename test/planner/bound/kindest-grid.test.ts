import { expect, test } from 'vitest';
import { kindestGrid } from '../../../src/planner/bound/kindest-grid.js';

const plate = { length: 2801, width: 2071 };
const item = (length: number, width: number) => ({ length, width, demand: 1 }) as never;

test('a coarser step that divides the sizes is taken before the wanted one', () => {
  expect(kindestGrid([item(720, 560), item(400, 280)], [1, 1], plate, 33)).toBe(40);
});

test('a part without a value has no say', () => {
  expect(kindestGrid([item(720, 560), item(740, 555)], [0, 1], plate, 33)).toBe(37);
});
