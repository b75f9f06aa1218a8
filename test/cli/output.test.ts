import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { contentsOf, folderWith, ORDER, platecut, start } from './product.js';

const OLDER = 'plan order.csv --stock stock.csv --effort 0.01 --threads 1 --out out --format svg,csv';
const NEWER = 'plan order.csv --plate 2800x2070 --effort 0.01 --threads 1 --out out --format svg';
const NEWER_FILES = ['.platecut-files', 'notes.txt', 'pattern-01.svg', 'plan.json'];

let template: string;
let older: Record<string, string>;

beforeAll(async () => {
  template = folderWith({ 'order.csv': ORDER, 'stock.csv': 'length,width\n800,600\n', 'out/notes.txt': 'mine' });
  await platecut(template, OLDER);
  older = contentsOf(`${template}/out`);
  expect(Object.keys(older)).toEqual(expect.arrayContaining(['pattern-02.svg', 'stock-after.csv']));
});

function withOlderPlan() {
  const folder = folderWith();
  cpSync(template, folder, { recursive: true });
  return { folder, out: `${folder}/out` };
}

/** Changes one digit, which no look at a file's size would notice. Gives the new content. */
function editKeepingSize(path: string): string {
  const edited = readFileSync(path, 'latin1').replace(/[1-8](?=\D*$)|(?<=\D)[1-8](?=00)/, '9');
  writeFileSync(path, edited, 'latin1');
  return edited;
}

describe.concurrent('whose files are whose', () => {
  test.each(['with', 'without'])('an older plan %s its record goes entirely, and other files stay', async (record) => {
    const { folder, out } = withOlderPlan();
    if (record === 'without') rmSync(`${out}/.platecut-files`);
    expect((await platecut(folder, NEWER)).status).toBe(0);
    const kept = record === 'with' ? [] : ['kept-1'];
    expect(readdirSync(out).sort()).toEqual([...NEWER_FILES, ...kept].sort());
    for (const name of kept) expect(contentsOf(`${out}/${name}`)).toEqual({ 'plan.json': older['plan.json'] });
  });

  test('a plan.json that was edited and is still sound stops the next run', async () => {
    const { folder, out } = withOlderPlan();
    writeFileSync(`${out}/plan.json`, older['plan.json'].replace('"shelf"', '"board"'), 'latin1');
    expect(await platecut(folder, NEWER)).toMatchObject({ status: 2, stderr: expect.stringContaining('plan.json') });
  });

  test("a user's file that is named like a plan's is left alone beside an older plan", async () => {
    const { folder, out } = withOlderPlan();
    writeFileSync(`${out}/plan.xlsx`, 'mine');
    expect((await platecut(folder, NEWER)).stderr).toMatch(/also holds plan\.xlsx/);
    expect(contentsOf(out)['plan.xlsx']).toBe('mine');
  });

  test.each(['parts.csv', 'pattern-07.svg', 'plan.json'])("a user's own %s is not overwritten", async (name) => {
    const { folder, out } = withOlderPlan();
    for (const file of readdirSync(out)) if (!file.startsWith('.')) rmSync(`${out}/${file}`);
    writeFileSync(`${out}/${name}`, 'mine');
    const before = contentsOf(out);
    const { status, stderr } = await platecut(folder, OLDER);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`holds ${name}`)]);
    expect(contentsOf(out)).toEqual(before);
  });

  test.each(['stock-after.csv', 'pattern-01.svg', 'plan.json'])('an edit of %s stops the next run', async (name) => {
    const { folder, out } = withOlderPlan();
    editKeepingSize(`${out}/${name}`);
    const before = contentsOf(out);
    const { status, stdout, stderr } = await platecut(folder, OLDER);
    expect([status, stdout, stderr]).toEqual([2, '', expect.stringContaining(`holds ${name}`)]);
    expect(contentsOf(out)).toEqual(before);
  });

  test('an edited file that is not in the way stays, run after run', async () => {
    const { folder, out } = withOlderPlan();
    const edited = editKeepingSize(`${out}/stock-after.csv`);
    for (const _ of [1, 2]) expect((await platecut(folder, NEWER)).stderr).toMatch(/also holds stock-after\.csv/);
    expect(contentsOf(out)['stock-after.csv']).toBe(edited);
  });

  test('a file that is edited during the search is kept', async () => {
    const { folder, out } = withOlderPlan();
    cpSync('data/series.csv', `${folder}/series.csv`);
    const flags = '--plate 2800x2070 --kerf 4 --setup-cost 0.3 --threads 1 --time-limit 100 --out out --format csv';
    writeFileSync(`${out}/plan.xlsx`, 'mine');
    const run = start(folder, `plan series.csv ${flags}`);
    await run.until('stderr', /also holds/);
    const edited = editKeepingSize(`${out}/cuts.csv`);
    run.child.kill('SIGINT');
    expect(await run.ended).toMatchObject({ status: 0, stderr: expect.stringContaining('kept-1') });
    expect(contentsOf(`${out}/kept-1`)).toEqual({ 'cuts.csv': edited });
  });

  test('an order named parts.csv beside a redirected plan.json outlives export and the next plan', async () => {
    const folder = folderWith({ 'parts.csv': ORDER, 'order.csv': ORDER, 'plan.json': older['plan.json'] });
    expect((await platecut(folder, 'export plan.json --out . --format dxf')).status).toBe(0);
    expect((await platecut(folder, 'export plan.json --out . --format csv')).status).toBe(2);
    expect((await platecut(folder, NEWER.replace('--out out', '--out .'))).status).toBe(0);
    expect(contentsOf(folder)['parts.csv']).toBe(ORDER);
  });

  test('an input that would be replaced is refused', async () => {
    const { folder, out } = withOlderPlan();
    const { status, stderr } = await platecut(folder, 'plan order.csv --stock out/stock-after.csv --out ./out/');
    expect([status, stderr]).toEqual([2, expect.stringContaining('which is an input')]);
    expect(contentsOf(out)).toEqual(older);
  });

  test.each(['with', 'without'])("export into the plan's folder, %s its record, only adds", async (record) => {
    const { folder, out } = withOlderPlan();
    if (record === 'without') rmSync(`${out}/.platecut-files`);
    expect((await platecut(folder, 'export out/plan.json --out out --format dxf')).status).toBe(0);
    const expected = { ...older, '.platecut-files': expect.any(String), 'pattern-01.dxf': expect.any(String) };
    expect(contentsOf(out)).toMatchObject(expected);
    await platecut(folder, NEWER);
    expect(readdirSync(out).sort()).toEqual(NEWER_FILES);
  });

  test('a folder that another run is writing to is refused', async () => {
    const { folder, out } = withOlderPlan();
    mkdirSync(`${out}/.platecut-writing-${process.pid}`);
    expect(await platecut(folder, NEWER)).toMatchObject({ status: 2, stderr: expect.stringContaining('Another run') });
  });
});

describe.concurrent('a folder that Platecut 1.0 wrote', () => {
  const written = contentsOf('test/cli/folder-1');
  function withReleaseFolder() {
    const folder = folderWith({ 'order.csv': ORDER, 'stock.csv': 'length,width\n2800,2070\n' });
    cpSync('test/cli/folder-1', `${folder}/out`, { recursive: true });
    return { folder, out: `${folder}/out` };
  }

  test('takes a new plan, and keeps a copy of what may have been edited', async () => {
    const { folder, out } = withReleaseFolder();
    const edited = editKeepingSize(`${out}/pattern-02.svg`);
    expect(await platecut(folder, OLDER)).toMatchObject({ status: 0, stderr: expect.stringContaining('kept-1') });
    expect(readdirSync(out)).not.toContain('pattern-02.svg');
    expect(contentsOf(`${out}/kept-1`)['pattern-02.svg']).toBe(edited);
    expect(readdirSync(`${out}/kept-1`)).not.toContain('stock-after.csv');
  });

  test('is refused when its rack was edited', async () => {
    const { folder, out } = withReleaseFolder();
    editKeepingSize(`${out}/stock-after.csv`);
    expect(await platecut(folder, OLDER)).toMatchObject({ status: 2, stderr: expect.stringContaining('stock-after') });
  });

  test('takes a new plan when it was copied without its record', async () => {
    const { folder, out } = withReleaseFolder();
    rmSync(`${out}/.platecut-files`);
    expect((await platecut(folder, OLDER)).status).toBe(0);
    expect(readdirSync(out)).not.toContain('pattern-02.svg');
  });

  test('takes another format of its plan', async () => {
    const { folder, out } = withReleaseFolder();
    expect((await platecut(folder, 'export out/plan.json --out out --format dxf')).status).toBe(0);
    const added = Object.fromEntries(['.platecut-files', 'pattern-01.dxf'].map((name) => [name, expect.any(String)]));
    expect(contentsOf(out)).toMatchObject({ ...written, ...added });
  });
});

describe.concurrent('the older plan stays whole', () => {
  // The swap moves the older plan's files out, and then two files and the record in.
  const olderCount = () => Object.keys(older).length - 2;

  test.each([
    ['the folder is read-only', () => 'mkdirSync:1:EROFS', 2, /read-only/],
    ['the disk fills', () => 'writeFileSync:2:ENOSPC', 4, /the disk is full\. The folder is as it was/],
    ['a new file cannot be forced to disk', () => 'fsyncSync:1:EIO', 4, /The folder is as it was/],
    ['an old file is held open', () => 'renameSync:3:EBUSY', 4, /open in another program/],
    ['the last move fails', () => `renameSync:${olderCount() + 3}:EIO`, 4, /The folder is as it was/],
    ['the run is told to end', () => 'writeFileSync:1:SIGTERM', 143, /order\.csv/],
  ])('when %s', async (_, fault, status, message) => {
    const { folder, out } = withOlderPlan();
    const run = await platecut(folder, NEWER, { fault: fault() });
    expect([run.status, run.stderr]).toEqual([status, expect.stringMatching(message)]);
    expect(contentsOf(out)).toEqual(older);
  });

  test('when the run is killed while writing, and the next run clears up', async () => {
    const { folder, out } = withOlderPlan();
    expect((await platecut(folder, NEWER, { fault: 'writeFileSync:2:SIGKILL' })).signal).toBe('SIGKILL');
    expect(contentsOf(out)).toMatchObject(older);
    await platecut(folder, NEWER);
    expect(readdirSync(out).sort()).toEqual(NEWER_FILES);
  });

  test.each([
    ['moving out', () => 3],
    ['moving in', () => olderCount() + 2],
  ])('after a kill while %s: plans never mix, and the next run puts it back', async (_, move) => {
    const { folder, out } = withOlderPlan();
    await platecut(folder, NEWER, { fault: `renameSync:${move()}:SIGKILL` });
    const left = Object.entries(contentsOf(out)).filter(([name]) => /^(p|cuts|stock)/.test(name));
    expect(new Set(left.map(([name, content]) => older[name] === content)).size).toBe(1);
    expect(left.map(([name]) => name)).not.toContain('plan.json');
    const run = await platecut(folder, 'export out/plan.json --out out --format json');
    expect([run.status, run.stderr]).toEqual([0, expect.stringContaining('put back')]);
    expect(contentsOf(out)).toEqual({ ...older, '.platecut-files': expect.any(String) });
  });

  test('after a kill while moving in, what the user has done since is kept', async () => {
    const { folder, out } = withOlderPlan();
    await platecut(folder, NEWER, { fault: `renameSync:${olderCount() + 2}:SIGKILL` });
    const mine = { 'pattern-01.svg': 'edited', 'stock-after.csv': 'typed anew' };
    for (const [name, text] of Object.entries(mine)) writeFileSync(`${out}/${name}`, text);
    expect((await platecut(folder, NEWER)).status).toBe(0);
    expect(contentsOf(`${out}/kept-1`)).toEqual(mine);
  });

  test('when a format is being added and a move fails', async () => {
    const { folder, out } = withOlderPlan();
    const run = await platecut(folder, 'export out/plan.json --out out --format dxf', { fault: 'renameSync:4:EIO' });
    expect([run.status, contentsOf(out)]).toEqual([4, older]);
  });

  test('and a failed first write leaves no folder behind', async () => {
    const folder = folderWith({ 'order.csv': ORDER });
    const run = await platecut(folder, NEWER.replace('--out out', '--out a/b'), { fault: 'writeFileSync:2:ENOSPC' });
    expect([run.status, readdirSync(folder)]).toEqual([4, ['order.csv']]);
  });
});
