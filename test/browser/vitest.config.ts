import { defineConfig } from 'vitest/config';

/** Only a guard against a hang: no test is timed, and a busy machine must not fail one. */
const PATIENCE_MS = 180_000;

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    fileParallelism: false,
    testTimeout: PATIENCE_MS,
    hookTimeout: PATIENCE_MS,
    expect: { poll: { timeout: PATIENCE_MS / 3 } },
  },
});
