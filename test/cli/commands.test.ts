import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { folderWith, ORDER, planned, platecut, product, start } from './product.js';

/** So many odd sizes that no search proves its plan and ends by itself. */
const HARD_ORDER = [
  'length,width,quantity',
  ...Array.from({ length: 60 }, (_, row) => `${311 + ((row * 7919) % 1100)},${207 + ((row * 104_729) % 700)},500`),
].join('\n');

describe.concurrent('plan', () => {
  test("reads flags in the order's unit, unless they carry their own", async () => {
    const inches = 'name,length (in),width (in),quantity\nside,30,12,2\n';
    const { plan } = await planned(inches, '--plate 2438.4x1219.2mm --kerf 1/8 --trim 0.5,1/4,25.4mm,0');
    expect(plan).toMatchObject({ unit: 'in', stock: [{ length: 96, width: 48 }] });
    expect(plan.rules).toMatchObject({ kerf: 0.125, trim: { left: 0.5, right: 0.25, bottom: 1, top: 0 } });
  });

  test('takes a lone comma in --trim as a decimal mark, and says so', async () => {
    const { plan, stderr } = await planned(ORDER, '--plate 2800x2070 --trim 2,5');
    expect(plan.rules.trim).toEqual({ left: 2.5, right: 2.5, bottom: 2.5, top: 2.5 });
    expect(stderr).toContain('2.5 mm at every edge');
  });

  test('passes every rule on to the plan', async () => {
    const flags =
      '--stages 3 --first-cut width --no-rotate --min-offcut 300x200 --deduct-bands --setup-cost 0,5 --book 2';
    const { plan } = await planned(ORDER, `--plate 2800x2070 ${flags}`);
    expect(plan.rules).toMatchObject({ stages: 3, firstCut: 'width', rotate: false, deductBands: true });
    expect(plan.rules).toMatchObject({ minOffcut: { length: 300, width: 200 }, setupCost: 0.5, book: 2 });
  });

  test('names a part that fits no plate, writes the plan for the rest, and exits 3', async () => {
    const folder = folderWith({ 'order.csv': `${ORDER}mast,5000,100,1\nTotal,,,8\n` });
    const run = await platecut(folder, 'plan order.csv --plate 2800x2070 --out out --format json');
    expect(run.status).toBe(3);
    expect(run.stdout).toContain('mast');
    expect(run.stderr).toMatch(/order\.csv line 5 skipped/);
    expect((await platecut(folder, 'check out/plan.json')).status).toBe(0);
  });

  test('repeats exactly with --seed and --effort on two threads', async () => {
    const command = `plan ${resolve('data/kitchen.csv')} --plate 2800x2070 --seed 7 --effort 0.2 --threads 2 --json`;
    const [first, second] = await Promise.all([platecut(product, command), platecut(product, command)]);
    expect(JSON.parse(first.stdout).warnings).toEqual([]);
    expect(second.stdout).toBe(first.stdout);
  });

  test('delivers and writes its best plan on Ctrl-C', async () => {
    const folder = folderWith({ 'order.csv': HARD_ORDER });
    const run = start(folder, 'plan order.csv --plate 2800x2070 --time-limit 1000 --threads 1 --out out --format json');
    while (!existsSync(`${folder}/out`)) await setTimeout(20);
    run.child.kill('SIGINT');
    const { status, stdout, stderr } = await run.ended;
    expect(stderr).toContain('Stopping with the best plan so far');
    expect([status, stdout]).toEqual([0, expect.stringMatching(/^\d+ plates/)]);
    expect((await platecut(folder, 'check out/plan.json')).status).toBe(0);
  });

  test('quits on a second Ctrl-C, and leaves nothing half written', async () => {
    const folder = folderWith({ 'order.csv': HARD_ORDER });
    const command = 'plan order.csv --plate 2800x2070 --effort 1000 --threads 1 --out out --format svg';
    const run = start(folder, command, { fault: 'writeFileSync:1:SIGINT' });
    while (!existsSync(`${folder}/out`)) await setTimeout(20);
    run.child.kill('SIGINT');
    const { status } = await run.ended;
    expect([status, existsSync(`${folder}/out`)]).toEqual([130, false]);
  });

  test('sends a plan far larger than a pipe whole, and ends quietly when the pipe is closed', async () => {
    const tiles = 'length,width,quantity\n40,40,3000\n';
    expect((await planned(tiles, '--plate 2800x2070')).plan.patterns[0].placements).toHaveLength(3000);
    const run = start(product, 'plan - --plate 2800x2070 --effort 0.01 --json', { input: tiles });
    run.child.stdout.destroy();
    expect(await run.ended).toMatchObject({ status: 0, stderr: expect.not.stringMatching(/error|EPIPE/i) });
  });
});

test.concurrent("users' text puts no control code on the terminal", async () => {
  const name = 'a\x1b[2J\x9b\x07\u202eb';
  const folder = folderWith({ [`${name}.csv`]: `name,length,width\n${name},100,100\n${name},9000,100\n` });
  for (const flags of ['read', 'read --json', 'plan --plate 500x500', 'pattern --plate 200x100']) {
    const { stdout, stderr } = await platecut(folder, [...flags.split(' '), `${name}.csv`]);
    expect(stdout).toContain('[2J');
    expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n]|\u202e/u);
  }
});

test.concurrent('pattern prints its value and its placements in the unit of the job', async () => {
  const input = 'name,length,width,value\nbig,2.5,1,7\nsmall,1,1,2\n';
  const json = await platecut(product, 'pattern - --plate 5x1 --unit m --search exact --json', { input });
  const { value, optimal, placements } = JSON.parse(json.stdout);
  expect([value, optimal, placements.map(({ x }) => x).sort()]).toEqual([14, true, [0, 2.5]]);
  const text = await platecut(product, 'pattern - --plate 5x1 --unit m --search exact', { input });
  expect(text.stdout).toMatch(/Value 14: the maximum.*kerf 0 m.*big +2\.5 x 1 +2\.5 +0/s);
});

test.concurrent('check and export exit 1 for a plan with a fault, and nothing is exported', async () => {
  const folder = folderWith({ 'plan.json': (await planned(ORDER, '--plate 2800x2070')).stdout });
  expect(await platecut(folder, 'check plan.json')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('is sound'),
  });
  const plan = JSON.parse(readFileSync(`${folder}/plan.json`, 'utf8'));
  plan.parts[0].quantity++;
  writeFileSync(`${folder}/plan.json`, JSON.stringify(plan));
  const checked = await platecut(folder, 'check plan.json');
  expect([checked.status, checked.stdout]).toEqual([1, expect.stringContaining('"side"')]);
  expect((await platecut(folder, 'export plan.json --out out')).status).toBe(1);
  expect(existsSync(`${folder}/out`)).toBe(false);
});

test.concurrent('--version and --help answer on standard output, with an example for each command', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await platecut(product, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  const { stdout } = await platecut(product, '--help');
  const examples = [...stdout.matchAll(/^ {2}platecut (\w+) /gm)].map(([, command]) => command);
  expect(examples).toEqual(['plan', 'rest', 'pattern', 'read', 'check', 'export', 'serve']);
});
