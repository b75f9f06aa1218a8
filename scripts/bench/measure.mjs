import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const PROBE = new URL('./probe.mjs', import.meta.url).href;

/**
 * Runs `platecut plan` as a user would. Seconds are those of the whole process, and memory its peak resident size.
 * @param {string[]} args
 * @param {string[]} without the methods to switch off
 */
export function measure(args, without) {
  const start = performance.now();
  const run = spawnSync(process.execPath, ['--import', PROBE, MAIN, 'plan', ...args, '--json'], {
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    env: { ...process.env, BENCH_WITHOUT: without.join() },
  });
  const seconds = (performance.now() - start) / 1000;
  if (run.status !== 0) return { error: `exit status ${run.status}: ${run.stderr.trim().split('\n').at(-1)}` };
  const { summary, patterns } = JSON.parse(run.stdout);
  const { kilobytes, priced } = JSON.parse(run.output[3]);
  return { ...summary, patterns: patterns.length, seconds, megabytes: Math.round(kilobytes / 1024), priced };
}
