import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, platecut } from './product.js';

const QUICK = '--effort 0.01 --threads 1';
/** Two doors fill a plate, but for an offcut of 40 x 50. */
const order = (doors, more = '') => `name,length,width,quantity\ndoor,60,25,${doors}\n${more}`;
const folder = folderWith({ 'order.csv': order(6), 'changed.csv': order(7, 'lid,40,50,1\n') });
const rest = (words) => platecut(folder, `rest ${words} ${QUICK}`);

beforeAll(() =>
  platecut(
    folder,
    `plan order.csv --plate 100x50 --unit cm --no-rotate --min-offcut 20x20 --out first --format json ${QUICK}`,
  ),
);

describe.concurrent('rest', () => {
  test('makes spoilt and added parts, uses the offcuts of cut plates, and can be run on its own plan', async () => {
    const second = await rest(
      'first/plan.json changed.csv --cut 1-2,2 --spoilt door --lock 1 --out second --format json --json',
    );
    const plan = JSON.parse(second.stdout);
    expect(second.stderr).toContain('2 of 3 plates cut, 5 parts to go');
    expect(plan).toMatchObject({ version: 2, unit: 'cm', title: 'order', stock: [{}, { offcut: true, quantity: 2 }] });
    expect(plan.parts).toMatchObject([{ quantity: 4, earlier: { ordered: 7, cut: 3 } }, { quantity: 1 }]);
    expect(plan.patterns[0]).toMatchObject({ locked: true, count: 1 });
    expect((await platecut(folder, 'check second/plan.json')).status).toBe(0);

    const third = JSON.parse((await rest('second/plan.json changed.csv --cut all --spoilt #1=2 --json')).stdout);
    expect(third.parts.map(({ quantity }) => quantity)).toEqual([2, 0]);
  });

  test.each([
    ['--cut 4', '--cut names plate 4, but the plan has only 3'],
    ['--cut 2-1', 'Write numbers from 1'],
    ['--cut 1 --spoilt dor', 'no such part'],
    ['--cut 1 --spoilt door=3', 'spoilt (3) than cut (2)'],
    ['--cut 1 --out first', 'which is an input'],
  ])('refuses %s', async (flags, message) => {
    expect(await rest(`first/plan.json ${flags}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
