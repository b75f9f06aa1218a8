// Installs Platecut as a user would, from a tarball and from a git URL, and tries each install.
// The git URL installs the last commit, so it does not see uncommitted changes.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'platecut-install-'));
const BIN = 'node_modules/.bin/platecut';

const LIBRARY_USE = `
import { check, exportPlan, type Plan, plan } from 'platecut';
const result: Plan = await plan({ parts: [{ length: 600, width: 400, quantity: 5 }], plate: { length: 1200, width: 800 } });
if (result.summary.plates !== 2 || check(result).length > 0) throw new Error('The library gave a wrong plan.');
const { files } = await exportPlan(result, { formats: ['json'] });
if (new Blob([files[0].bytes]).size === 0) throw new Error('The library gave an empty file.');
`;

function run(cwd, command, ...words) {
  return execFileSync(command, words, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function pack() {
  run(checkout, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  const needed = /^package\/(dist\/.*|package\.json|README\.md|LICENSE|docs\/plan\.schema\.json)$/;
  const files = run(scratch, 'tar', 'tzf', tarball).trim().split('\n');
  assert.deepEqual(
    files.filter((file) => !needed.test(file) || file.endsWith('.map')),
    [],
  );
  return tarball;
}

function tryPlanning(folder) {
  copyFileSync(join(checkout, 'data/series.csv'), join(folder, 'order.csv'));
  const flags = '--plate 2800x2070 --kerf 4 --threads 2 --lp highs --effort 0.5 --out out --format pdf,labels,dxf,xlsx';
  const { status, stdout, stderr } = spawnSync(BIN, ['plan', 'order.csv', '--json', ...flags.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  assert.equal(status, 0, stderr);
  // A thread that cannot load its code or its solver does not lose the plan, but leaves a warning.
  assert.deepEqual(JSON.parse(stdout).warnings, []);
  assert.match(readFileSync(join(folder, 'out/plan.pdf'), 'latin1'), /^%PDF.*DejaVuSansCondensed/s);
  run(folder, BIN, 'check', 'out/plan.json');
}

function tryLibrary(folder) {
  writeFileSync(join(folder, 'use.mts'), LIBRARY_USE);
  run(folder, join(checkout, 'node_modules/.bin/tsc'), '--strict', '--module', 'nodenext', 'use.mts');
  run(folder, 'node', 'use.mjs');
  assert.match(run(folder, 'node', '--print', "require('platecut/plan.schema.json').title"), /Platecut plan/);
}

async function tryServing(folder) {
  const server = spawn(BIN, ['serve', '--port', '0'], { cwd: folder, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const ended = once(server, 'exit').then(([status]) => [`it ended with status ${status}`]);
    const [printed] = await Promise.race([once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) }), ended]);
    assert.match(String(printed), /http:/);
    const [address] = /http:\S+/.exec(printed);
    const page = await (await fetch(address)).text();
    const [, script] = /<script[^>]* src="([^"]+)"/.exec(page);
    assert.match((await fetch(new URL(script, address), { method: 'HEAD' })).headers.get('content-type'), /javascript/);
  } finally {
    server.kill();
  }
}

try {
  for (const [way, source] of Object.entries({ tarball: pack(), git: `git+${pathToFileURL(checkout)}` })) {
    const folder = join(scratch, way);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', source);
    tryPlanning(folder);
    tryLibrary(folder);
    await tryServing(folder);
    console.log(`Installed from ${way}: planned to PDF, used the library, and served the page.`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
