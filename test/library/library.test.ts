import { execFile } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { released } from '../check/released.js';
import { folderWith, product } from '../cli/product.js';

const library = await import(`${product}/dist/index.js`);

const { check, exportPlan, InputError, plan, planRest, readOrder, readStock, solvePlate } = library;

const QUICK = { effort: 0.01, threads: 1 };
const JOB = { parts: [{ length: 600, width: 400, quantity: 5 }], plate: { length: 1200, width: 800 } };
const SQUARE = { length: 100, width: 100 };
const MANY_BAD_ROWS = Array(200_000).fill({ length: 'long', width: 'wide' });

test('exports these names and the schema, and nothing else', () => {
  expect(Object.keys(library).sort().join(' ')).toBe(
    'InputError check exportPlan plan planRest readOrder readStock solvePlate',
  );
  expect(createRequire(`${product}/`)('platecut/plan.schema.json').title).toContain('Platecut plan');
});

test('the example in the docs runs as written', async () => {
  const folder = folderWith();
  cpSync('data', `${folder}/data`, { recursive: true });
  writeFileSync(`${folder}/example.mjs`, /```js\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))[1]);
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ['example.mjs'], { cwd: folder });
  expect([stdout, stderr]).toEqual(['2 plates, 0 faults\n', expect.stringContaining('plates, bound')]);
  expect(readdirSync(`${folder}/bookcase`).sort()).toEqual(['cuts.csv', 'parts.csv', 'plan.json', 'plan.pdf']);
});

test("lengths go in and come out in the job's unit", async () => {
  const order = await readOrder('name,length (cm),width (cm),quantity\nside,56.35,40,2\n');
  const { stock } = await readStock('length (mm),width (mm),cost\n1150,420,9\n', { unit: order.unit });
  expect([order.parts[0].length, stock[0].length]).toEqual([56.35, 115]);
  const result = await plan({ ...order, stock, rules: { kerf: 0.3, trim: 1, book: undefined } }, QUICK);
  // 1 + 56.35 + 0.3 + 56.35 + 1 is exactly the plate's 115.
  expect(result.patterns[0].placements.map(({ x }) => x).sort()).toEqual([1, 57.65]);
  expect(result.summary).toMatchObject({ plates: 1, cost: 9, optimal: true });
});

test('takes what the flags take', async () => {
  const order = await readOrder('a;b;c\nTür;1,250;400\n', {
    encoding: 'windows-1252',
    decimal: 'comma',
    map: { name: 1, length: 2, width: 3 },
  });
  expect(order.parts).toMatchObject([{ name: 'Tür', length: 1.25 }]);
  const result = await plan({ ...JOB, rules: { stages: 'any' } }, QUICK);
  const { files, warnings } = await exportPlan(result, { formats: ['json'], paper: 'a4' });
  expect(files.map(({ name }) => name)).toEqual(['plan.json']);
  expect(warnings).toEqual(['options.paper has no effect unless options.formats includes pdf or labels.']);
});

test('an abort ends the search with the best plan so far', async () => {
  const controller = new AbortController();
  const order = await readOrder(readFileSync('data/series.csv'));
  const options = { timeLimit: 1000, signal: controller.signal, onProgress: () => controller.abort() };
  const result = await plan({ ...order, plate: { length: 2800, width: 2070 } }, options);
  expect([result.unplaced, check(result)]).toEqual([[], []]);
});

test('solves one plate', () => {
  const pieces = [
    { length: 2.5, width: 1, value: 7, quantity: 1 },
    { length: 1, width: 1 },
  ];
  const best = solvePlate({ unit: 'm', plate: { length: 5, width: 1 }, pieces }, { search: 'exact' });
  expect([best.value, best.optimal, best.placements.length]).toEqual([9, true, 3]);
  expect(Math.max(...best.placements.map(({ x }) => x))).toBeLessThan(5);
});

test('a plan with a fault is reported by check and refused by exportPlan', async () => {
  const result = await plan(JOB, QUICK);
  result.parts[0].quantity = 6;
  expect(check(result)).not.toEqual([]);
  await expect(exportPlan(result)).rejects.toThrow(InputError);
});

test.each([
  [() => plan(), /job: .*expected object/],
  [() => plan({ ...JOB, kerf: 4 }), /job: .*"kerf"/],
  [() => plan({ ...JOB, parts: [{ length: 1, width: 1, quanity: 3 }] }), /job\.parts\.0: .*"quanity"/],
  [() => plan({ ...JOB, parts: [{ length: '600', width: 1 }] }), /job\.parts\.0\.length/],
  [() => plan({ ...JOB, parts: [{ length: -5, width: 1 }] }), /more than 0, not -5 mm/],
  [() => plan({ ...JOB, parts: [{ ...SQUARE, bands: { L1: {} } }] }), /job\.parts\.0\.bands: .*"L1"/],
  [() => plan({ ...JOB, parts: [{ ...SQUARE, bands: { l1: { thick: 1 } } }] }), /bands\.l1: .*"thick"/],
  [() => plan({ ...JOB, rules: { minOffcut: { ...SQUARE, area: 1 } } }), /job\.rules\.minOffcut: .*"area"/],
  [() => plan({ ...JOB, parts: MANY_BAD_ROWS }), /job\.parts\.0\.length.*\njob\.parts\.1\.length/],
  [() => plan({ parts: JOB.parts, stock: MANY_BAD_ROWS }), /job\.stock\.0\.length/],
  [() => plan({ ...JOB, parts: [{ ...SQUARE, fields: MANY_BAD_ROWS }] }), /job\.parts\.0\.fields\.0/],
  [() => plan({ ...JOB, parts: MANY_BAD_ROWS.map(() => ({ ...SQUARE, length: -1 })) }), /more than 0/],
  [() => solvePlate({ plate: SQUARE, pieces: MANY_BAD_ROWS }), /problem\.pieces\.0\.length/],
  [() => plan({ parts: JOB.parts }), /either plate or stock/],
  [() => plan(JOB, { threads: 0 }), /options\.threads/],
  [() => readOrder('order.csv'), /not its path/],
  [() => readStock('length,width\n1,1\n'), /options: /],
  [() => check({}), /not a saved plan/],
  [async () => exportPlan(await plan(JOB, QUICK), { formats: ['dwg'] }), /"dwg" is not a format/],
])('refuses bad arguments with an InputError: %#', async (call, message) => {
  const failure = await (async () => call())().catch((error) => error);
  expect(failure).toBeInstanceOf(InputError);
  expect(failure.message).toMatch(message);
});

test('check tells its notes, verifies the totals, and still serves as a callback', () => {
  const saved = released('poor-shortage');
  const notes: string[] = [];
  expect(check(saved, { onNote: (note) => notes.push(note) })).toEqual([]);
  expect(notes.join()).toMatch(/is short, but/);
  saved.totals.plates[0].plates++;
  expect([saved].flatMap(check)).toEqual(['totals.plates[0].plates does not follow from the rest of the plan.']);
});

test('the rest of a plan makes the spoilt and the added parts, and not those that are cut', async () => {
  const first = await plan({ ...JOB, parts: [{ ...JOB.parts[0], quantity: 8 }] }, QUICK);
  const parts = [{ ...JOB.parts[0], quantity: 9 }];
  const rest = await planRest(first, { cut: [1], spoilt: [{ part: 0, quantity: 2 }], locked: [0], parts }, QUICK);
  expect(rest.parts).toMatchObject([{ quantity: 7, earlier: { ordered: 9, cut: 2 } }]);
  expect(rest.patterns).toMatchObject([{ locked: true, count: 1 }, { count: 1 }]);
  expect(check(rest)).toEqual([]);
  await expect(planRest(first, { cut: [3] })).rejects.toThrow(/work\.cut.*only 2 plates/);
  await expect(planRest(first, { spoilt: [{ part: 1, quantity: 1 }] })).rejects.toThrow(InputError);
});

test('plans bars and rolls, and needs a width where the stock has no bar', async () => {
  const { parts } = await readOrder('length,quantity\n1258,2\n3958,2\n', { bars: [''] });
  const onBars = await plan({ parts, bar: 6500, rules: { kerf: 20 } }, QUICK);
  const onRoll = await plan({ parts: JOB.parts, stock: [{ width: 800, roll: true }] }, QUICK);
  expect([onBars.summary.cost, onRoll.summary.cost, check(onBars), check(onRoll)]).toEqual([2, 1600, [], []]);
  await expect(plan({ parts: [{ length: 500 }], plate: JOB.plate })).rejects.toThrow('job.parts.0.width');
});
