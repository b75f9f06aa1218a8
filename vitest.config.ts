import { defineConfig } from 'vitest/config';

/** Only a guard against a hang: no test is timed, and a busy machine must not fail one. */
const testTimeout = 120_000;
const BUILT = ['test/cli/**/*.test.ts', 'test/library/**/*.test.ts'];

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'source', include: ['test/**/*.test.ts'], exclude: ['test/browser/**', ...BUILT], testTimeout } },
      // These run the compiled product, because worker threads cannot load TypeScript.
      { test: { name: 'built', include: BUILT, globalSetup: 'test/cli/build-product.ts', testTimeout } },
    ],
  },
});
