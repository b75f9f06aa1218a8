// Loaded into the measured process. It reports peak memory, and switches methods off, for which the product has no flag.
import { writeSync } from 'node:fs';
import { isMainThread, Worker } from 'node:worker_threads';

const REPORT_DESCRIPTOR = 3;
const without = process.env.BENCH_WITHOUT;

if (isMainThread) process.on('exit', () => writeSync(REPORT_DESCRIPTOR, String(process.resourceUsage().maxRSS)));

if (isMainThread && without) {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    post.call(
      this,
      request.kind === 'setup' ? { ...request, setup: { ...request.setup, without: without.split(',') } } : request,
    );
  };
}
