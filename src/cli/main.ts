#!/usr/bin/env node
import { EXIT, reportFailure } from './exit-status.js';
import { runProgram } from './program.js';
import { drainOutput } from './terminal.js';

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
await leave(await runProgram(process.argv.slice(2)).catch(reportFailure));
