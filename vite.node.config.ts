import { defineConfig, type EnvironmentOptions, type Rolldown } from 'vite';

// Bundles the command and the search thread, in place of the files that `tsc` made for them. Finding and opening some
// hundred modules would take longer than planning a small order.

/** Those of an everyday run. Others stay as installed: some, such as fontkit and HiGHS, read files that lie beside them. */
const BUNDLED_LIBRARIES = [
  'commander',
  'csv-parse',
  'csv-stringify',
  'fastest-levenshtein',
  'javascript-lp-solver',
  'zod',
];

/** Each is one file, with all that it imports and that no earlier one holds. The rest loads when it is needed. */
const COMMAND_CHUNKS = [
  { name: 'start', test: /src.cli.exit-status\./ },
  { name: 'program', test: /src.cli.program\./ },
  { name: 'planning', test: /src.(cli.commands.plan|read.stock)\./ },
  { name: 'searching', test: /src.planner.threads.serve-search\./ },
  { name: 'writing', test: /src.(cli.output.prepare|write.svg|write.spreadsheets.csv)\./ },
];

function bundle(entry: string, codeSplitting: Rolldown.OutputOptions['codeSplitting']): EnvironmentOptions {
  return {
    consumer: 'server',
    resolve: { noExternal: BUNDLED_LIBRARIES },
    build: {
      target: 'node20',
      emptyOutDir: false,
      reportCompressedSize: false,
      license: { fileName: `${entry}.licenses.md` },
      rolldownOptions: {
        input: { [entry]: `src/${entry}.ts` },
        // Every file lies one folder down, so an address relative to `import.meta.url` holds in all of them.
        output: { chunkFileNames: 'bundle/[name].js', codeSplitting, minify: { compress: false, mangle: false } },
        preserveEntrySignatures: false,
        checks: { bundlerTimings: false },
      },
    },
  };
}

export default defineConfig({
  publicDir: false,
  environments: {
    command: bundle('cli/main', { groups: COMMAND_CHUNKS }),
    thread: bundle('node/search-thread', false),
  },
  builder: {
    async buildApp({ build, environments }) {
      for (const name of ['command', 'thread']) await build(environments[name]);
    },
  },
});
