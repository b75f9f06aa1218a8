import { expect, test } from 'vitest';
import { addDefects, addList } from '../../../src/web/job/add-list.js';
import { withMaterial } from '../../../src/web/job/materials.js';
import { readParts } from '../../../src/web/job/read-list.js';
import { jobOfDraft, reviewDraft } from '../../../src/web/job/review.js';
import { joinedOrder } from '../../../src/web/shop/job-to-plan.js';
import { planJson } from '../../../src/write/plan-json.js';
import { mm } from '../../support/jobs.js';
import { grid, planOf } from '../../support/plans.js';
import { cellsOf, draftOf, listOf } from '../lists.js';

const partsOf = (list) => readParts(list, 'mm').parts;
const first = listOf('Teil;Länge;Breite;Anzahl\nSeite;720,5;560;2');

test('a second file is added whatever its columns, unit and decimal mark', () => {
  const added = listOf('qty,part,width (in),length (in),material\n3,shelf,10,20.5,Oak');
  const list = addList('order', first, added, 'mm', 'Jones');
  expect(cellsOf(list)[0].slice(0, 4)).toEqual(['Seite', '720,5', '560', '2']);
  expect(partsOf(list)).toEqual([
    { name: 'Seite', length: mm(720.5), width: mm(560), quantity: 2 },
    { name: 'shelf', length: mm(520.7), width: mm(254), quantity: 3, material: 'Oak', order: 'Jones' },
  ]);
});

test.each([
  'name,length (cm),width (cm)\na,72,56',
  'Material: Oak\nname,length,width\na,720,560',
  'name,size\na,720x560',
])('added rows take nothing from how the list is written: %j', (text) => {
  const list = listOf(text);
  expect(partsOf(addList('order', list, first, 'mm'))).toEqual([...partsOf(list), ...partsOf(first)]);
});

test('no row of an added file is lost in silence', () => {
  expect(() => addList('order', first, listOf('name,length,width\na,1,1\nb,56O,500'), 'mm')).toThrow(/line 3.*56O/);
  const { warnings } = addList('order', first, listOf('name,length,width,enabled\na,9,9,yes\nspare,8,8,no'), 'mm');
  expect(warnings.join()).toMatch(/line 3 was left out.*spare/);
});

test('parts that could land on white or on oak are not planned until the user says which', () => {
  const stock = 'length,width,material,thickness\n2800,2070,White,18\n2800,2070,Oak,19';
  const draft = draftOf('name,length,width,material\nshelf,560,300,\ndoor,700,400,Oak', stock);
  const { openMaterial, plates } = reviewDraft(draft);
  expect(openMaterial).toMatchObject({ rows: 1, choices: [{ material: 'White' }, { material: 'Oak' }] });
  expect(() => jobOfDraft(draft)).toThrow('several materials');
  const order = withMaterial(draft.order, 'mm', plates, openMaterial.choices[0]);
  expect(jobOfDraft({ ...draft, order }).parts.map(({ material }) => material)).toEqual(['White', 'Oak']);
});

test('jobs planned together keep their units and customers, and what is cut stays cut', () => {
  const smith = draftOf('name,length,width,quantity\nside,720,560,5', undefined, { kerf: '0' });
  const text = planJson(planOf(jobOfDraft(smith), [{ layout: grid(0), count: 5 }]));
  const order = joinedOrder([
    { ...smith, name: 'Smith', plan: { text, cut: [3], spoilt: [1] } },
    { ...draftOf('name,length,width\ntop,90,60', undefined, { unit: 'cm' }), name: 'Jones' },
  ]);
  expect(partsOf(order)).toMatchObject([
    { name: 'side', quantity: 3, order: 'Smith' },
    { name: 'top', length: mm(900), order: 'Jones' },
  ]);
});

test('a part of a bar is asked for its profile, and never offered a plate', () => {
  const stock = 'length,width,material,bar_width\n4800,,Pine,70\n4800,,Pine,95\n2800,2070,Oak,';
  const draft = draftOf('name,length,width\nstud,2400,', stock);
  const { openMaterial, plates } = reviewDraft(draft);
  expect(openMaterial.choices.map(({ barWidth }) => barWidth)).toEqual([mm(70), mm(95)]);
  const order = withMaterial(draft.order, 'mm', plates, openMaterial.choices[1]);
  expect(jobOfDraft({ ...draft, order }).parts).toMatchObject([{ bar: true, material: 'Pine', barWidth: mm(95) }]);
});

test('a file of defects goes into the rows of the stock that it names', async () => {
  const stock = listOf('name,length,width,quantity\nA,1000,500,1\nB,1000,500,1', 'stock');
  const bytes = new TextEncoder().encode('stock,x,y,length,width\nB,10,20,30,40');
  expect(cellsOf(await addDefects(stock, 'mm', bytes, 'flaws.csv')).map((cells) => cells[4])).toEqual([
    undefined,
    '10 20 30x40',
  ]);
});
