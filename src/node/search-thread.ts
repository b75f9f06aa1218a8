import { parentPort, workerData } from 'node:worker_threads';
import { serveSearch } from '../planner/threads/serve-search.js';
import { compileSparingly } from './compiler-settings.js';

// Not before the thread has loaded: under other flags, Node's own modules lose their cached code.
if (workerData?.ownsProcess) compileSparingly();

parentPort?.on(
  'message',
  serveSearch((message) => parentPort?.postMessage(message)),
);
