import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const CORE = ['model', 'saw', 'read', 'pattern', 'master', 'check', 'write', 'planner'];

/** What each folder of src/ may import besides itself. `node:` is Node's own modules. */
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
  node: [...CORE, 'node:'],
  cli: [...CORE, 'node', 'node:'],
  library: [...CORE, 'node'],
  'index.ts': ['model', 'library'],
};

/** Each imports only those after it. */
const PLANNER_LAYERS = ['threads', 'strategy', 'methods', 'assemble', 'bound', 'problem'];

const sources = new Map(
  readdirSync('src', { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => [file.replaceAll(sep, '/'), readFileSync(`src/${file}`, 'utf8')]),
);

/** Static, dynamic and type imports, and the files that are started as workers. */
function importsOf(files) {
  const fileAt = (path) => ['.ts', '.tsx'].map((end) => path.replace(/\.[jt]s$/, end)).find((each) => files.has(each));
  return [...files].flatMap(([from, text]) =>
    [...text.matchAll(/(?:from |import\(?\s*|new URL\()'(\.[^']*|node:[^']*)'/g)]
      .map(([, target]) => (target.startsWith('node:') ? 'node:' : fileAt(posix.join(posix.dirname(from), target))))
      .flatMap((to) => (to ? [{ from, to }] : [])),
  );
}

/**
 * The imports that lie on a circle. Each counts between the two siblings at which its paths part, so a circle of files
 * shows as one in the innermost folder that holds them all.
 */
function circles(imports) {
  const next = new Map();
  const links = imports.map(({ from, to }) => {
    const [one, other] = [from.split('/'), to.split('/')];
    const depth = 1 + one.findIndex((name, at) => name !== other[at]) || one.length;
    const [start, end] = [one, other].map((names) => names.slice(0, depth).join('/'));
    next.set(start, [...(next.get(start) ?? []), end]);
    return { start, end, text: `${from} > ${to}` };
  });
  const leadsBack = ({ start, end }) => {
    const seen = new Set([end]);
    for (const each of seen) for (const further of next.get(each) ?? []) seen.add(further);
    return seen.has(start);
  };
  return links.filter(leadsBack).map(({ text }) => text);
}

const imports = importsOf(sources);

test('each folder imports only from the folders below it', () => {
  expect(imports).toContainEqual({ from: 'node/threads.ts', to: 'node:' });
  const upward = imports.filter((each) => {
    const [from, to] = [each.from, each.to].map((file) => file.split('/')[0]);
    return from !== to && !MAY_IMPORT[from]?.includes(to);
  });
  expect(upward).toEqual([]);
});

test('no files, and no siblings of any folder, import each other in a circle', () => {
  expect(circles(imports)).toEqual([]);
});

test.each([
  ['files', { 'a.ts': "import './b.js'", 'b.ts': "import('./c.js')", 'c.ts': "import type { A } from './a.js'" }, 3],
  ['folders', { 'x/a.ts': "import '../y/b.js'", 'x/d.ts': '', 'y/b.ts': '', 'y/c.tsx': "import '../x/d.js'" }, 2],
  ['a file and a folder', { 'x/a.ts': "import './y/b.js'", 'x/y/b.ts': '', 'x/y/c.ts': "import '../a.js'" }, 2],
])('a circle of %s is found', (_, files, links) => {
  expect(circles(importsOf(new Map(Object.entries(files))))).toHaveLength(links);
});

test("the planner's layers import only downwards, beside at most three loose files", () => {
  const layerOf = (file) => (file.startsWith('planner/') ? PLANNER_LAYERS.indexOf(file.split('/')[1]) : Infinity);
  expect(imports.filter(({ from, to }) => from.startsWith('planner/') && layerOf(to) < layerOf(from))).toEqual([]);
  expect([...sources.keys()].filter((file) => layerOf(file) < 0).length).toBeLessThanOrEqual(3);
});

test("code that also runs in a browser uses none of Node's globals", () => {
  const shared = [...sources].filter(([file]) => !/^(cli|node)\//.test(file));
  expect(shared.filter(([, text]) => /\b(Buffer|process)\.[a-z]/.test(text)).map(([file]) => file)).toEqual([]);
});
