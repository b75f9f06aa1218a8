import { callsTo } from './calls.js';
import type { ExportService } from './export.worker.js';
import type { ReadService } from './read.worker.js';

export const askReader = callsTo<ReadService>(
  () => new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' }),
);

/** A worker of its own, so that a long export does not hold up the checking of cells. */
export const askWriter = callsTo<ExportService>(
  () => new Worker(new URL('./export.worker.ts', import.meta.url), { type: 'module' }),
);
