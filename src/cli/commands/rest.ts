import { lockedToCut, restOfJob } from '../../model/rest-of-job.js';
import { counted } from '../../write/phrases.js';
import { orderedCopies } from '../copies.js';
import { EXIT } from '../exit-status.js';
import type { ProgressFlags } from '../flags/progress.js';
import { type JobFlags, loadChanges } from '../load-job.js';
import { progressOf } from '../load-progress.js';
import { faultList, loadSavedPlan } from '../saved-plan.js';
import { type SearchFlags, searchAndReport } from '../search-and-report.js';
import { tell } from '../terminal.js';

export async function run(
  path: string,
  orderPaths: readonly string[],
  flags: ProgressFlags & JobFlags & SearchFlags,
): Promise<number> {
  const { file, plan, faults } = await loadSavedPlan(path);
  if (faults.length > 0) {
    tell(`error: ${faultList(file, faults)}\nNothing was planned.`);
    return EXIT.faultyPlan;
  }
  const progress = progressOf(plan, flags);
  const { job: now, inputs, doubts } = await loadChanges(plan.job, orderPaths, flags);
  const job = restOfJob(plan, progress, {
    ...now,
    parts: orderPaths.length > 0 ? now.parts : undefined,
    stock: flags.stock === undefined ? undefined : now.stock,
  });
  const cut = progress.cut.reduce((sum, count) => sum + count, 0);
  tell(
    `${file.name}: ${cut} of ${counted(plan.summary.plates, 'plate')} cut, ${counted(orderedCopies(job), 'part')} to go.`,
  );
  return searchAndReport(
    { job, inputs: [file, ...inputs], doubts },
    flags,
    lockedToCut(plan, progress.cut, progress.locked),
  );
}
