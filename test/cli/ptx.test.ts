import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { planJson } from '../../src/write/plan-json.js';
import { spiral } from '../write/ptx/spiral.js';
import { contentsOf, folderWith, ORDER, platecut, product } from './product.js';

const QUICK = '--effort 0.01 --threads 1 --json';
const PTX = 'PARTS_REQ,1,1,side,1,720,560,4\nBOARDS,1,1,A,1,2500,1250,9\nMATERIALS,1,1,ASH,,19,1,4,4,10,10,10,10\n';

test('a written plan.ptx is an order with its own boards, kerf and trim', async () => {
  const folder = folderWith({ 'hall.csv': ORDER });
  const first = await platecut(
    folder,
    `plan hall.csv --plate 2800x2070 --kerf 4 --trim 10 ${QUICK} --out out --format ptx`,
  );
  const second = await platecut(folder, `plan out/plan.ptx ${QUICK}`);
  const [before, after] = [first, second].map(({ stdout }) => JSON.parse(stdout));
  expect(after).toMatchObject({ parts: before.parts, stock: before.stock, rules: before.rules });
  expect([before.title, second.stderr]).toEqual(['hall', expect.not.stringContaining('warning')]);
});

test('flags overrule what a PTX file says', async () => {
  const { stdout } = await platecut(
    folderWith({ 'a.ptx': PTX }),
    `plan a.ptx --plate 3000x2000 --kerf 3 --title Hall ${QUICK}`,
  );
  expect(JSON.parse(stdout)).toMatchObject({
    title: 'Hall',
    stock: [{ length: 3000 }],
    rules: { kerf: 3, trim: { top: 10 } },
  });
});

test('the library plans a PTX order as it is read, or on other stock', async () => {
  const { plan, readOrder } = await import(`${product}/dist/index.js`);
  const [order, options] = [await readOrder(PTX), { effort: 0.01, threads: 1 }];
  expect(await plan(order, options)).toMatchObject({ stock: [{ length: 2500, quantity: 9 }], rules: { kerf: 4 } });
  expect((await plan({ ...order, plate: { length: 3000, width: 2000 } }, options)).stock).toEqual([
    { length: 3000, width: 2000 },
  ]);
});

test('export refuses a tree too deep, and leaves the folder as it was', async () => {
  const folder = folderWith({ 'out/plan.json': planJson(spiral(10)) });
  const before = contentsOf(`${folder}/out`);
  const { status, stderr } = await platecut(folder, 'export out/plan.json --out out --format svg,ptx');
  expect([status, stderr]).toEqual([2, expect.stringContaining('--stages 7')]);
  expect(contentsOf(`${folder}/out`)).toEqual(before);
});

test('a job that no PTX file holds is refused before its search', async () => {
  const folder = folderWith({ 'a.csv': ORDER });
  const { status, stdout } = await platecut(folder, 'plan a.csv --plate 12000x2000 --out out --format ptx');
  expect([status, stdout, existsSync(`${folder}/out`)]).toEqual([2, '', false]);
});

test('the doubts of reading are saved with the plan, and told once', async () => {
  const folder = folderWith({ 'a.csv': 'name,length,width,quantity\nside,720,560,\n' });
  const { stderr } = await platecut(folder, `plan a.csv --plate 2800x2070 --kerf 4 ${QUICK} --out out --format json`);
  const { warnings } = JSON.parse(readFileSync(`${folder}/out/plan.json`, 'utf8'));
  expect(warnings).toEqual([expect.stringContaining('The quantity is empty')]);
  expect(stderr.split('The quantity is empty')).toHaveLength(2);
});

test('plan saves its other files when a tree is too deep, and the flag that it names helps', async () => {
  // These fill one plate only as a spiral.
  const rows = '1000,53 61,947 939,67 71,880 868,79 83,801 785,89 97,712 688,101 103,611 585,611'.split(' ');
  const folder = folderWith({ 'a.csv': ['length,width', ...rows].join('\n') });
  const command = 'plan a.csv --plate 1000x1000 --no-rotate --effort 0.05 --threads 1 --out out --format ptx,svg';
  const { status, stderr } = await platecut(folder, command);
  expect([status, stderr]).toEqual([4, expect.stringContaining('--stages 7')]);
  expect(Object.keys(contentsOf(`${folder}/out`)).sort()).toEqual(['.platecut-files', 'pattern-01.svg', 'plan.json']);
  expect((await platecut(folder, `${command} --stages 7`)).status).toBe(0);
  expect(contentsOf(`${folder}/out`)['plan.ptx']).toMatch(/^HEADER/);
});
