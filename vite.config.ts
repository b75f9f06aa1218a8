import { defineConfig } from 'vite';

/** On a slow machine the bundler would warn of its own speed during an install. */
const checks = { bundlerTimings: false };

export default defineConfig({
  root: 'src/web',
  // Relative addresses let the built folder live under any path of any static host.
  base: './',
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
