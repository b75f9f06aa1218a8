import { expect, test } from 'vitest';
import { cellAfter } from '../../../src/web/job/cell-keys.js';

const after = (key, [row, column], press = {}) => {
  const plain = { key, shift: false, control: false, atStart: true, atEnd: true };
  const cell = cellAfter({ ...plain, ...press }, { row, column }, { row: 20, column: 3 }, 1);
  return cell && [cell.row, cell.column];
};

test('Enter goes to the next row, in the column where tabbing began', () => {
  expect(after('Enter', [4, 3])).toEqual([5, 1]);
});

test('Tab runs on to the next row, and out of the table at both ends', () => {
  expect([after('Tab', [4, 3]), after('Tab', [5, 0], { shift: true })]).toEqual([
    [5, 0],
    [4, 3],
  ]);
  expect([after('Tab', [20, 3]), after('Tab', [0, 0], { shift: true })]).toEqual([undefined, undefined]);
});

test('left and right leave a cell only from the ends of its text', () => {
  expect([after('ArrowRight', [4, 1]), after('ArrowRight', [4, 1], { atEnd: false })]).toEqual([[4, 2], undefined]);
});

test('moves up and down stop at the table’s ends', () => {
  expect([after('PageUp', [4, 2]), after('ArrowDown', [4, 2], { control: true })]).toEqual([
    [0, 2],
    [20, 2],
  ]);
});
