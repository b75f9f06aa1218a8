import { expect, test } from 'vitest';
import { folderWith, platecut } from './product.js';

const FILES = {
  'order.csv': 'name,length,width,match,match_row\nleft,500,398,chest,a\nright,500,398,chest,a\ntop,150,800,chest,\n',
  'rack.csv': 'name,length,width,quantity\nA,2440,1220,1\n',
  'defects.csv': 'stock,x,y,length,width\nA,100,100,20,20\n',
};
const LIMITS = '--min-strip 100 --max-strip 900 --min-waste 20 --max-cut 2000 --max-stacks 3';

test('plan takes sets, defects and limits, and saves them for check', async () => {
  const folder = folderWith(FILES);
  const flags = `--stock rack.csv --defects defects.csv --kerf 4 ${LIMITS} --effort 0.01 --threads 1`;
  const { status, stdout } = await platecut(folder, `plan order.csv ${flags} --out out --format csv --json`);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 2,
    rules: { minStrip: 100, maxStrip: 900, minWaste: 20, maxCut: 2000, maxStacks: 3 },
    parts: [{ match: 'chest', matchRow: 'a' }, { matchRow: 'a' }, { match: 'chest' }],
    stock: [{ defects: [{ x: 100, y: 100, length: 20, width: 20 }] }],
  });
  expect((await platecut(folder, 'check out/plan.json')).status).toBe(0);
});

test('--defects needs a stock file', async () => {
  const { status, stderr } = await platecut(
    folderWith(FILES),
    'plan order.csv --plate 2440x1220 --defects defects.csv',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('--stock FILE')]);
});
