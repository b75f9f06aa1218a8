import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const CORE = ['model', 'saw', 'read', 'pattern', 'master', 'check', 'write', 'planner'];

/** What each folder of src/ may import besides itself. `node` is Node's own modules. */
const MAY_IMPORT = {
  model: [],
  saw: ['model'],
  read: ['model'],
  pattern: ['model'],
  master: ['model'],
  check: ['model', 'saw'],
  write: ['model', 'saw'],
  planner: ['model', 'saw', 'pattern', 'master', 'check'],
  web: CORE,
  cli: [...CORE, 'node'],
  library: [...CORE, 'cli'],
  'index.ts': ['model', 'library'],
};

const sources = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({ file: file.replaceAll(sep, '/'), text: readFileSync(`src/${file}`, 'utf8') }));

function importedFolders({ file, text }) {
  return [...text.matchAll(/(?:from |import\(?\s*)'(\.[^']*|node:[^']*)'/g)]
    .map(([, target]) => (target.startsWith('node:') ? 'node' : posix.join(posix.dirname(file), target).split('/')[0]))
    .filter((folder) => folder !== '..');
}

test('each folder imports only from the folders below it', () => {
  const imports = sources.flatMap((source) =>
    importedFolders(source).map((to) => ({ file: source.file, from: source.file.split('/')[0], to })),
  );
  expect(imports).toContainEqual({ file: 'cli/threads.ts', from: 'cli', to: 'node' });
  expect(imports.filter(({ from, to }) => from !== to && !MAY_IMPORT[from]?.includes(to))).toEqual([]);
});

test("code that also runs in a browser uses none of Node's globals", () => {
  const shared = sources.filter(({ file }) => !file.startsWith('cli/'));
  expect(shared.filter(({ text }) => /\b(Buffer|process)\.[a-z]/.test(text)).map(({ file }) => file)).toEqual([]);
});
