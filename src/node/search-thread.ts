import { parentPort } from 'node:worker_threads';
import { serveSearch } from '../planner/threads/serve-search.js';

parentPort?.on(
  'message',
  serveSearch((message) => parentPort?.postMessage(message)),
);
