import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inject } from 'vitest';

export const product = inject('product');
const main = join(product, 'dist/cli/main.js');

export const ORDER = 'name,length,width,quantity\nside,720,560,4\nshelf,564,300,3\n';

/** A new folder that holds these files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(product, 'case-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Every entry of a folder, hidden ones too, with its content. */
export function contentsOf(folder) {
  const read = (path) => (statSync(path).isFile() ? readFileSync(path, 'latin1') : 'a folder');
  return Object.fromEntries(readdirSync(folder).map((name) => [name, read(join(folder, name))]));
}

/** Starts the real command. `fault` is for inject-fault.mjs. */
export function start(cwd, command, { input = '', fault = '' } = {}) {
  const words = Array.isArray(command) ? command : command.split(' ');
  const preload = fault ? ['--import', new URL('inject-fault.mjs', import.meta.url).href] : [];
  const child = spawn(process.execPath, [...preload, main, ...words], { cwd, env: { ...process.env, FAULT: fault } });
  const printed = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      printed[stream] += text;
    });
  }
  child.stdin.on('error', () => {}).end(input);
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...printed }));
  const until = async (stream, pattern) => {
    while (!pattern.test(printed[stream])) await once(child[stream], 'data');
    return pattern.exec(printed[stream]);
  };
  return { child, ended, until };
}

export function platecut(cwd, command, options) {
  return start(cwd, command, options).ended;
}

/** Plans an order with little effort, and parses the JSON. */
export async function planned(order, flags) {
  const result = await platecut(product, `plan - ${flags} --effort 0.05 --threads 1 --json`, { input: order });
  return { ...result, plan: JSON.parse(result.stdout) };
}
