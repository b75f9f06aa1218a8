import { expect, test } from 'vitest';
import { BLANK_DRAFT } from '../../../src/web/job/draft.js';
import { pasteInto } from '../../../src/web/job/paste.js';
import { cellsOf, listOf } from '../lists.js';

const list = listOf('name,length,width\na,100,200\nb,300,400\nc,500,600');
const paste = (row, column, text, into = list) => pasteInto(into, 'order', { row, column }, text);

test('sizes without names or headings find their columns in an empty list', () => {
  const { list: pasted } = paste(0, 0, '720\t560\t2\n564\t300\t4\n', BLANK_DRAFT.order);
  expect(pasted.columns.map(({ role }) => role)).toEqual(['length', 'width', 'quantity']);
});

test('one column keeps its decimal commas and its gaps', () => {
  const cells = cellsOf(paste(0, 1, '720,5\r\n\r\n564,5\r\n').list);
  expect(cells).toEqual([
    ['a', '720,5', '200'],
    ['b', '', '400'],
    ['c', '564,5', '600'],
  ]);
});

test('one column of decimal commas is not split, even in the first column', () => {
  const sizes = listOf('length,width\n100,200\n300,400');
  expect(cellsOf(paste(0, 0, '720,5\n564,5\n', sizes).list)).toEqual([
    ['720,5', '200'],
    ['564,5', '400'],
  ]);
});

test('inch marks and quoted line breaks stay in their cells', () => {
  expect(cellsOf(paste(3, 0, '"two\nlines"\t22 1/16"\t12"\n').list)[3]).toEqual(['two\nlines', '22 1/16"', '12"']);
});

test('cells under the list’s own headings are added, and under others replace it', () => {
  expect(cellsOf(paste(3, 1, 'name\tlength\twidth\nd\t700\t800').list)).toEqual([
    ...cellsOf(list),
    ['d', '700', '800'],
  ]);
  expect(paste(3, 0, 'Länge\tBreite\n700\t800')).toMatchObject({
    replaced: true,
    list: { rows: [{ cells: ['700', '800'] }] },
  });
});
