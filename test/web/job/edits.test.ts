import { expect, test } from 'vitest';
import { withCells, withoutColumn, withoutRow, withRole, withSize } from '../../../src/web/job/edits.js';
import { cellsOf, listOf } from '../lists.js';

const list = listOf('name,length,width\na,1,2\nb,3,4');

test('a block that reaches past the list adds rows and columns', () => {
  const grown = withCells(list, { row: 1, column: 2 }, [['5', 'x'], ['6']]);
  expect(cellsOf(grown)).toEqual([
    ['a', '1', '2'],
    ['b', '3', '5', 'x'],
    ['', '', '6', ''],
  ]);
  expect(grown.rows.map(({ line }) => line)).toEqual([2, 3, 4]);
  expect(grown.columns).toHaveLength(4);
});

test('a typed cell is no longer a workbook’s number, but its neighbours are', () => {
  const workbook = { ...list, rows: [{ line: 2, cells: ['a', '1.125', '2.125'], numeric: [false, true, true] }] };
  expect(withCells(workbook, { row: 0, column: 1 }, [['2.100']]).rows[0].numeric).toEqual([false, false, true]);
});

test('removing a row or a column closes the gap', () => {
  expect(withoutRow(list, 0).rows).toEqual([{ line: 2, cells: ['b', '3', '4'] }]);
  expect(cellsOf(withoutColumn(list, 1))).toEqual([
    ['a', '2'],
    ['b', '4'],
  ]);
});

test('two columns trade roles, and a settled doubt goes', () => {
  expect(withRole(list, 2, 'length').columns.map(({ role }) => role)).toEqual(['name', 'width', 'length']);
  const doubted = listOf('name,length,width,quanity\na,720,560,4');
  expect(doubted.warnings).toHaveLength(1);
  expect(withRole(doubted, 3, 'quantity').warnings).toEqual([]);
});

test('a common size goes into whichever columns hold sizes', () => {
  expect(cellsOf(withSize(listOf('cost,width,length\n1,2,3', 'stock'), '96', '48'))[1]).toEqual(['', '48', '96']);
  expect(cellsOf(withSize(listOf('size,cost\n30x20,1', 'stock'), '96', '48'))[1]).toEqual(['96 x 48', '']);
});
