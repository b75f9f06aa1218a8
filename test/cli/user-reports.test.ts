import { describe, expect, test } from 'vitest';
import { contentsOf, folderWith, planned, platecut } from './product.js';

const order = (...rows) => ['name,length,width,quantity', ...rows, ''].join('\n');
const copies = (plan) => plan.patterns.reduce((sum, { count, placements }) => sum + count * placements.length, 0);

describe.concurrent('what users of other planners reported', () => {
  test('surplus parts: six are ordered, four fit a plate, and exactly six are made', async () => {
    const { plan } = await planned(order('door,814,465,6'), '--plate 2440x1220 --kerf 2 --no-rotate');
    expect([plan.summary.plates, copies(plan)]).toEqual([2, 6]);
  });

  test('false "does not fit": the one plate in stock holds everything', async () => {
    const folder = folderWith({
      'order.csv': order('rail,775,150,12', 'block,450,100,25'),
      'stock.csv': 'length,width,quantity\n2440,1220,1\n',
    });
    const run = await platecut(folder, 'plan order.csv --stock stock.csv --kerf 2 --no-rotate --effort 0.05 --json');
    const plan = JSON.parse(run.stdout);
    expect([run.status, plan.summary.plates, copies(plan)]).toEqual([0, 1, 37]);
  });

  test('poor yield: 31 parts of 24 x 18 share one plate of 114 x 120', async () => {
    const { plan } = await planned(order('pane,24,18,31'), '--plate 114x120');
    expect([plan.summary.plates, copies(plan)]).toEqual([1, 31]);
  });

  test('hidden setting: full-length strips fit, and a trim that stops them is named', async () => {
    const flags = '--plate 96x48 --unit in --kerf 1/8';
    expect((await planned(order('strip,96,3,3'), flags)).plan.summary.plates).toBe(1);
    const { status, plan, stderr } = await planned(order('strip,96,3,3'), `${flags} --trim 1/4`);
    expect(status).toBe(3);
    expect(plan.unplaced).toMatchObject([{ part: 0, quantity: 3, reason: expect.stringContaining('trim') }]);
    expect(stderr).toMatch(/3 x strip.*trim/);
  });

  test('float error: 0.1 and 0.2 fill 0.3', async () => {
    const { plan } = await planned(order('a,0.1,0.1,1', 'b,0.2,0.1,1'), '--plate 0.3x0.1 --unit m');
    expect([plan.summary.plates, copies(plan)]).toEqual([1, 2]);
  });

  test('rounding: 99 and 563.5 are printed as they were written', async () => {
    const folder = folderWith({ 'order.csv': order('rail,563.5,99,3') });
    const run = await platecut(folder, 'plan order.csv --plate 2440x1220 --kerf 3.2 --out out --format csv,svg');
    const files = contentsOf(`${folder}/out`);
    for (const name of ['plan.json', 'parts.csv', 'pattern-01.svg']) expect(files[name]).toMatch(/\b563\.5\D+99\b/);
    for (const text of [run.stdout, files['parts.csv'], files['cuts.csv']]) {
      expect(text).not.toMatch(/\b(98\.9|99\.0|563\.4|563\.50)|\.\d*(0000|9999)/);
    }
  });
});
