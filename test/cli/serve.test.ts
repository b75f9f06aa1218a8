import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { platecut, product, start } from './product.js';

let server: ReturnType<typeof start>;
let port: string;

beforeAll(async () => {
  mkdirSync(`${product}/dist/web`, { recursive: true });
  writeFileSync(`${product}/dist/web/index.html`, '<title>Platecut</title>');
  writeFileSync(`${product}/dist/web/solver.wasm`, 'wasm');
  server = start(product, 'serve --port 0');
  [, port] = await server.until('stdout', /http:\/\/127\.0\.0\.1:(\d+)\//);
});

afterAll(async () => {
  server.child.kill('SIGINT');
  expect((await server.ended).status).toBe(0);
});

/** Unlike fetch, this sends the path as it is written. */
async function ask(path, options = {}) {
  const [response] = await once(request({ host: '127.0.0.1', port, path, agent: false, ...options }).end(), 'response');
  return response.resume();
}

test('gives out the page with its types and security headers', async () => {
  const { statusCode, headers } = await ask('/');
  expect([statusCode, headers['content-type']]).toEqual([200, 'text/html;charset=utf-8']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['x-content-type-options']).toBe('nosniff');
  expect((await ask('/solver.wasm')).headers['content-type']).toBe('application/wasm');
});

test.each(['/../cli/main.js', '/%2e%2e/%2e%2e/package.json', '/..%2findex.js', '/%', '/%00', '/absent'])(
  'has nothing at %s',
  async (path) => expect((await ask(path)).statusCode).toBe(404),
);

test('takes no uploads, and survives a range that runs backwards', async () => {
  expect((await ask('/', { method: 'PUT' })).statusCode).toBe(405);
  expect((await ask('/', { headers: { range: 'bytes=9-2' } })).statusCode).toBe(200);
});

test('says that a port is busy', async () => {
  const { status, stderr } = await platecut(product, `serve --port ${port}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(`port ${port}: it is already in use`)]);
});
