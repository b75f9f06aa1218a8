import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { StartThread } from '../planner/threads/messages.js';

/** Each thread holds its own tables, and past this many the searches only repeat one another. */
const MOST_DEFAULT_THREADS = 8;
/**
 * The largest order takes about 600 MB of a thread's heap. Under its usual limit V8 lets a heap grow to four times what
 * is in use before it is collected, and a long search fills that with old patterns.
 */
const HEAP_MB = 1024;

export function defaultThreads(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
}

/** Starts a thread now, and gives the function that puts it to work. */
function launch(ownsProcess: boolean): StartThread {
  // The address holds from this file and from a bundle alike.
  // The host program's own Node flags, such as --input-type, may not suit a thread.
  const worker = new Worker(new URL('../node/search-thread.js', import.meta.url), {
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    workerData: { ownsProcess },
  });
  const death = new Promise<string>((resolve) => {
    worker.on('error', (error) => resolve(error.message));
    worker.on('exit', (code) => resolve(`it ended with code ${code}`));
  });
  return (onMessage, onDeath) => {
    let stopped = false;
    worker.on('message', onMessage);
    void death.then((cause) => stopped || onDeath(cause));
    return {
      post: (message) => worker.postMessage(message),
      stop() {
        stopped = true;
        void worker.terminate();
      },
    };
  };
}

export const startThread: StartThread = (onMessage, onDeath) => launch(false)(onMessage, onDeath);

/**
 * For the command: a `StartThread` whose first threads load their code on idle cores while the first plan is being made.
 * Those that are never put to work last until the process exits.
 */
export function startThreadsEarly(count: number): StartThread {
  const waiting = Array.from({ length: Math.min(count, defaultThreads()) }, () => launch(true));
  return (onMessage, onDeath) => (waiting.shift() ?? launch(true))(onMessage, onDeath);
}
