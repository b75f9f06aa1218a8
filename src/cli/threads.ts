import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { StartThread } from '../planner/options.js';

/** Each thread holds its own tables, and past this many the searches only repeat one another. */
const MOST_DEFAULT_THREADS = 8;

export function defaultThreads(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
}

export const startThread: StartThread = (onMessage, onDeath) => {
  // The host program's own Node flags, such as --input-type, may not suit a thread.
  const worker = new Worker(new URL('./search-thread.js', import.meta.url), { execArgv: [] });
  let stopped = false;
  let cause: string | undefined;
  worker.on('message', onMessage);
  worker.on('error', (error) => {
    cause = error.message;
  });
  worker.on('exit', (code) => {
    if (!stopped) onDeath(cause ?? `it ended with code ${code}`);
  });
  return {
    post: (message) => worker.postMessage(message),
    stop() {
      stopped = true;
      void worker.terminate();
    },
  };
};
