import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { defineConfig, type Plugin, transformWithOxc } from 'vite';

const SERVICE_WORKER = 'src/web/offline/service-worker.ts';

const digest = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('base64');

/** Writes the service worker last, with the digest of every other file of the build. */
const offline: Plugin = {
  name: 'service-worker',
  async writeBundle({ dir = '' }) {
    const files = readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((file) => statSync(join(dir, file)).isFile())
      .sort()
      .map((file) => [
        `./${file.replaceAll(sep, '/').replace(/^index\.html$/, '')}`,
        `sha256-${digest(readFileSync(join(dir, file)))}`,
      ]);
    const listed = JSON.stringify(Object.fromEntries(files));
    const { code } = await transformWithOxc(readFileSync(SERVICE_WORKER, 'utf8'), SERVICE_WORKER);
    writeFileSync(
      join(dir, 'service-worker.js'),
      `const BUILD = '${digest(listed)}';\nconst FILES = ${listed};\n${code}`,
    );
  },
};

/** On a slow machine the bundler would warn of its own speed during an install. */
const checks = { bundlerTimings: false };

export default defineConfig({
  root: 'src/web',
  // Relative addresses let the built folder live under any path of any static host.
  base: './',
  plugins: [offline],
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  // Module workers can load the PDF, workbook and LP libraries only when they are needed.
  worker: {
    format: 'es',
    // The LP solver imports this only when it runs in Node.
    rolldownOptions: { external: ['node:module'], checks },
  },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content security policy allows no data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    rolldownOptions: { checks },
  },
});
