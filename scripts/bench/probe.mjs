// Loaded into the measured process. It reports peak memory and the columns of each pricer, and switches
// methods off, for which the product has no flag.
import { writeSync } from 'node:fs';
import { isMainThread, Worker } from 'node:worker_threads';

const REPORT_DESCRIPTOR = 3;
const without = process.env.BENCH_WITHOUT;

if (isMainThread) {
  const priced = {};
  process.on('worker', (worker) =>
    worker.on('message', ({ news = [] }) => {
      for (const [pricer, columns] of news.flatMap((each) => Object.entries(each.priced ?? {})))
        priced[pricer] = (priced[pricer] ?? 0) + columns;
    }),
  );
  process.on('exit', () =>
    writeSync(REPORT_DESCRIPTOR, JSON.stringify({ kilobytes: process.resourceUsage().maxRSS, priced })),
  );
}

if (isMainThread && without) {
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (request) {
    post.call(
      this,
      request.kind === 'setup' ? { ...request, setup: { ...request.setup, without: without.split(',') } } : request,
    );
  };
}
