import { expect, test } from 'vitest';
import { BLANK_DRAFT, basisOf } from '../../../src/web/job/draft.js';
import { withCells } from '../../../src/web/job/edits.js';
import { inPageWords } from '../../../src/web/job/page-words.js';
import { jobOfDraft, reviewDraft } from '../../../src/web/job/review.js';
import { statedUnit } from '../../../src/web/job/stated-unit.js';
import { mm } from '../../support/jobs.js';
import { draftOf, listOf } from '../lists.js';

test('a blank job has no errors, but says what it lacks', () => {
  const { order, stock } = reviewDraft(BLANK_DRAFT);
  expect([...order.faults, ...stock.faults]).toEqual([]);
  expect(() => jobOfDraft(BLANK_DRAFT)).toThrow('no parts yet');
  expect(() => jobOfDraft({ ...BLANK_DRAFT, order: listOf('length,width\n1,1') })).toThrow('no plate');
});

test('a job with an error in a cell or a setting is never planned without that row or rule', () => {
  const draft = draftOf('length,width\n720,560\n56O,300', undefined, { kerf: 'thin' });
  expect(reviewDraft(draft).order.faults).toMatchObject([{ row: 1, cell: 0 }]);
  expect(() => jobOfDraft(draft)).toThrow('2 marked errors');
});

test('spaces around typed text mean nothing', () => {
  const order = withCells(BLANK_DRAFT.order, { row: 0, column: 0 }, [[' side ', '720 ', ' 560', '2'], [' ']]);
  const { parts } = jobOfDraft({ ...draftOf('length,width\n1,1'), order });
  expect(parts).toEqual([{ name: 'side', length: mm(720), width: mm(560), quantity: 2 }]);
});

test.for([
  'name,length,width\na,2.100,500',
  'name,length,breadthh\na,720,x',
  'name,length,width,quanity\na,720,560,4',
  'name,length,width,rotate\na,720,560,perhaps\nb,720,560,yes\nc,720,560,no',
  'name,length,width\na,720 cm,56\nb,999999,5',
  'a,720,560,4',
  'name,length,width\na,72,56',
])('advice names the page’s controls, not flags: %j', (order) => {
  const review = reviewDraft(draftOf(order));
  const messages = [...review.order.faults.map(({ message }) => message), ...review.order.warnings, ...review.warnings];
  expect(messages).not.toEqual([]);
  expect(messages.join('\n')).not.toMatch(/--[a-z]|\bflag\b/);
});

test('the chosen decimal mark settles an ambiguous number', () => {
  const draft = draftOf('name,length,width\na,2.100,500');
  expect(jobOfDraft({ ...draft, order: { ...draft.order, decimal: ',' } }).parts[0].length).toBe(mm(2100));
});

test('only a unit that the order names is taken over', () => {
  const units = ['length,width', 'length (mm),width (mm)', 'length (in),width (in)'].map((header) =>
    statedUnit(listOf(`${header}\n72,56`)),
  );
  expect(units).toEqual([undefined, 'mm', 'in']);
});

test('a plan is outdated by a cell or a rule, but not by the time limit or an empty row', () => {
  const draft = draftOf('length,width\n720,560');
  const typed = (row, text) => basisOf({ ...draft, order: withCells(draft.order, { row, column: 0 }, [[text]]) });
  const set = (changes) => basisOf({ ...draft, settings: { ...draft.settings, ...changes } });
  expect([typed(1, ''), set({ timeLimit: '60' })]).toEqual([basisOf(draft), basisOf(draft)]);
  expect([typed(0, '721'), set({ rotate: false })]).not.toContain(basisOf(draft));
});

test('advice about the stock names the page’s controls too', () => {
  const { stock } = reviewDraft(draftOf('length,width\n720,560', '2800,2070,5'));
  expect(stock.warnings.join()).toContain('The menus above the columns change that.');
});

test('a rule that leaves a part out goes by its name on the page', () => {
  expect(inPageWords('cuts of at most 900 mm (--max-cut)')).toBe('cuts of at most 900 mm (“Longest cut”)');
});
