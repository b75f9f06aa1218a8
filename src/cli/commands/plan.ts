import { type JobFlags, loadJob } from '../load-job.js';
import { type SearchFlags, searchAndReport } from '../search-and-report.js';

export async function run(orderPaths: readonly string[], flags: JobFlags & SearchFlags): Promise<number> {
  return searchAndReport(await loadJob(orderPaths, flags), flags);
}
