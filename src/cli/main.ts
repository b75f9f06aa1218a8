#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { EXIT, reportFailure } from './exit-status.js';
import { drainOutput, print } from './terminal.js';

async function run(words: readonly string[]): Promise<number> {
  const about = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  // Loading the parser would be most of the time that --version takes.
  if (words[0] !== '--version') return (await import('./program.js')).runProgram(words, about);
  print(about.version);
  return EXIT.done;
}

/** Leaves at once, without waiting for search threads to wind down, but never before the output is out. */
async function leave(status: number): Promise<never> {
  const failure = await drainOutput();
  if (failure) {
    reportFailure(failure);
    await drainOutput();
  }
  process.exit(failure ? EXIT.writeFailed : status);
}

process.on('uncaughtException', (error) => leave(reportFailure(error)));
await leave(await run(process.argv.slice(2)).catch(reportFailure));
