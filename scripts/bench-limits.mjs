// Gives the built command one input just past each limit, and prints what the refusal cost. Run `npm run build` first.
// Arguments, if any, name the limits to try.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LIMITS } from '../dist/model/limits.js';
import { PAST_LIMITS } from './past-limits.mjs';

const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const PROBE = new URL('./bench/probe.mjs', import.meta.url).href;
const BAD_INPUT = 2;
const MOST = { seconds: 2, megabytes: 512 };

function attempt({ files, command }) {
  const folder = mkdtempSync(join(tmpdir(), 'platecut-limits-'));
  try {
    for (const [name, content] of Object.entries(files())) writeFileSync(join(folder, name), content);
    const start = performance.now();
    // A process starts with its parent's peak memory as its own, so a shell stands between this large one and it.
    const words = ['-c', '"$@"; exit $?', 'sh', process.execPath, '--import', PROBE, MAIN, ...command.split(' ')];
    const { status, stderr, output } = spawnSync('sh', words, {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    });
    const seconds = (performance.now() - start) / 1000;
    return { status, stderr, seconds, megabytes: Math.round(JSON.parse(output[3]).kilobytes / 1024) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function misses({ status, stderr, seconds, megabytes }, value) {
  const figure = value.replaceAll(',', '');
  const named = new RegExp(`limit (of|is) ${figure}\\b|more than ${figure}\\b.*the limit`);
  return [
    status !== BAD_INPUT && `exit status ${status}`,
    !named.test(stderr.replaceAll(',', '')) && `the limit is not named in: ${stderr.trim().split('\n').at(-1)}`,
    !(seconds < MOST.seconds) && `${seconds.toFixed(2)} s`,
    !(megabytes < MOST.megabytes) && `${megabytes} MB`,
  ].filter(Boolean);
}

const failures = [];
console.log('| Limit | Value | Exit status | Seconds | Peak MB |\n|---|--:|--:|--:|--:|');
for (const limit of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LIMITS)) {
  const trials = PAST_LIMITS.filter((trial) => trial.limit === limit);
  if (trials.length === 0) failures.push(`${limit}: no input goes past it`);
  for (const trial of trials) {
    const { title, value = LIMITS[limit].toLocaleString('en') } = trial;
    const run = attempt(trial);
    console.log(`| ${title} | ${value} | ${run.status} | ${run.seconds.toFixed(2)} | ${run.megabytes} |`);
    failures.push(...misses(run, value).map((miss) => `${title}: ${miss}`));
  }
}
const held = `Every refusal names its limit, within ${MOST.seconds} s and ${MOST.megabytes} MB.`;
console.log(`\n${failures.length > 0 ? failures.map((failure) => `FAILED ${failure}`).join('\n') : held}`);
process.exitCode = failures.length > 0 ? 1 : 0;
