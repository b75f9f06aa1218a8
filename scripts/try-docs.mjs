// Runs every `platecut ...` command in the code blocks of README.md and docs/, as written and in order, on the built
// product. Each page gets a new folder that holds a copy of data/.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

const checkout = resolve(import.meta.dirname, '..');
const scratch = mkdtempSync(join(tmpdir(), 'platecut-docs-'));
/** Done, or done with parts left out. */
const GOOD_STATUSES = [0, 3];

function commandsOf(page) {
  return [...readFileSync(join(checkout, page), 'utf8').matchAll(/^```[^\n]*\n(.*?)^```/gms)]
    .flatMap(([, block]) => block.replaceAll('\\\n', ' ').split('\n'))
    .flatMap((line) => /^(?:\$ )?(?:npx )?(platecut .*)/.exec(line)?.[1] ?? []);
}

/** What went wrong, if anything did. A server is stopped once it has printed its address. */
async function failureOf(command, cwd) {
  const env = { ...process.env, PATH: join(scratch, 'bin') + delimiter + process.env.PATH };
  const serves = command.startsWith('platecut serve');
  const child = spawn('bash', ['-o', 'pipefail', '-c', serves ? `exec ${command}` : command], { cwd, env });
  child.stdin.end();
  child.stdout.on('data', () => serves && child.kill('SIGTERM'));
  const [[status], errors] = await Promise.all([once(child, 'close'), child.stderr.toArray()]);
  return GOOD_STATUSES.includes(status) ? undefined : `exit status ${status}\n${Buffer.concat(errors)}`;
}

try {
  mkdirSync(join(scratch, 'bin'));
  symlinkSync(join(checkout, 'dist/cli/main.js'), join(scratch, 'bin/platecut'));
  const pages = readdirSync(join(checkout, 'docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    const folder = mkdtempSync(join(scratch, 'page-'));
    cpSync(join(checkout, 'data'), join(folder, 'data'), { recursive: true });
    for (const command of commandsOf(page)) {
      const failure = await failureOf(command, folder);
      console.log(`${page}: ${command}: ${failure ?? 'ok'}`);
      if (failure) process.exitCode = 1;
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
