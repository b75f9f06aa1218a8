import { expect, test } from 'vitest';
import { folderWith, ORDER, platecut } from './product.js';

const FLAGS = '--plate 2800x2070 --kerf 4 --effort 0.01 --threads 1 --json';
const FILES = {
  'jobs/north.csv': ORDER,
  'north.txt': ORDER,
  'south.v2.csv': 'length (in),width (in),order\n10,20,\n10,30,Smith\n',
};

async function planOf(orders: string) {
  const { stdout, stderr } = await platecut(folderWith(FILES), `plan ${orders} ${FLAGS}`);
  return { plan: JSON.parse(stdout), stderr };
}

test.concurrent('each file is an order, read in its own unit and costed by itself', async () => {
  const { plan, stderr } = await planOf('jobs/north.csv south.v2.csv');
  expect(plan.parts.map(({ order, length }) => `${order} ${length}`)).toEqual([
    'north 720',
    'north 564',
    'south.v2 254',
    'Smith 254',
  ]);
  expect(plan.totals.orders.map(({ order, parts }) => `${order} ${parts}`)).toEqual([
    'north 7',
    'south.v2 1',
    'Smith 1',
  ]);
  expect(plan).toMatchObject({ version: 1, title: 'north, south.v2', summary: { plates: 1 } });
  expect(stderr).toContain('south.v2.csv has the unit "in"');
});

test.concurrent('a lone file names no order', async () => {
  expect((await planOf('north.txt')).plan.totals.orders).toEqual([]);
});

test.concurrent('files of one name are pointed out', async () => {
  expect((await planOf('jobs/north.csv north.txt')).stderr).toContain('costed as one order, "north"');
});

test.concurrent('no order is written over', async () => {
  const folder = folderWith({ 'order.csv': ORDER, 'parts.csv': ORDER });
  const run = await platecut(folder, `plan order.csv parts.csv ${FLAGS} --out .`);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringContaining('parts.csv, which is an input') });
});
